import { describe, expect, test } from 'vitest';
import { defineScenario, plan, type ScenarioInput } from '../../index.js';
import { contractOf } from '../../properties/contract/index.js';
import type { Faults } from './bugs.js';

/** Round figures, so that each expectation can be read off the faults. */
const figures = {
  ...{ bootS: 10, glitchS: 0.25, rejoinS: 1, rebootS: 15, recoveryS: 50, settleS: 20 },
  ...{ quietStepPpm: 1, maxStepPpm: 15, maxDriftPpm: 20, shiftPpm: 1 },
  ...{ maxDriftPpmPerS: 0.04, maxBootDriftPpmPerS: 0.02, hiddenSlipFrames: 2, maxDisagreements: 4 },
};

function contract(faults: Faults, input: Partial<ScenarioInput> = {}, promises = {}) {
  const sound = { topology: 'complete:4', links: { bufferFrames: 64 }, ...input };
  const scenario = defineScenario({ ...sound, faults });
  return contractOf(scenario, { ...plan(defineScenario(sound)), ...figures, ...promises });
}

const parts = (...given: Parameters<typeof contract>) =>
  contract(...given).spells.map(
    ({ part, fromS, toS }) => `${part} ${+fromS.toFixed(3)} ${+toS.toFixed(3)}`,
  );

const cut = (atS: number, forS?: number, to = 1) =>
  ({ kind: 'link-down', from: 0, to, bothWays: true, atS, forS }) as const;
const drift = (atS: number, ppm: number, overS = 0, node = 0) =>
  ({ kind: 'drift', node, atS, ppm, overS }) as const;
const slip = { kind: 'link-stall', from: 0, to: 1, atS: 20, forS: 16e-9, everyS: 2 } as const;

test.each<[string, Faults, string[]]>([
  ['no fault', [], []],
  ['a glitch as the last is due back', [cut(20, 0.25), cut(21.25, 0.25, 2)], []],
  ['a glitch before that', [cut(20, 0.25), cut(21, 0.25, 2)], ['upset 21 71.25']],
  ['a glitch in an outage', [cut(20, 30), cut(21, 0.25, 2)], ['upset 21 100']],
  ['a glitch in an upset', [cut(5, 1), cut(40, 0.25, 2)], ['upset 5 90.25']],
  ['a fault in the boot', [cut(5, 1)], ['upset 5 60']],
  ['a reboot', [{ kind: 'node-down', node: 2, afterBootS: 0, forS: 3 }], []],
  [
    'a reboot as brief as a glitch',
    [{ kind: 'node-down', node: 2, atS: 20, forS: 0.1 }],
    ['upset 20 70.1'],
  ],
  [
    'cables that stay out, until one splits it',
    [cut(20), cut(40, undefined, 2), cut(60, undefined, 3)],
    ['upset 60 Infinity'],
  ],
  ['missed polls', [{ kind: 'polls-missed', node: 1, atS: 20, forS: 1 }], ['beyond 20 71']],
  [
    'an actuator that stays stuck',
    [{ kind: 'actuator-stuck', node: 1, atS: 20 }],
    ['beyond 20 Infinity'],
  ],
  ['a drift at the limits', [drift(20, 20, 500)], []],
  ['that drift in the boot', [drift(5, 4, 100)], ['upset 5 155']],
  ['two drifts that add up to too fast', [drift(20, 4, 100), drift(60, 1, 50)], ['upset 60 160']],
  ['a drift that goes too far', [drift(20, 40, 1000)], ['upset 520 Infinity']],
  ['quiet steps, once settled', [drift(20, 1), drift(41, 1)], []],
  ['quiet steps together', [drift(20, 1), drift(30, 1, 0, 1)], ['upset 30 80']],
  ['a step past maxStepPpm', [drift(20, 16)], ['beyond 20 70']],
  ['unseen slips that fit', [{ ...slip, times: 2 }], []],
  ['one more', [{ ...slip, times: 3 }], ['upset 24 Infinity']],
  ['too many rejoins', [{ ...cut(20, 0.1), everyS: 2, times: 5 }], ['upset 28 Infinity']],
])('%s', (_, faults, expected) => {
  expect(parts(faults)).toEqual(expected);
});

test('a split is an upset, with stamps or without', () => {
  const line = { topology: 'line:3' };
  expect(parts([cut(20, 3)], line)).toEqual(['upset 20 73']);
  expect(parts([cut(20, 3)], line, { latencies: [] })).toEqual(['upset 20 73']);
  expect(parts([{ kind: 'node-down', node: 0, atS: 20, forS: 3 }], line)).toEqual([]);
});

test('with stamps, slips and rejoins never end routine', () => {
  expect(parts([{ ...slip, times: 2000 }], {}, { latencies: [] })).toEqual([]);
});

describe('once faults are permanent', () => {
  const debts = (faults: Faults) => {
    const { debtOf } = contract(faults);
    const { links } = defineScenario('complete:4').topology;
    return links
      .flatMap(({ from, to }, link) =>
        debtOf(link) === 'none' ? [] : [`${from}${to} ${debtOf(link)}`],
      )
      .sort();
  };
  const stuck = (node: number) => ({ kind: 'actuator-stuck', node, atS: 0 }) as const;

  test('the healthy nodes must carry among themselves', () => {
    const faults: Faults = [stuck(0), { kind: 'node-down', node: 1, atS: 20 }];
    expect(debts(faults)).toEqual(['23 carries', '32 carries']);
  });

  test('those that hear two unsteered clocks are torn', () => {
    expect(debts([stuck(0), stuck(1)])).toEqual(['23 torn', '32 torn']);
  });
});

test.each([
  [[drift(20, 15)], ''],
  [[drift(20, 16)], 'maxStepPpm'],
  [[drift(20, 4.4, 100)], 'maxDriftPpmPerS'],
  [[drift(20, 21, 1000)], 'Raise clock.driftPpm'],
  [[{ ...slip, times: 3 }], 'Set links.stamped'],
])('the advice for %j names the limit: %s', (faults, limit) => {
  const advice = contract(faults).advice.map(({ text }) => text);
  expect(advice).toEqual(limit === '' ? [] : [expect.stringContaining(limit)]);
});
