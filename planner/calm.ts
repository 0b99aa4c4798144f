/** How long a link must stay still after a failure, and how far it may move meanwhile. */
import type { Loop } from './loop.js';
import type { Noise } from './thresholds.js';

export interface Stillness {
  /** A link's mean has settled after this long. */
  readonly settledS: number;
  /** A calm link may truly move this far. */
  readonly freeFrames: number;
  /** The same, with rounding and jitter. */
  readonly readFrames: number;
  /** The rounding that a lost link leaves in the correction moves a link that far in this time. */
  readonly frozenS: number;
  readonly calmS: number;
}

export function planStillness(
  loop: Loop,
  gain: number,
  tauS: number,
  noise: Noise,
  roomFrames: number,
): Stillness {
  const framesPerS = gain * loop.nominalHz;
  const settledS = 4 * 2 ** noise.smoothShift * loop.pollS;
  const freeFrames = Math.max(2, Math.min(4, roomFrames));
  const readFrames =
    freeFrames + 1 + Math.ceil(2 * loop.flaws.jitterFrames + 2 * noise.rippleFrames);
  // A link that leaves the sum leaves up to a frame of rounding at each end.
  const frozenFrames = 2 * (1 + 2 * noise.rawFrames);
  const frozenS = Math.max(freeFrames / (frozenFrames * framesPerS), settledS);
  // What speed a calm link may still have must fit in half the room, once the link is followed.
  const calmS = Math.max(
    2 * tauS,
    frozenS,
    (2 * readFrames * loop.response.staticGain) / (roomFrames * framesPerS),
  );
  return { settledS, freeFrames, readFrames, frozenS, calmS };
}

/** The short calm after a glitch, while oscillators may drift by `rate` a second. */
export function rejoinTimeS(loop: Loop, { frozenS, settledS }: Stillness, rate: number): number {
  // Glitches can cut nodes off, which then drift apart. One cable can do so if ‖M(0)‖ is 1 or more.
  // Parallel cables may glitch as one, and then each leaves the same rounding.
  const { mostParallel, response } = loop;
  const partingS = Math.min(
    frozenS / (response.staticGain * mostParallel < 0.99 ? 1 : 2 * mostParallel),
    1 / Math.sqrt(rate * loop.nominalHz),
  );
  return Math.max(partingS, settledS);
}
