import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { exampleScenario } from '../../scenario/index.js';
import { loadScenario, loadScenarioSource } from '../../scenario/load.node.js';
import { linksOf, messageOf } from './helpers.js';

const folder = mkdtempSync(join(tmpdir(), 'scenario-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const drawing = write(
  'pair.dot',
  'graph { a -- b [latencyNs=5]; a [offsetPpm=1]; b [offsetPpm=2] }',
);

test('without an argument, the example runs and nothing counts as given', async () => {
  expect(await loadScenarioSource(undefined)).toEqual({
    scenario: exampleScenario,
    given: new Set(),
  });
});

test.each([
  [undefined, ['controller.gain=1e-8'], 'controller controller.gain'],
  [undefined, ['topology=ring:3', 'faults=[]'], 'faults topology'],
  ['ring:3', ['actuator.kind=ideal'], 'actuator actuator.kind topology'],
  [
    drawing,
    [],
    'clock clock.offsetsPpm links links.latencyNs topology topology.links topology.nodes',
  ],
])('tells what is given by %s and %j', async (argument, overrides, keys) => {
  const { given } = await loadScenarioSource(argument, overrides);
  expect([...given].sort().join(' ')).toBe(keys);
});

test('a topology path is relative to the scenario, whose own settings win', async () => {
  const file = write('own.yaml', 'topology: pair.dot\nclock: { offsetsPpm: { b: 9 } }');
  const scenario = await loadScenario(file, ['topology.links.0.latencyNs=6']);
  expect(linksOf(scenario)).toBe('a>b@6 b>a@6');
  expect(scenario.clock.offsetsPpm).toEqual({ a: 1, b: 9 });
});

test('an override may name a topology file', async () => {
  expect(linksOf(await loadScenario('ring:3', [`topology=${drawing}`]))).toBe('a>b@5 b>a@5');
});

write('loop.csv', 'from,to\na,b\nb,b');

test.each([
  [write('a.yaml', 'topology: loop.csv'), /loop.csv:3: .* to itself/],
  [write('b.yaml', 'topology: pair.dot\nclock: { offsetsPpm: { c: 1 } }'), /b.yaml:2: .* node "c"/],
  [write('c.yaml', '\ntopology: gone.dot'), /c.yaml:2: cannot read .*gone.dot/],
  [write('d.yaml', 'topology: d.yaml'), /d.yaml:1: "d.yaml" holds no links/],
  [folder, /is a folder/],
  ['rnig:4', /Did you mean "ring"/],
])('refuses bad path %#', async (argument, expected) => {
  expect(await messageOf(loadScenario(argument))).toMatch(expected);
});

test.skipIf(process.platform === 'win32')('refuses a device', async () => {
  expect(await messageOf(loadScenario('/dev/zero'))).toMatch(/is a device/);
});

test('reads the sample topologies', async () => {
  const samples = join(import.meta.dirname, '../../examples/topologies');
  const links = {};
  for (const name of readdirSync(samples)) {
    links[name] = (await loadScenario(join(samples, name))).topology.links.length;
  }
  expect(links).toEqual({
    'cabling.csv': 10,
    'cc-config.json': 6,
    'two-racks.dot': 14,
    'two-racks.yaml': 14,
  });
});
