/** How long a link must stay still after a failure, and how far it may move meanwhile. */
import { swing } from './drift.js';
import type { Loop } from './loop.js';
import type { Noise } from './noise.js';

export interface Calm {
  readonly calmS: number;
  readonly calmFrames: number;
  /** The short calm after a glitch or a slip. */
  readonly rejoinS: number;
  readonly rejoinFrames: number;
}

/** Oscillators may drift by `rate` a second, and step by `quietStep`. */
export function planCalm(
  loop: Loop,
  { gain, tauS, noise }: { gain: number; tauS: number; noise: Noise },
  roomFrames: number,
  rate: number,
  quietStep: number,
): Calm {
  const { nominalHz, mostParallel, response, flaws } = loop;
  const framesPerS = gain * nominalHz;
  // A calm link may truly move this far, and rounding and jitter add to what is read.
  const freeFrames = Math.max(2, Math.min(4, roomFrames));
  const readFrames = freeFrames + 1 + Math.ceil(2 * flaws.jitterFrames + 2 * noise.rippleFrames);
  // A link that leaves the sum leaves up to a frame of rounding at each end, which moves it on.
  const frozenS = freeFrames / (2 * framesPerS);
  // A link's mean has settled after this long.
  const meanS = 4 * 2 ** noise.trendShift * loop.pollS;

  // What speed a calm link may still have must fit in half the room, once the link is followed.
  const fittingS = (2 * readFrames * response.staticGain) / (roomFrames * framesPerS);
  const calmS = Math.max(2 * tauS, frozenS, meanS, fittingS);
  // A faulted node has only k, so a drift moves its links, and they must still count as calm.
  const driftedFrames = ((rate * calmS + swing(loop, calmS)) * response.staticGain) / gain;

  // Glitches can cut nodes off, which then drift apart. One cable can do so if ‖M(0)‖ is 1 or more.
  // Parallel cables may glitch as one, and then each leaves the same rounding.
  const partingS = frozenS / (response.staticGain * mostParallel < 0.99 ? 1 : 2 * mostParallel);
  const rejoinS = Math.max(meanS, Math.min(partingS, 1 / Math.sqrt(rate * nominalHz)));
  const movedFrames = (speed: number): number => speed * nominalHz * rejoinS;
  return {
    calmS,
    calmFrames: readFrames + Math.max(1, Math.ceil(driftedFrames) - (freeFrames - 1)),
    rejoinS,
    rejoinFrames: Math.max(
      readFrames + 1 + Math.floor(movedFrames(noise.driftSpeedFrames / loop.pollFrames)),
      // Where a slip can be large and pass unseen, the speed that it leaves must count as calm.
      Math.floor(Math.min(roomFrames / 4, movedFrames(3 * noise.slipFrames * gain))),
      // So must a quiet step, which no link answers if the glitch has cut its node off.
      Math.floor(Math.min(roomFrames, readFrames + movedFrames(quietStep))),
    ),
  };
}
