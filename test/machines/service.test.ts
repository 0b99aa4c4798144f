import { describe, expect, test } from 'vitest';
import { node as registers } from '../../machines/datapath/variables.js';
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

  test('a slip stops only its link, which carries again after a short calm', () => {
    const { poll, until, node } = serving();
    expect([poll([1, 10]), node.portState(1), node.carriesData(0)]).toEqual([
      3 * K,
      'slipped',
      true,
    ]);
    expect(until('operational', [1, 10])).toBe(pinned.rejoinPolls);
    expect([node.midpoint(1), node.correctionPpt]).toEqual([10, 3 * K]);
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
    const { poll, node } = serving({ reframePolls: 999 });
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    const corrections = Array.from({ length: 90 }, (_, polls) => poll([1, 2 * polls]));
    expect([node.portState(1), node.carriesData(0)]).toEqual(['pulling', true]);
    expect(Math.max(...corrections)).toBe((3 + pinned.pullLimitFrames) * K);
    // The clutch has slipped, so the pull eases as soon as the link turns.
    expect(poll([1, 177])).toBe((2 + pinned.pullLimitFrames) * K);
  });

  test.each([
    ['slowly pulls at once', 2, 0],
    ['fast waits, since its sender may come by itself', 6, 60],
  ])('a link that moves %s', (_, speed, waitPolls) => {
    const { poll, node } = serving({ reframePolls: 999, farPullPolls: pinned.mergePolls - 60 });
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    const pulling = Array.from({ length: 150 }, (_, polls) => ({
      ppt: poll([1, speed * polls]),
      state: node.portState(1),
    })).filter(({ state }) => state === 'pulling');
    const waited = pulling.findIndex(({ ppt }) => ppt !== 3 * K);
    expect([waitPolls, waitPolls + 1]).toContain(waited);
  });

  test('a node lets go of a pull while a link that carries has no room for it', () => {
    const { poll, node } = serving({ reframePolls: 4 });
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    let moved = 0;
    const pullAt = (frames: number) => {
      for (let polls = 0; polls < 80; polls++) poll([frames, (moved += 2)]);
      const pulls = Array.from({ length: 4 }, () => {
        poll([frames, (moved += 2)]);
        return node.read(registers.pullFrames);
      });
      return Math.max(...pulls);
    };
    expect([-3, -7, -10, -11, -10].map(pullAt)).toEqual([4, 4, 4, 0, 4]);
  });

  test('a port stops carrying when it creeps past its guard band', () => {
    const { poll, node } = serving();
    const carries = [5, 9, 13, 14, 15].map((frames) => (poll([frames, 2]), node.carriesData(0)));
    expect(carries).toEqual([true, true, true, true, false]);
  });

  test('a buffer that runs low stops alone, unless another link has just stopped', () => {
    const { poll, node } = serving();
    const states = () => [node.state, node.portState(0), node.portState(1)];
    for (const frames of [-3, -7, -11, -14]) poll([frames, frames + 1]);
    poll([-15, -14]);
    expect(states()).toEqual(['degraded', 'slipped', 'carrying']);
    poll([-15, -15]);
    expect(states()).toEqual(['faulted', 'slipped', 'counting']);
  });

  test('a slip in the last poll of a trial never reaches the sum', () => {
    const { poll, node } = serving({ rejoinFrames: 9 });
    for (let polls = 0; polls < pinned.rejoinPolls; polls++) poll([1, 10]);
    expect([poll([1, 4]), node.portState(1)]).toEqual([3 * K, 'slipped']);
    expect([poll([1, 4]), node.portState(1)]).toEqual([3 * K, 'carrying']);
  });

  test('a long pull ends when its link stops, and then needs a longer calm', () => {
    const { poll, until, node } = serving({ reframePolls: 4 });
    for (let polls = 0; polls < pinned.glitchPolls; polls++) poll([1, 0], [1, 0]);
    for (let polls = 0; polls <= 120; polls++) poll([1, 6 * polls]);
    const pulledPpt = node.correctionPpt;
    expect(pulledPpt).toBeGreaterThan(40 * K);
    expect(until('operational', [1, 720])).toBe(pinned.unloadPolls);
    expect(node.correctionPpt).toBe(pulledPpt);
  });

  test('a booting neighbour cannot drag a node that has resumed', () => {
    const { poll, node } = bench([], { reframePolls: 4 }, 7 * K);
    const corrections = Array.from({ length: 40 }, (_, polls) => poll([500, 20 * polls]));
    expect([node.portState(0), node.portState(1)]).toEqual(['resuming', 'probation']);
    expect(new Set(corrections)).toEqual(new Set([7 * K]));
  });

  test('a node that has resumed takes in a drift, but not rounding', () => {
    const endsAt = (frames: number) => {
      const { poll } = bench([], { reframePolls: 4 }, 0);
      for (let polls = 0; polls < 4; polls++) poll([0, 0]);
      return Array.from({ length: 40 }, () => poll([0, frames])).at(-1)! / K;
    };
    expect([1, 2, 3].map(endsAt)).toEqual([1, 2, 3 + 10 * 3]);
  });

  test('a node that has resumed ignores a slow reframe, however deep its buffers', () => {
    const { poll, node } = bench([], { reframePolls: 4, guardFrames: 4000 }, 7 * K);
    const states = Array.from({ length: 50 }, (_, polls) => (poll([0, polls]), node.portState(1)));
    expect(states.indexOf('probation')).toBe(pinned.resumeFrames + 1);
  });

  test('after a fault, only a link that ran off absorbs an offset within the tolerance', () => {
    const { poll, until, node } = serving();
    for (let frames = 3; frames <= 17; frames++) poll([1, frames]);
    expect(node.state).toBe('faulted');
    until('operational', [1, 2]);
    expect([node.midpoint(0), node.midpoint(1)]).toEqual([0, 2]);
  });

  test('a node that faults soon after a glitch waits until that sender could have booted', () => {
    const pollsFaulted = (quietPolls: number) => {
      const { poll, until } = serving();
      poll([1, 0], [1, 0]);
      for (let polls = 0; polls < quietPolls; polls++) poll([1, 0]);
      until('faulted', (polls) => [1, polls]);
      return until('operational', [1, 15]);
    };
    const usualPolls = pollsFaulted(pinned.probationPolls);
    expect(usualPolls).toBeLessThanOrEqual(pinned.recoveryPolls + pinned.calmPolls);
    expect(10 + 15 + pollsFaulted(10)).toBeGreaterThan(pinned.probationPolls);
  });

  test('reframing again takes in only what lies beyond the band', () => {
    const { poll } = serving();
    const after = (counter: number[]) =>
      Array.from({ length: pinned.reframePolls }, () => poll(counter)).at(-1);
    expect(after([1, 2])).toBe(3 * K);
    expect(after([1, 3])).toBe(4 * K + K);
  });

  test('a band that cannot be met gives way, so the frequency comes to rest', () => {
    const { poll, node } = serving({ reframePolls: 2 });
    const corrections = Array.from({ length: 400 }, () => poll([1, 5]));
    expect(corrections[99]).toBeGreaterThan(6 * K);
    expect([corrections[399], node.midpoint(1)]).toEqual([corrections[99], 0]);
  });

  test('in a deep buffer, the frequency shifts in proportion to what a band must give', () => {
    const deep = {
      guardFrames: 2000,
      setpointLimitFrames: 1000,
      firmFrames: 1000,
      reframePolls: 1,
    };
    const shifts = [200, 800].map((frames) => {
      const { poll, node } = serving({
        ...deep,
        errorLimitFrames: 4000,
        slipFine: 2 ** 20,
        jumpFrames: 4000,
      });
      const corrections = Array.from({ length: 100 }, () => poll([1, frames]));
      expect(node.portState(1)).toBe('carrying');
      // The last frame could be a drift, and is resisted like one.
      expect(corrections[99] - corrections[98]).toBeLessThanOrEqual(K);
      return corrections[99] / K / frames;
    });
    expect(Math.max(...shifts)).toBeLessThan(18);
  });

  test('a band does not give way to a link that it could never take in', () => {
    const { poll } = serving({ reframePolls: 1 });
    poll([1, 5]);
    const corrections = Array.from({ length: 20 }, () => poll([1, 9]));
    expect(corrections[19] - corrections[18]).toBe(corrections[2] - corrections[1]);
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
      expect([poll([0, 1]), poll([0, 0], [1, 0])]).toEqual([K, 0]);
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

      test('a link rejoins where a slip left it, and not where its mean still is', () => {
        const { poll, node } = serving(lagging);
        for (let polls = 0; polls <= pinned.rejoinPolls; polls++) poll([1, -7]);
        expect([node.portState(1), node.midpoint(1)]).toEqual(['carrying', -7]);
      });
    });
  });
});
