import { describe, expect, test } from 'vitest';
import { defineScenario, plan, simulate, summarise } from '../../index.js';
import { run, verdictOf } from '../support/runs.js';
import { bugs, correcting, pair, ring, runWith, stopping, type Faults } from './bugs.js';

describe.each(Object.entries(bugs))('%s', (property, bug) => {
  test(`alone fails when ${bug.name}`, () => {
    expect(summarise(runWith(bug)).failed).toEqual([property]);
  });
});

describe('frequency-bounded', () => {
  const creep = (fromS: number, ppmPerS: number, mostPpm = Infinity) =>
    correcting(
      (ppm, _, { plant }) => ppm + Math.min(mostPpm, Math.max(0, plant.nowS - fromS) * ppmPerS),
    );

  test('gives the shift that was measured, and not what the oscillators did', () => {
    const faults: Faults = [0, 1].map((node) => ({
      kind: 'drift',
      node,
      ppm: 1,
      overS: 30,
      atS: 20,
    }));
    const result = runWith({
      input: { ...pair, faults, durationS: 60 },
      wiring: creep(30, 0.1, 0.5),
    });
    expect(result.frequencyShiftPpm).toBeCloseTo(0.5, 1);
    const { detail } = result.properties.find(({ name }) => name === 'frequency-bounded')!;
    expect(Number(/shifted by (\S+) ppm/.exec(detail)![1])).toBeCloseTo(0.5, 1);
  });

  test('allows no more of a walk after many faults than after one', () => {
    const glitch = { kind: 'link-down', from: 0, to: 1, atS: 20, forS: 0.001 } as const;
    const limits = [1, 30].map((times) => {
      const input = { ...ring, faults: [{ ...glitch, everyS: 1, times }], durationS: 200 };
      const { properties } = runWith({ input, wiring: creep(150, 0.3) });
      const { holds, detail } = properties.find(({ name }) => name === 'frequency-bounded')!;
      expect(holds).toBe(false);
      return /limit (.*)\)/.exec(detail)![1];
    });
    expect(limits[1]).toBe(limits[0]);
  });
});

describe('real boards that are broken', () => {
  const real = {
    profile: 'bittide-hardware',
    controller: { pollUs: 1000 },
    actuator: { maxStepsPerPoll: 5 },
  } as const;

  test('two dead clock boards leave a network that never carries, which fails', () => {
    const faults: Faults = [0, 1].map((node) => ({ kind: 'actuator-stuck', node, atS: 0 }));
    const clock = { offsetsPpm: { 0: 8, 1: -5, 2: 2, 3: -7 } };
    const result = run({ ...real, topology: 'complete:4', clock, faults, durationS: 30 });
    expect(summarise(result).failed).toContain('boot-within-bound');
  });

  test('sound nodes that follow a runaway clock fail frequency-bounded', () => {
    const faults: Faults = [{ kind: 'drift', node: 0, ppm: 3000, overS: 10, afterBootS: 1 }];
    const result = run({ ...real, topology: 'ring:4', faults, durationS: 150 });
    expect(summarise(result).failed).toContain('frequency-bounded');
  });

  test('a board that is wired backwards fails the run, and is named', () => {
    const result = run({ ...real, topology: 'ring:4' }, 'actuator.errorsPercent.2=-200');
    expect(result.outsidePlan).toEqual([expect.stringContaining('Node 2 steers backwards')]);
    const failed = result.properties.filter(({ holds }) => !holds);
    expect(failed).not.toEqual([]);
    for (const { detail } of failed) expect(detail).toContain('node 2 steers backwards');
  });
});

describe('a link that stops', () => {
  const stopAfter = (faults: Faults, atS: number) =>
    verdictOf(
      runWith({ input: { ...ring, faults, durationS: 100 }, wiring: stopping(0, atS) }),
      'others-keep-carrying',
    );
  const own = { from: 0, to: 1 };

  test.each<[string, Faults, number]>([
    [
      'its own glitch, once that has healed',
      [{ kind: 'link-down', ...own, atS: 30, forS: 1e-3 }],
      90,
    ],
    ["another link's outage", [{ kind: 'link-down', from: 2, to: 3, atS: 30, forS: 10 }], 35],
    ['drift within the plan', [{ kind: 'drift', node: 0, atS: 0, ppm: 0.1, overS: 100 }], 50],
    ['a step, once the network has recovered', [{ kind: 'drift', node: 0, atS: 30, ppm: 10 }], 95],
    ['a step that is yet to come', [{ kind: 'drift', node: 0, atS: 60, ppm: 30 }], 50],
    ['a fault in a boot that is long over', [{ kind: 'node-down', node: 2, atS: 0, forS: 1 }], 95],
  ])('is not excused by %s', (_, faults, atS) => {
    expect(stopAfter(faults, atS)).toBe('failed');
  });

  test('is excused, and counted as not judged, while a large step is recovered from', () => {
    expect(stopAfter([{ kind: 'drift', node: 2, atS: 50, ppm: 30 }], 50.001)).toBe('not judged');
  });
});

describe('recovery', () => {
  const faults: Faults = [{ kind: 'node-down', node: 1, atS: 30, forS: 1 }];

  test('is not judged if the run ends before it is due', () => {
    const result = run({ ...ring, faults, durationS: 31.5 });
    expect([verdictOf(result, 'recovery'), summarise(result).headline]).toEqual([
      'not judged',
      'No property fails',
    ]);
  });

  test('stays failed when a later fault takes the late link out for good', () => {
    const later: Faults = [{ kind: 'link-down', from: 0, to: 1, afterBootS: 40 }];
    expect(verdictOf(runWith(bugs.recovery, later), 'recovery')).toBe('failed');
  });

  test('does not hold while healthy links cannot carry', () => {
    const result = run({
      topology: 'line:3',
      controller: { pollUs: 1000 },
      faults: [
        { kind: 'link-down', from: 1, to: 0, afterBootS: 1 },
        { kind: 'link-down', from: 1, to: 2, afterBootS: 1 },
        { kind: 'drift', node: 0, ppm: 5, afterBootS: 2 },
      ],
    });
    expect(verdictOf(result, 'recovery')).toBe('not judged');
  });
});

test('a controller that restarts while its sender boots waits for the reframe', () => {
  const result = run({
    ...pair,
    clock: { offsetsPpm: { 0: 0, 1: 0 } },
    faults: [{ kind: 'controller-restart', node: 1, atS: 0.01 }],
  });
  expect(verdictOf(result, 'no-data-before-centring')).toBe('held');
});

test.each([30, 100])(
  'a stamped cable that is %i frames too long never carries at another latency, and is named',
  (frames) => {
    const cabled = (latencyNs: number) =>
      defineScenario({
        topology: {
          links: [
            { from: 'a', to: 'b', latencyNs },
            { from: 'b', to: 'a' },
          ],
        },
        links: { stamped: true, latencyNs: 400 },
        controller: { pollUs: 1000 },
      });
    const result = simulate(cabled(400 + 8 * frames), { plan: plan(cabled(400)) });
    const { latencyHistory, handovers } = result.links[0];
    expect(latencyHistory.filter((each) => each.frames !== 50 + 16)).toEqual([]);
    if (frames > 32) expect([result.ok, handovers]).toEqual([false, []]);
    expect(result.outsidePlan).toContainEqual(
      expect.stringContaining(`a -> b is ${frames} frames longer`),
    );
  },
);
