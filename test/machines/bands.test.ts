import { describe, expect, test } from 'vitest';
import { bench, K, pinned } from './bench.js';

/** One node in service, which reframes again at every poll. Only its second link moves. */
function serving(changes = {}) {
  const { poll, until, node } = bench([], {
    reframePolls: 1,
    slipFine: 4096,
    driftShare: 128,
    memoryFrames: 20,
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
  return { node, poll, until, creep, glitch };
}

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

  test('starts afresh after a glitch that found it within its first band', () => {
    const { creep, glitch } = serving();
    creep(signed([0, 2]));
    glitch();
    expect(creep(signed([0, 2, 3]))).toEqual(signed([0, 1]));
  });
});

describe('a link that glitches under load', () => {
  test('is held at the edge of its band, for a limited time', () => {
    const { creep, glitch } = serving();
    creep([0, 2, 3, 4, 5]);
    glitch();
    expect(creep([0, -4, 0, 1])).toEqual([0, 0, 24]);
  });

  test('starts afresh if it was low, as slips may have left it', () => {
    const { creep, glitch } = serving();
    creep([0, -2, -3, -4, -5]);
    glitch();
    expect(creep([0, -2, -3])).toEqual([0, -1]);
  });

  test('forgets its place when its node hands over afresh', () => {
    const { creep, glitch, poll, until } = serving();
    creep([0, 2, 3, 4, 5]);
    glitch();
    poll([8, 0]);
    until('faulted', [15, 0]);
    until('operational', [0, 0]);
    expect(creep([0, 2, 3])).toEqual([0, 1]);
  });
});
