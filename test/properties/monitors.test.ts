import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineScenario, plan, summarise } from '../../index.js';
import { Simulation } from '../../simulation/index.js';
import { Leads } from '../../simulation/walk.js';
import { run, verdictOf } from '../support/runs.js';
import { thorough } from '../support/tools.js';
import { bugs, correcting, pair, ring, runWith, stopping, type Bug, type Faults } from './bugs.js';

describe.each(Object.entries(bugs))('%s', (property, bug) => {
  test(`alone fails when ${bug.name}`, () => {
    expect(summarise(runWith(bug)).failed).toEqual([property]);
  });
});

test('a controller that is pinned at its range fails, though the frequency is in the span', () => {
  const result = run({ ...pair, actuator: { rangePpm: 60 }, durationS: 40 });
  expect(result.properties.find(({ name }) => name === 'frequency-bounded')).toMatchObject({
    holds: false,
    detail: expect.stringContaining('pinned'),
  });
});

test('a clock that sticks in mid-swing widens the span only if the others must come to it', () => {
  const input = { ...pair, topology: 'line:3', clock: { offsetsPpm: { 0: 100, 1: 100, 2: -100 } } };
  const { bootS, controller } = plan(defineScenario(input));
  const reboot = { kind: 'node-down', node: 2, atS: bootS + 1, forS: 1 } as const;
  const atS = bootS + 2 + controller.dwellS + controller.windowS + controller.holdS + 0.02;
  const highestPpm = (forS?: number) => {
    const faults = [reboot, { kind: 'actuator-stuck', node: 2, atS, forS } as const];
    const simulation = new Simulation(defineScenario({ ...input, faults, durationS: atS + 4 }));
    while (simulation.advance());
    return simulation.watch.stretches.at(-1)!.spanPpm[1];
  };
  expect(highestPpm(0.001)).toBe(100);
  expect(highestPpm()).toBeGreaterThan(150);
});

test('the frequency may follow an oscillator that leads, but only from within their span', () => {
  const spanAfter = (commonPpm: number) => {
    const leads = new Leads(commonPpm, [8, -8]);
    leads.follow([-4, 4]);
    return leads.spanPpm;
  };
  expect(spanAfter(0)).toEqual([-12, 12]);
  expect(spanAfter(300)).toEqual(spanAfter(8));
});

describe('after a glitch', () => {
  const faults: Faults = [{ kind: 'link-down', from: 0, to: 1, afterBootS: 1, forS: 0.001 }];

  test('deep buffers that stayed near their midpoints do not excuse a walk', () => {
    const input = { ...pair, links: { bufferFrames: 4096 }, faults, durationS: 60 };
    const wiring = correcting((ppm, _, run) => ppm + Math.max(0, run.plant.nowS - 20) * 2);
    expect(summarise(runWith({ input })).failed).toEqual([]);
    expect(summarise(runWith({ input, wiring })).failed).toContain('frequency-bounded');
  });

  test('a run goes on until it has seen the frequency through two long periods', () => {
    const controller = { gain: 2e-10, pollUs: 50_000 };
    const input = { topology: 'oneway-ring:3', clock: { tolerancePpm: 1 }, controller, faults };
    const simulation = new Simulation(defineScenario(input));
    while (simulation.advance());
    const periodS = simulation.plan.parameters.reframePolls * simulation.plant.pollS;
    expect(periodS).toBeGreaterThan(10);
    expect(simulation.watch.stretches.at(-1)?.watchedS).toBeGreaterThan(2 * periodS);
  });
});

test('adding a fault that heals to a failing run leaves it failing', () => {
  const failing: Bug[] = [
    { input: { ...ring, controller: { strategy: 'proportional', pollUs: 1000 } } },
    { input: { ...ring, controller: { dwellS: 0, holdS: 0, pollUs: 1000 } } },
    { input: { ...ring, durationS: 1 } },
    bugs['latch-before-reframe'],
    bugs['boot-within-bound'],
    bugs['counters-within-bound'],
    bugs['frequency-bounded'],
    bugs['others-keep-carrying'],
  ];
  const healed = fc
    .tuple(
      fc.constantFrom<Faults[0]>(
        { kind: 'link-down', from: 0, to: 1 },
        { kind: 'link-stall', from: 1, to: 0, bothWays: true },
        { kind: 'node-down', node: 0 },
        { kind: 'actuator-stuck', node: 1 },
        { kind: 'polls-missed', node: 0 },
        { kind: 'controller-restart', node: 1 },
        { kind: 'drift', node: 0, ppm: 5 },
        { kind: 'drift', node: 1, ppm: 0.001, overS: 1 },
      ),
      fc.constantFrom('atS', 'afterBootS'),
      fc.nat(100),
      fc.constantFrom(1e-8, 1e-3, 0.3, 2),
    )
    .map(([fault, key, percent, forS]) => ({ ...fault, [key]: percent / 100, forS }));

  for (const bug of failing) expect(runWith(bug).ok).toBe(false);
  const property = fc.property(
    fc.constantFrom(...failing),
    healed,
    (bug, fault) => !runWith(bug, [fault]).ok,
  );
  fc.assert(property, { seed: 1, numRuns: thorough ? 300 : 30 });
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
    ['a step, once the network has recovered', [{ kind: 'drift', node: 0, atS: 30, ppm: 30 }], 95],
    ['a step that is yet to come', [{ kind: 'drift', node: 0, atS: 60, ppm: 30 }], 50],
    ['a fault in a boot that is long over', [{ kind: 'node-down', node: 2, atS: 0, forS: 1 }], 95],
    ["a far node's missed polls", [{ kind: 'polls-missed', node: 3, atS: 50, forS: 0.01 }], 50.005],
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
