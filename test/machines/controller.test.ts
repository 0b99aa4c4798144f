import { describe, expect, test } from 'vitest';
import type { AnyActorRef } from 'xstate';
import { defineScenario, plan } from '../../index.js';
import { compileController, Controller } from '../../machines/index.js';
import { BOOT } from '../support/runs.js';
import { bench, K, oneStage, pinned } from './bench.js';

describe('the boot', () => {
  test('takes each state for its planned number of polls', () => {
    const { until } = bench();
    expect(BOOT.map((state) => until(state, [0, 0]))).toEqual([1, 2, 10, 4, 3, 10, 4]);
  });

  test('applies c = k·Σβ from the first poll, and adds q only after the hold', () => {
    const { poll, until, node } = bench();
    expect(poll([30, -7])).toBe(23 * K);
    until('holding', [30, -7]);
    expect(poll([40, -7])).toBe(33 * K);
    until('reframing', [40, -7]);
    expect(node.correctionPpt).toBe(33 * K + 23 * K);
    expect(poll([0, 0])).toBe(23 * K);
  });

  test('latches the mean over the window, not one reading', () => {
    const { poll, until } = bench();
    until('reframing', (polls) => [10 + (polls % 2), 0]);
    expect(poll([0, 0])).toBe(10.5 * K);
  });

  test('watches again when a link leaves the margin, and gives up in the end', () => {
    const { until, log } = bench();
    until('detecting', [0, 0]);
    expect(until('faulted', (polls) => [2 * polls, 0])).toBe(pinned.timeoutPolls);
    expect(log.filter(({ event }) => event === 'MOVED')).toHaveLength(2);
  });

  test('absorbs only a remainder that is outside the tolerance, without a step', () => {
    const { until, poll, node } = bench();
    until('confirming', [4, -9]);
    const before = poll([4, -9]);
    expect(node.carriesData(0)).toBe(false);
    until('operational', [4, -9]);
    expect([node.midpoint(0), node.midpoint(1)]).toEqual([0, -9]);
    expect([node.carriesData(0), node.carriesData(1), node.correctionPpt]).toEqual([
      true,
      true,
      before,
    ]);
  });

  test("keeps a counter's zero as its midpoint, unless it ends beyond the tolerance", () => {
    const keptFrames = (counter: number) => {
      const { until, node } = bench();
      until('operational', [counter, -counter]);
      expect(node.midpoint(0) + node.midpoint(1)).toBe(0);
      return counter - node.midpoint(0);
    };
    expect([3, 4, 5, 6, 7, 8, 9].map(keptFrames)).toEqual([3, 4, 0, 0, 0, 0, 0]);
  });

  test('goes from the hold to confirming if its ports absorb, and sets no offset', () => {
    const { until, node, log } = bench([], { absorbs: 1 });
    until('operational', [30, -7]);
    expect(log.map(({ to }) => to)).not.toContain('reframing');
    expect([node.midpoint(0), node.midpoint(1), node.correctionPpt]).toEqual([30, -7, 23 * K]);
  });

  test.each([
    [40_000, 15],
    [3, 0],
  ])('ends its reframe with the law, unless the error is beyond %i', (errorLimitFrames, polls) => {
    const law = { lastingRate: K, leakRate: 0, lastingShift: 2, lastingLimitFrames: 100 };
    const { until, node } = bench([], { ...law, trimPolls: 16, errorLimitFrames });
    until('reframing', [0, 0]);
    expect(until('confirming', [3, 1])).toBe(pinned.settlePolls + 16);
    expect(node.correctionPpt).toBe(4 * K + polls * K);
  });

  test('a port that was never up does not degrade the node', () => {
    const { poll, node } = bench();
    for (let polls = 0; polls < 60; polls++) poll([0, 0], [1, 0]);
    expect([node.state, node.portState(1)]).toEqual(['operational', 'down']);
  });
});

describe('the gain schedule', () => {
  // The lock ramps from K/4 to K. The reframe starts again from K/2.
  const scheduled = {
    gainShift: 2,
    lockWindupPpt: 1e8,
    reframeStage: 3,
    serviceStage: 4,
    stagePolls: [2, 3, 0, 4, 0],
    stageSlope: [K, K, 4 * K, 2 * K, 4 * K],
    stageGain: [K, 4 * K, 4 * K, 2 * K, 4 * K],
    stageErrorFrames: [999, 999, 999, 20, 999],
  };

  test('weighs each move by the gain of its poll', () => {
    const { poll } = bench([], scheduled);
    const corrections = [0, 1, 2, 3, 4, 5, 6, 7].map((frames) => poll([frames, 0]));
    const gains = corrections.slice(1).map((ppt, at) => (ppt - corrections[at]) / K);
    expect(gains).toEqual([0.25, 0.25, 0.5, 0.75, 1, 1, 1]);
  });

  test('does not step the correction as the gain rises', () => {
    const { poll } = bench([], scheduled);
    expect(new Set(Array.from({ length: 18 }, () => poll([8, 0])))).toEqual(new Set([2 * K]));
  });

  test('reframes at its own gain, which then returns to the top', () => {
    const { poll, until, node } = bench([], scheduled);
    until('reframing', [8, 0]);
    expect(node.correctionPpt).toBe(2 * K + 4 * K);
    expect([1, 2, 3].map(() => poll([8, 0]) / K)).toEqual([6, 6, 10]);
  });

  test('gives up a reframe whose error is too large, and returns to the latched value', () => {
    const { poll, until, node } = bench([], scheduled);
    until('reframing', [8, 0]);
    expect([poll([20, 0]), node.state]).toEqual([12 * K, 'reframing']);
    expect([poll([21, 0]), node.state, node.portState(0)]).toEqual([
      2 * K,
      'holdover',
      'probation',
    ]);
    expect(poll([30, 9])).toBe(2 * K);
  });

  test('then waits out only the rest of the boot', () => {
    const { poll, until } = bench([], scheduled);
    until('reframing', [8, 0]);
    poll([21, 0]);
    expect(until('degraded', [21, 0])).toBe(pinned.settlePolls - 1 + pinned.overtimePolls);
  });

  test.each([
    [14, 'reframing'],
    [15, 'holdover'],
  ])('a link that is lost %i frames from its zero leaves the node in %s', (frames, state) => {
    const { poll, until, node } = bench([], scheduled);
    until('reframing', [frames, -frames]);
    poll([frames, 0], [1, 0]);
    expect(node.state).toBe(state);
  });
});

