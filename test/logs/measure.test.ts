import { expect, test } from 'vitest';
import { defineScenario, plan, type Scenario } from '../../index.js';
import { thorough } from '../support/tools.js';
import { boards, capture, fromMean, replay } from './support.js';

const seeds = Array.from({ length: thorough ? 12 : 1 }, (_, at) => at + 1);

test.each(seeds)('offsets, steps and jitter are measured: seed %i', (seed) => {
  const [topology, jitterFrames] = [
    ['ring:4', 'complete:4', 'oneway-ring:5'][seed % 3],
    (seed % 4) / 2,
  ];
  const flaws = ['actuator.errorPercent=5', `links.jitterFrames=${jitterFrames}`];
  const scenario = boards(topology, `seed=${seed}`, ...flaws);
  const { run, lines } = capture(scenario);
  const result = replay(scenario, lines);
  const { offsetsPpm, errorsPercent } = run.plant.draw;
  result.boards.forEach((board, node) => {
    expect(Math.abs(board.offsetPpm! - fromMean(offsetsPpm)[node])).toBeLessThan(0.5);
    expect(Math.abs(board.stepErrorPercent! - errorsPercent[node])).toBeLessThan(1);
    expect(Math.abs(board.jitterFrames! - jitterFrames)).toBeLessThan(0.25);
  });
  expect(result).toMatchObject({ findings: [], outsidePlan: [] });
});

test('boards beyond the plan give the keys that cover them', () => {
  const told = boards('ring:4');
  const real = boards(
    'ring:4',
    'clock.offsetsPpm={0: 70, 1: -60, 2: 10, 3: 55}',
    'clock.warmUpsPpm={0: 15, 1: -15}',
    'actuator.errorsPercent={1: 12}',
    'links.jitterFrames=1.5',
    'boot.skewMs=700',
  );
  const { outsidePlan, measured } = replay(told, capture(real, told).lines);
  expect(outsidePlan.map((line) => /Set (\S+)/.exec(line)?.[1])).toEqual([
    'clock.tolerancePpm',
    'clock.warmUpPpm',
    'links.jitterFrames',
    'boot.skewMs',
    'actuator.errorPercent',
  ]);
  const pasted = Object.entries(measured).flatMap(([section, keys]) =>
    Object.entries(keys).map(([key, value]) => `${section}.${key}=${JSON.stringify(value)}`),
  );
  const mended = boards('ring:4', ...pasted);
  expect(plan(mended).assumed.tolerancePpm).toBeGreaterThan(65);
  expect(replay(mended, capture(real, mended).lines).outsidePlan).toEqual([]);
});

const findingsOf = (real: Scenario, told: Scenario) =>
  replay(told, capture(real, told).lines).findings;

test.each([
  [-200, 'steers-backwards'],
  [-100, 'does-not-steer'],
])('a board whose step is off by %i per cent is named', (percent, kind) => {
  const real = boards('ring:4', `actuator.errorsPercent={2: ${percent}}`, 'durationS=3');
  expect(findingsOf(real, boards('ring:4'))).toMatchObject([{ kind, nodes: ['2'] }]);
});

test('of two boards that mirror each other, neither is blamed alone', () => {
  const told = defineScenario('line:2', ['durationS=1', 'controller.pollUs=1000']);
  const real = { ...told, actuator: { ...told.actuator, errorsPercent: { 0: -200 } } };
  expect(findingsOf(real, told)).toMatchObject([{ kind: 'steers-wrongly', nodes: ['0', '1'] }]);
});

test.each([
  ['at one board', { '0>1': '2', '2>1': '0' }, [['1']]],
  [
    'across the network',
    { '1>0': '3', '0>1': '4', '4>3': '0', '3>4': '1' },
    [
      ['0', '4'],
      ['1', '3'],
    ],
  ],
])('two cables that are swapped %s are named', (_, senders: Record<string, string>, nodes) => {
  const told = boards('ring:6', 'durationS=1.5');
  const links = told.topology.links.map((link) => ({
    ...link,
    from: senders[`${link.from}>${link.to}`] ?? link.from,
  }));
  const found = findingsOf({ ...told, topology: { ...told.topology, links } }, told);
  expect(found).toMatchObject(nodes.map((each) => ({ kind: 'swapped-cables', nodes: each })));
});

test.runIf(thorough)(
  'a drift, a slip and a glitch in the log blame no cable, and spoil no figure',
  () => {
    const faults = [
      '{kind: link-stall, from: 0, to: 1, atS: 0.7, forS: 1e-7}',
      '{kind: link-down, from: 2, to: 3, atS: 1.5, forS: 0.01}',
      '{kind: drift, node: 2, ppm: 3, atS: 4}',
    ];
    const scenario = boards('ring:4', `faults=[${faults.join()}]`);
    const { run, lines } = capture(scenario);
    const result = replay(scenario, lines);
    expect(result.findings).toEqual([]);
    fromMean(run.plant.draw.offsetsPpm).forEach((ppm, node) =>
      expect(result.boards[node].offsetPpm).toBeCloseTo(ppm, 0),
    );
  },
);
