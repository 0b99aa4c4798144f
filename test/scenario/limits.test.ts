import { expect, test } from 'vitest';
import { defineScenario, parseScenario } from '../../scenario/index.js';
import { limits } from '../../scenario/limits.js';
import { thorough } from '../support/tools.js';
import { refusal } from './helpers.js';

const repeat = (count, item) => Array.from({ length: count }, (_, at) => item(at)).join(' ');
const aliasBomb = `[&a0 [x], ${repeat(30, (at) => `&a${at + 1} [*a${at}, *a${at}, *a${at}],`)}]`;
const group = (prefix) => `{ ${repeat(1000, (at) => prefix + at)} }`;

test.each([
  ['a huge family', 'topology: complete:1000000', /100,000 nodes/],
  ['a dense family', 'topology: complete:5000', /500,000 one-way links/],
  ['a family past all numbers', `topology: tree:${'9'.repeat(400)}x${'9'.repeat(400)}`, /nodes/],
  ['a huge file', new Uint8Array(limits.fileBytes + 1), /bytes in the file/],
  ['a file of crumbs', '1,'.repeat(limits.tokens), /words and marks/],
  ['an alias bomb', aliasBomb, /behind aliases/],
  ['an alias inside its anchor', 'topology: &a [*a]', /no finished anchor/],
  ['deep JSON', '['.repeat(100_000), /levels of nesting/],
  ['deep YAML', '- '.repeat(100_000), /levels of nesting/],
  ['deep DOT', `graph ${'{'.repeat(100_000)}`, /levels of nesting/],
  ['deep GML', `graph [ ${'a ['.repeat(100_000)}`, /levels of nesting/],
  ['deep XML', `<graphml>${'<a>'.repeat(100_000)}`, /levels of nesting/],
  ['large DOT groups', `graph { ${group('a')} -- ${group('b')} }`, /one-way links/],
  ['a long run', 'topology: ring:4\ndurationS: 1e9', /up to 1,000,000/],
  ['a busy run', 'topology: ring:99\ndurationS: 1e6\ncontroller: {pollUs: 1}', /polls in the run/],
])('refuses %s', async (_, source, expected) => {
  expect(await refusal(source, 'input')).toMatch(expected);
});

test('refuses a storm of faults', () => {
  const faults = Array(limits.faults + 1).fill({ kind: 'node-down', node: 0, atS: 1 });
  expect(() => defineScenario({ topology: 'ring:4', faults })).toThrow('up to 10,000 faults');
});

test.runIf(thorough).each([
  ['n.dot', 'digraph {', (at) => `"n ${at}" -> hub`, '}'],
  ['n.csv', 'from,to', (at) => `n${at},hub`, ''],
  ['n.edgelist', '', (at) => `n${at} hub`, ''],
  ['n.json', '{"topology": ["star", [', (at) => `[${at}],`, ']]}'],
])('too many nodes in %s are refused', async (file, head, row, tail) => {
  const rows = Array.from({ length: limits.nodes + 1 }, (_, at) => row(at));
  const message = await refusal([head, ...rows, tail].join('\n'), file);
  expect(message).toMatch(/there are more than 100,000 nodes/);
});

test('a DOT chain may be long', async () => {
  const { topology } = await parseScenario(`graph { ${repeat(5000, (at) => `n${at} --`)} z }`);
  expect(topology.links).toHaveLength(10_000);
});

test('a day of ten thousand nodes is within the limits', () => {
  const { topology } = defineScenario({ topology: 'torus:22x22x22', durationS: 86_400 });
  expect([topology.nodes.length, topology.links.length]).toEqual([10_648, 63_888]);
});
