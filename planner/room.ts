/** How a buffer is shared out, from its midpoint to its end. All are in frames. */
import { largest } from '../plant/linear/matrix.js';
import { chainGain } from './chains.js';
import type { Choices } from './choices.js';
import type { Loop } from './loop.js';
import type { Noise } from './noise.js';

export interface Room {
  /** A port stops at a reading beyond this. */
  readonly guardFrames: number;
  /** No link starts to carry further out than this. */
  readonly placeFrames: number;
  /** A port that reframed absorbs if it is further out than this. */
  readonly toleranceFrames: number;
  /** How far out a buffer may rest with no drift: where it started, with rounding and noise. */
  readonly restFrames: number;
  /** What is left for drift and faults, after that and jitter. */
  readonly roomFrames: number;
  /** What lies beyond the guard band, for a link to cross in its last poll. */
  readonly lastMoveFrames: number;
}

export function planRoom(loop: Loop, choices: Choices, noise: Noise, bufferFrames: number): Room {
  const halfFrames = Math.floor(bufferFrames / 2);
  // A deep buffer keeps up to a quarter of each half for larger steps.
  const lastMoveFrames = Math.max(
    noise.creepFrames,
    noise.unseenMoveFrames,
    Math.floor(halfFrames / 4) - 3,
  );
  const guardFrames = Math.max(0, halfFrames - noise.jitterFrames - lastMoveFrames);
  const quietFrames = Math.max(0, guardFrames - noise.jitterFrames);
  const toleranceFrames = Math.min(Math.floor(bufferFrames / 8), Math.floor(quietFrames / 3));
  const { stamps } = choices;
  const placeFrames = Math.max(0, (stamps ? guardFrames : quietFrames) - 1);
  const noiseFrames = Math.hypot(roundingFrames(loop, noise), noise.stirFrames);
  const startFrames = Math.max(choices.centring === 'absorb' ? 0 : toleranceFrames, 0.5);
  // Along one-way chains, the bands of the leads add up. A link's flight may then change by twice its error.
  const restFrames = stamps
    ? stamps.bandFrames *
        (loop.twoWay ? 1 : largest(loop.cablings.map(({ graph }) => chainGain(graph)))) +
      2 * stamps.errorFrames +
      noiseFrames
    : Math.hypot(startFrames, noiseFrames);
  const usableFrames = (stamps ? placeFrames : guardFrames) - loop.flaws.jitterFrames;
  return {
    guardFrames,
    placeFrames,
    toleranceFrames,
    restFrames,
    roomFrames: usableFrames - restFrames,
    lastMoveFrames,
  };
}

/**
 * Each link's zero is off by a fraction of a frame, and the fractions behind a bottleneck load it.
 * They are independent, so they add up as a square root, unless the worst case is less.
 */
const roundingFrames = ({ response }: Loop, { meanErrorFrames }: Noise): number =>
  meanErrorFrames * Math.min(response.noiseGain, Math.sqrt(3 * response.noiseGain));