describe('a spoiled zero', () => {
  test('from a late link ends the boot at the correction in force', () => {
    const { poll, node } = bench();
    for (let polls = 0; polls < 5; polls++) poll([6, 0], [1, 0]);
    expect([poll([6, 9]), node.state]).toEqual([6 * K, 'holdover']);
  });

  test('from counters that ran before the controller did ends the boot with no correction', () => {
    const { poll, node } = bench([], { lockFrames: 40 });
    expect([poll([41, 0]), node.state]).toEqual([0, 'holdover']);
  });

  test('does not matter to a node that absorbs', () => {
    const { poll, until, node } = bench([], { absorbs: 1 });
    for (let polls = 0; polls < 5; polls++) poll([6, 0], [1, 0]);
    until('operational', [6, 9]);
    expect([node.carriesData(1), node.correctionPpt]).toEqual([true, 15 * K]);
  });
});

describe('resuming', () => {
  test.each([
    ['ideal', 1_234_567, 1_234_567],
    ['ideal', -(2 ** 31), -pinned.rangePpt],
    ['stepped', 1_234_567, 1_230_000],
    ['stepped', -1_236_000, -1_240_000],
  ])('with an %s actuator takes %i as %i, and sends no pulse', (kind, keptPpt, expected) => {
    const { poll, node } = bench([`actuator.kind=${kind}`], {}, keptPpt);
    expect([poll([3, 1]), node.steps, node.state]).toEqual([expected, 0, 'holdover']);
  });

  test('carries again after a probation, with no boot and no step', () => {
    const { until, node } = bench([], {}, 5 * K);
    expect(until('operational', [3, 1])).toBe(pinned.probationPolls + 2);
    expect([node.midpoint(0), node.correctionPpt]).toEqual([3, 5 * K]);
  });
});

describe('the arithmetic', () => {
  test('a counter that wraps makes no difference', () => {
    const [wide, narrow] = [bench(), bench([], { counterBits: 10, dwellPolls: 400 })];
    expect(wide.poll([50, 0])).toBe(50 * K);
    for (let frames = 50; frames < 5000; frames += 50) {
      expect(narrow.poll([(frames << 22) >> 22, 0])).toBe(frames * K);
    }
  });

  test('the correction saturates at its range, and comes back without having slipped', () => {
    const { poll } = bench([], { dwellPolls: 9999 });
    const climb = Array.from({ length: 2000 }, (_, polls) => 100 * polls);
    expect(Math.max(...climb.map((frames) => poll([frames, frames])))).toBe(400e6);
    expect(
      climb
        .toReversed()
        .map((frames) => poll([frames, frames]))
        .at(-1),
    ).toBe(0);
  });

  test('a stepped actuator slews, then dithers so that its mean is the target', () => {
    const { poll, node } = bench(['actuator.kind=stepped'], {
      ...oneStage(2500),
      dwellPolls: 9999,
    });
    expect([1, 2, 3].map(() => [poll([21, 0]), node.steps])).toEqual([
      [10_000, 1],
      [20_000, 1],
      [30_000, 1],
    ]);
    const settled = Array.from({ length: 410 }, () => poll([21, 0])).slice(10);
    expect(settled.reduce((sum, ppt) => sum + ppt) / 400).toBe(21 * 2500);
  });
});

test('proportional never sets an offset or carries data', () => {
  const { poll, node } = bench(['controller.strategy=proportional']);
  for (let polls = 0; polls < 200; polls++) expect(poll([9, 3])).toBe(12 * K);
  expect([poll([9, 0], [1, 0]), node.state, node.carriesData(0)]).toEqual([
    9 * K,
    'proportional',
    false,
  ]);
});

test('pi adds k·Σβ to its offset once every integral time', () => {
  const { poll } = bench(['controller.strategy=pi'], { integralShift: 6, dwellPolls: 999 });
  const corrections = Array.from({ length: 129 }, () => poll([5, 0]));
  expect([corrections[0], corrections[64], corrections[128]]).toEqual([5 * K, 10 * K, 15 * K]);
});

test('stopping a node stops its ports’ actors too', () => {
  const actors = new Set<AnyActorRef>();
  const node = new Controller(compileController(plan(defineScenario('ring:3')).parameters), {
    ports: 2,
    inspect: ({ actorRef }) => actors.add(actorRef as AnyActorRef),
  });
  const statuses = () => [...actors].map((actor) => actor.getSnapshot().status as string);
  expect(statuses()).toEqual(['active', 'active', 'active']);
  node.stop();
  expect(statuses()).toEqual(['stopped', 'stopped', 'stopped']);
});
