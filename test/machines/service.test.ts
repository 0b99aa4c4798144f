import { describe, expect, test } from 'vitest';
import { bench, K, pinned } from './bench.js';

describe('in service', () => {
  function serving(changes = {}) {
    const node = bench([], changes);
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
    const { poll, until, node } = bench([], { absorbs: 1 });
    until('proportional', [0, 0]);
    expect([poll([-25_000, 0]), poll([-25_001, 0])]).toEqual([0, -K]);
    expect(node.portState(0)).toBe('counting');
  });

  test('a slip stops only its link, which starts again where it was after a short calm', () => {
    const { poll, until, node } = serving();
    expect([poll([1, 10]), node.portState(1), node.carriesData(0)]).toEqual([
      3 * K,
      'slipped',
      true,
    ]);
    expect(until('operational', [1, 10])).toBe(pinned.rejoinPolls);
    expect([node.midpoint(1), node.correctionPpt]).toEqual([8, 3 * K]);
  });

  test('a link that only glitched needs no probation', () => {
    const { poll, until } = serving();
    poll([1, 0], [1, 0]);
    expect(until('operational', [1, 0])).toBe(1 + pinned.rejoinPolls);
  });

  test.each([
    [pinned.rejoinFrames, 'rejoining'],
    [pinned.rejoinFrames + 1, 'probation'],
  ])('a link that is next seen %i frames from its zero is %s', (frames, state) => {
    const { poll, node } = serving();
    poll([1, 0], [1, 0]);
    poll([1, frames]);
    expect(node.portState(1)).toBe(state);
  });

  test('a returning link is ignored until its probation is over', () => {
    const { poll, until, node } = serving();
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    for (let frames = 0; frames < 300; frames += 10) expect(poll([1, frames])).toBe(3 * K);
    expect(until('operational', [1, 290])).toBe(pinned.probationPolls - 29);
    expect([node.midpoint(1), node.correctionPpt]).toEqual([290, 3 * K]);
  });

  test('a link that still moves after its probation pulls, but only as far as the limit', () => {
    const { poll, node } = serving();
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    const corrections = Array.from({ length: 90 }, (_, polls) => poll([1, 2 * polls]));
    expect([node.portState(1), node.carriesData(0)]).toEqual(['pulling', true]);
    expect(Math.max(...corrections)).toBe((3 + pinned.pullLimitFrames) * K);
    // The clutch has slipped, so the pull eases as soon as the link turns.
    expect(poll([1, 177])).toBe((2 + pinned.pullLimitFrames) * K);
  });

  test('a pull begins when the probation ends, wherever in its last window the link strayed', () => {
    const firstPull = (strayPoll: number) => {
      const { poll, node } = serving();
      for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
      const states = Array.from({ length: 70 }, (_, polls) => {
        poll([1, Math.max(0, 3 * (polls - strayPoll))]);
        return node.portState(1);
      });
      return states.indexOf('pulling');
    };
    expect([10, 52, 57].map(firstPull)).toEqual(Array(3).fill(pinned.probationPolls));
  });

  test('a link that no pull brings to rest makes its node lock afresh', () => {
    const { poll, until } = serving({ mergePolls: 100 });
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    expect(until('faulted', (polls) => [1, 2 * polls])).toBe(1 + pinned.probationPolls + 100);
  });

  test('a port stops carrying when it creeps past its guard band', () => {
    const { poll, node } = serving();
    const carries = [5, 9, 13, 14, 15].map((frames) => (poll([frames, 2]), node.carriesData(0)));
    expect(carries).toEqual([true, true, true, true, false]);
  });

  test.each([1, -1])(
    'one that stopped there starts from its midpoint, at the same correction (%i)',
    (sign) => {
      const { poll, until, node } = serving();
      const beforePpt = [2, 5, 8, 11, 14].map((frames) => poll([sign * frames, 2])).at(-1);
      poll([sign * 15, 2]);
      expect([node.state, node.portState(0)]).toEqual(['degraded', 'slipped']);
      until('operational', [sign * 15, 2]);
      expect([node.midpoint(0), node.correctionPpt]).toEqual([sign * 15, beforePpt]);
    },
  );

  test('a slip in the last poll of a trial never reaches the sum', () => {
    const { poll, node } = serving({ rejoinFrames: 9 });
    for (let polls = 0; polls < pinned.rejoinPolls; polls++) poll([1, 10]);
    expect([poll([1, 4]), node.portState(1)]).toEqual([3 * K, 'slipped']);
    expect([poll([1, 4]), node.portState(1)]).toEqual([3 * K, 'carrying']);
  });

  test('a node that has resumed follows its links, but no booting neighbour can drag it far', () => {
    const { poll, node } = bench([], {}, 7 * K);
    const corrections = Array.from({ length: 40 }, (_, polls) => poll([3, 2 * polls]));
    expect([node.portState(0), node.portState(1)]).toEqual(['resuming', 'resuming']);
    expect(corrections.slice(0, 2)).toEqual([7 * K, 9 * K]);
    expect(Math.max(...corrections)).toBe((7 + pinned.pullLimitFrames) * K);
  });

  test('after a fault, a port keeps its midpoint if it is within the tolerance', () => {
    const { until, node } = serving();
    until('faulted', (polls) => [1, 2 + 2 * polls]);
    until('operational', [1, 70]);
    expect([node.midpoint(0), node.midpoint(1)]).toEqual([0, 70]);
  });

  describe('with jitter', () => {
    const smoothed = { jitterFrames: 1, trendShift: 4, smoothShift: 4, slipFine: 640 };

    test('a link that only jitters carries on, and a slip beyond the jitter stops it', () => {
      const { poll, until, node } = bench([], smoothed);
      until('operational', (polls) => [polls % 2 ? 1 : -1, 0]);
      for (let polls = 0; polls < 99; polls++) poll([polls % 2 ? 1 : -1, 0]);
      expect(node.state).toBe('operational');
      poll([3, 0]);
      expect(node.portState(0)).toBe('slipped');
    });

    test('a link that leaves takes its last jitter out of the correction', () => {
      const { poll, until } = bench([], smoothed);
      until('operational', [0, 0]);
      expect(poll([0, 1])).toBe(K);
      // The mean has taken in a sixteenth of that reading.
      expect(poll([0, 0], [1, 0]) / K).toBeCloseTo(1 / 16, 2);
    });

    test('glitches leave no rounding in the sum, and keep the link where it was', () => {
      const { poll, until, node } = bench([], { ...smoothed, rejoinPolls: 64, doubtPolls: 256 });
      until('operational', [0, 0]);
      // The counter restarts at 0 or 1, and the link dithers between that and the frame above.
      for (let glitch = 0; glitch < 20; glitch++) {
        for (let polls = 0; polls < 100 + glitch; polls++) poll([0, (glitch % 2) + (polls % 2)]);
        expect([node.midpoint(1), poll([0, glitch % 2])]).toEqual([glitch % 2, 0]);
        poll([0, 0], [1, 0]);
      }
    });

    describe('and a mean that lags too far to judge slips', () => {
      const lagging = { jitterFrames: 2, trendShift: 3, smoothShift: 0 };

      test.each([
        [3, 0],
        [0, 2],
      ])('a port absorbs no jitter that a mean of 2^%i polls takes out', (trendShift, midpoint) => {
        const { poll, until, node } = bench([], { ...lagging, trendShift, absorbs: 1 });
        until('confirming', [0, 0]);
        for (let polls = 1; polls < pinned.windowPolls; polls++) poll([0, 0]);
        poll([2, 0]);
        expect([node.state, node.midpoint(0)]).toEqual(['operational', midpoint]);
      });

      test('a slip starts the mean afresh, so the link rejoins where its mean was before', () => {
        const { poll, node } = serving(lagging);
        for (let polls = 0; polls <= pinned.rejoinPolls; polls++) poll([1, -7]);
        expect([node.portState(1), node.midpoint(1)]).toEqual(['carrying', -7]);
      });
    });
  });
});
