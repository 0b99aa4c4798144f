import { describe, expect, test } from 'vitest';
import type { AnyActorRef } from 'xstate';
import { defineScenario, plan } from '../../index.js';
import { compileController, Controller, type Transition } from '../../machines/index.js';
import { BOOT } from '../support/runs.js';

const timers = {
  countingPolls: 2,
  dwellPolls: 10,
  joinPolls: 10,
  windowPolls: 4,
  meanShift: 2,
  meanPolls: 4,
  timeoutPolls: 12,
  holdPolls: 3,
  settlePolls: 10,
  marginFrames: 4,
  reframePolls: 50,
  probationPolls: 60,
  recoveryPolls: 10,
  calmPolls: 8,
};
const K = 20_000;

/** One node with two ports, polled by hand. */
function bench(overrides: string[] = [], changes = {}) {
  const { parameters } = plan(defineScenario('ring:3', ['controller.gain=2e-8', ...overrides]));
  const log: Transition[] = [];
  const compiled = compileController({ ...parameters, ...timers, ...changes });
  const node = new Controller(compiled, { ports: 2, onTransition: (each) => log.push(each) });
  const poll = (counter: number[], linkUp = [1, 1], bufferError = [0, 0]) => {
    node.poll({
      counter: Int32Array.from(counter),
      linkUp: Uint8Array.from(linkUp),
      bufferError: Uint8Array.from(bufferError),
    });
    return node.correctionPpt;
  };
  /** Polls until the node is in `state`, and returns how many it took. */
  const until = (state: string, counter: number[] | ((polls: number) => number[])) => {
    for (let polls = 1; polls < 500; polls++) {
      poll(Array.isArray(counter) ? counter : counter(polls));
      if (node.state === state) return polls;
    }
    throw new Error(`Never reached ${state}: the node is in ${node.state}.`);
  };
  return { node, poll, until, log };
}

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
    expect(until('faulted', (polls) => [2 * polls, 0])).toBe(timers.timeoutPolls);
    expect(log.filter(({ event }) => event === 'MOVED')).toHaveLength(2);
  });

  test('absorbs only a remainder that is outside the tolerance, without a step', () => {
    const { until, poll, node } = bench();
    until('confirming', [4, -5]);
    const before = poll([4, -5]);
    expect(node.carriesData(0)).toBe(false);
    until('operational', [4, -5]);
    expect([node.midpoint(0), node.midpoint(1)]).toEqual([0, -5]);
    expect([node.carriesData(0), node.carriesData(1), node.correctionPpt]).toEqual([
      true,
      true,
      before,
    ]);
  });

  test('a port that was never up does not degrade the node', () => {
    const { poll, node } = bench();
    for (let polls = 0; polls < 60; polls++) poll([0, 0], [1, 0]);
    expect([node.state, node.portState(1)]).toEqual(['operational', 'down']);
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
    const { poll, node } = bench(['actuator.kind=stepped'], { gainPpt: 2500, dwellPolls: 9999 });
    expect([1, 2, 3].map(() => [poll([21, 0]), node.steps])).toEqual([
      [10_000, 1],
      [20_000, 1],
      [30_000, 1],
    ]);
    const settled = Array.from({ length: 410 }, () => poll([21, 0])).slice(10);
    expect(settled.reduce((sum, ppt) => sum + ppt) / 400).toBe(21 * 2500);
  });
});

describe('in service', () => {
  function serving() {
    const node = bench();
    node.until('operational', [0, 0]);
    expect(node.poll([1, 2])).toBe(3 * K);
    return node;
  }

  test('a lost link leaves the correction as it was, and the last one leaves holdover', () => {
    const { poll, node } = serving();
    expect([poll([1, 0], [1, 0]), node.state]).toEqual([3 * K, 'degraded']);
    expect([poll([0, 0], [0, 0]), node.state]).toEqual([3 * K, 'holdover']);
  });

  test.each([25_000, 90, 13, 5])(
    'a stall that first shows as a drop of %i never reaches the sum',
    (drop) => {
      const { poll, node } = serving();
      for (let polls = 0; polls < 3; polls++)
        expect(poll([1, 2 - drop - 25_000 * polls])).toBe(3 * K);
      expect([node.state, node.portState(1), node.carriesData(0)]).toEqual([
        'degraded',
        'down',
        true,
      ]);
    },
  );

  test('one jump, as after missed polls, is not a stall', () => {
    const { poll, until, node } = bench();
    until('proportional', [0, 0]);
    expect([poll([-25_000, 0]), poll([-25_001, 0])]).toEqual([0, -K]);
    expect(node.portState(0)).toBe('counting');
  });

  test('a returning link is ignored until its probation is over', () => {
    const { poll, until, node } = serving();
    poll([1, 0], [1, 0]);
    for (let frames = 0; frames < 300; frames += 10) expect(poll([1, frames])).toBe(3 * K);
    expect(until('operational', [1, 290])).toBe(timers.probationPolls - 29);
    expect([node.midpoint(1), node.correctionPpt]).toEqual([290, 3 * K]);
  });

  test('a port stops carrying when its next move would cross the guard band', () => {
    const { poll, node } = serving();
    poll([7, 2]);
    expect(node.carriesData(0)).toBe(true);
    poll([13, 2]);
    expect(node.carriesData(0)).toBe(false);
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
