import { expect, test } from 'vitest';
import { formatScenario, parseScenario } from '../../scenario/index.js';
import { read, refusal, warned } from './helpers.js';

const stamped = ['links.stamped=true'];
const latenciesOf = async (text, fileName) =>
  (await parseScenario(text, { fileName, overrides: stamped })).topology.links.map(
    (link) => link.logicalLatencyFrames,
  );

test.each([
  ['t.csv', 'srcNode,srcPort,dstNode,dstPort,ugn\na,0,b,0,90000000050\nb,0,a,0,-4944'],
  ['t.csv', 'from;to;Logical latency (frames)\na;b;90.000.000.050\nb;a;−4944,0'],
  ['t.csv', 'Device A,Port A,Device B,Port B,UGN\na,0,b,0,90000000050\nb,0,a,0,-4944'],
  ['t.dot', 'digraph { a -> b [ugn=90000000050]; b -> a [logicalLatencyFrames=-4944] }'],
  ['t.edges', "a b {'logicalLatencyFrames': 90000000050}\nb a {'ugn': -4944}"],
  [
    't.gml',
    'graph [ directed 1 edge [ source 0 target 1 ugn 90000000050 ] edge [ source 1 target 0 ugn -4944 ] ]',
  ],
  [
    't.yaml',
    'links: [{ from: a, to: b, logicalLatencyFrames: 90000000050 }, { from: b, to: a, logicalLatencyFrames: -4944 }]',
  ],
])('%s gives logical latencies, which need stamps', async (fileName, text) => {
  expect(await latenciesOf(text, fileName)).toEqual([90000000050, -4944]);
  expect((await read(text, fileName)).warnings).toEqual(warned('set links.stamped: true'));
  expect((await read(text, fileName, stamped)).warnings).toEqual([]);
  const scenario = await parseScenario(text, { fileName });
  expect(await parseScenario(formatScenario(scenario))).toEqual(scenario);
});

test('a two-way link has its logical latency in each direction', async () => {
  const yaml = 'links: [{ from: a, to: b, bothWays: true, logicalLatencyFrames: 60 }]';
  expect(await latenciesOf(yaml, 't.yaml')).toEqual([60, 60]);
  const table = 'from,to,both ways,ugn\na,b,yes,60';
  expect((await read(table, 't.csv', stamped)).warnings).toEqual(warned('in both directions'));
});

test.each(['n/a', '60.5', '1.23457E+11', '9007199254740993', '"5,050"'])(
  'the logical latency %s is refused with stamps, and warned of without',
  async (cell) => {
    const table = `from,to,ugn\na,b,${cell}\nb,a,`;
    expect(await refusal(table, 't.csv', stamped)).toMatch(/^t.csv:2: /);
    expect((await read(table, 't.csv')).warnings).toEqual(warned('t.csv:2: '));
  },
);
