import { describe, expect, test } from 'vitest';
import { bench, K, pinned } from './bench.js';

/** One node in service, which reframes again at every poll. Only its second link moves. */
function serving(changes = {}) {
  const { poll, until, node } = bench([], {
    reframePolls: 1,
    slipFine: 4096,
    driftShare: 128,
    memoryFrames: 20,
    walkLoad: 4096,
    ...changes,
  });
  until('operational', [0, 0]);
  /** The frames that reframing takes in from a link that goes to `frames`, until it stops doing so. */
  const takenIn = (frames: number, from: number) => {
    const before = node.correctionPpt;
    for (let polls = 0; polls < 60; polls++) poll([0, frames]);
    return (node.correctionPpt - before) / K - (frames - from);
  };
  const creep = (path: number[]) => path.slice(1).map((frames, at) => takenIn(frames, path[at]));
  const glitch = () => {
    poll([0, 0], [1, 0]);
    for (let polls = 0; polls <= pinned.rejoinPolls; polls++) poll([0, 0]);
    expect(node.portState(1)).toBe('carrying');
  };
  /** How far from its midpoint the link is while its counter reads 0. */
  const offset = () => 0 - node.midpoint(1);
  return { node, poll, until, creep, glitch, offset };
}

test('a setpoint that went into its slack while it was held low comes back out', () => {
  const { creep } = serving({ setpointLimitFrames: 7, memoryFrames: 999, driftShare: 127 });
  creep([0, -2, -3, -4, -5, -6, -7, -8, -9]);
  expect(creep([-9, -5, -4, -3])).toEqual([0, 1, 1]);
});

describe.each([1, -1])('a band that is pushed by %i', (sign) => {
  const signed = (frames: number[]) => frames.map((each) => sign * each + 0);

  test('gives back on the way in what it took on the way out', () => {
    const { creep } = serving();
    expect(creep(signed([0, 2, 3, 4, 5]))).toEqual(signed([0, 1, 4, 7]));
    expect(creep(signed([5, 1, 0, -1, -2]))).toEqual(signed([0, -7, -4, -1]));
  });

  test('gives back what it took at the end of its reach too, as far as it remembers', () => {
    const { creep } = serving();
    creep(signed([0, 2, 3, 4, 5, 6, 7]));
    expect(creep(signed([7, 2, 1]))).toEqual(signed([0, -30]));
  });

  test('gives way at once to all of an excess that began too large for a drift', () => {
    const { creep } = serving({ yieldFrames: 10, memoryFrames: 99 });
    expect(creep(signed([0, 6]))).toEqual(signed([4 + 3 + 2 + 1]));
  });

  test('keeps out of its slack for as long as a drift can last', () => {
    const { creep } = serving({ setpointLimitFrames: 7, memoryFrames: 100 });
    creep(signed([0, 2, 3, 4, 5, 6]));
    expect(creep(signed([6, 7, 7, 8]))).toEqual(signed([60, 41, 1]));
  });

  test('uses its slack once it bears more than a drift can put on it', () => {
    const { creep } = serving({ setpointLimitFrames: 7, memoryFrames: 999, walkLoad: 512 });
    creep(signed([0, 2, 3, 4, 5, 6]));
    const [taken, ...later] = creep(signed([6, 7, 7, 8, 9, 10])).map(Math.abs);
    // A low link is believed at half the load, which it has borne on its way out.
    expect(taken).toBeGreaterThan(sign > 0 ? 20 : 0);
    expect(taken).toBeLessThan(sign > 0 ? 45 : 20);
    expect(later).toEqual([0, 1, 1, 60]);
  });

  test('uses its slack if it stays out period after period, but only on the side that slips go', () => {
    const { creep } = serving({ setpointLimitFrames: 7, memoryFrames: 999, driftShare: 127 });
    creep(signed([0, 2, 3, 4, 5, 6]));
    const [taken, later] = creep(signed([6, 7, 7])).map(Math.abs);
    expect([taken < 30, later]).toEqual(sign > 0 ? [false, 60] : [true, 0]);
  });

  test.each([
    [8, 120],
    [4, 2 + 1],
  ])('that is strained beyond %i takes in %i of a further push', (strainFrames, frames) => {
    const { creep } = serving({
      setpointLimitFrames: 7,
      memoryFrames: 999,
      strainFrames,
      alarmFrames: 9,
    });
    creep(signed([0, 2, 3, 4, 5, 6]));
    expect(creep(signed([6, 8]))).toEqual(signed([frames]));
  });

  test('starts from its midpoint after a glitch that found it within its first band', () => {
    const { creep, glitch, offset } = serving();
    creep(signed([0, 2]));
    glitch();
    expect(offset()).toBe(0);
  });

  test.each([
    [[0, 2, 3], 2],
    [[0, 2, 3, 4], 3],
    [[0, 2, 3, 4, 5, 6], 4],
  ])('that was pushed along %j starts %i out after each glitch', (path, frames) => {
    const { creep, glitch, offset, node, poll } = serving();
    creep(signed(path));
    for (let glitches = 0; glitches < 3; glitches++) {
      glitch();
      expect(offset()).toBe(sign * frames);
    }
    const before = node.correctionPpt;
    for (let polls = 0; polls < 20; polls++) poll([0, 0]);
    expect(node.correctionPpt).toBe(before);
  });

  test('starts from its midpoint after a probation, since its sender may have rebooted', () => {
    const { creep, poll, node, offset } = serving();
    creep(signed([0, 2, 3, 4, 5, 6]));
    for (let polls = 0; polls <= pinned.glitchPolls; polls++) poll([0, 0], [1, 0]);
    for (let polls = 0; polls <= pinned.probationPolls; polls++) poll([0, 0]);
    expect([node.portState(1), offset()]).toEqual(['carrying', 0]);
  });

  test('keeps the tolerance of its offset when its faulted node hands over afresh', () => {
    const { poll, until, node } = serving();
    poll([8, 0]);
    until('faulted', [15, 0]);
    until('operational', signed([15 * sign, 9]));
    expect(sign * 9 - node.midpoint(1)).toBe(sign * pinned.toleranceFrames);
  });
});
