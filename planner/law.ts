/**
 * The law's two constants. With λ = f₀·k·μ for each eigenvalue μ of the Laplacian, a mode obeys
 *
 *     s·(s + ε) + λ·(s + a + ε) = 0
 *
 * A real λ is stable for any a. A complex one is if a < Re λ, and the least Re λ is about 1/τ.
 */
import { flawDrift } from './drift.js';
import type { Loop } from './loop.js';

export interface Law {
  /** a: how fast u takes in an error. */
  readonly ratePerS: number;
  /** ε: how fast it forgets. */
  readonly leakPerS: number;
  /** K = k·(1 + a/ε) */
  readonly lastingGain: number;
}

/** a·τ. On two-way links it damps the slowest mode by half. Others keep a third of their limit. */
const [TWO_WAY_RATE, ONE_WAY_RATE] = [1, 1 / 3];
/** Readings are stale by up to a poll, a flight and a delay, and a must be slow beside that. */
const MOST_STALE_SHARE = 1 / 16;
/** The leak's integers hold no more than this in a poll. */
const MOST_LEAK = 1 / 32;
/** A boot is over within this many time constants. */
const BOOT_FOLDS = 100;

export function lawRatePerS({ twoWay, pollS, latencyS, delayS }: Loop, tauS: number): number {
  const stable = (twoWay ? TWO_WAY_RATE : ONE_WAY_RATE) / tauS;
  return Math.min(stable, MOST_STALE_SHARE / (pollS + latencyS + delayS));
}

/** A mode with damping ½ overshoots by this in all, at worst. One that circles is given more. */
export const overshoot = (twoWay: boolean): number => (twoWay ? 1.4 : 2);

/** A drift of r a second holds the worst link ‖M‖·r/(a·k) out. These are the frames for r = 1. */
export const framesPerRate = (loop: Loop, gain: number, ratePerS: number): number =>
  (overshoot(loop.twoWay) * loop.response.staticGain) / (ratePerS * gain * (1 - loop.scaleError));

/**
 * A lasting drift of Δ holds the worst link ‖M‖·Δ/K out. These are the frames for Δ = 1. A cable also
 * holds more frames as the common frequency rises, which its buffers supply until the law resists.
 */
export function framesPerDrift(loop: Loop, lastingGain: number): number {
  const { response, leastDegree, latencyS, nominalHz, scaleError } = loop;
  const weakestGain = lastingGain * (1 - scaleError);
  const cableFrames = Math.min(latencyS * nominalHz, 1 / (leastDegree * weakestGain));
  return response.staticGain / weakestGain + cableFrames;
}

/** The least K that keeps `drift` within `frames`, since K is also what a slipped frame costs. */
export function planLaw(
  loop: Loop,
  { gain, tauS, trims }: { gain: number; tauS: number; trims: boolean },
  drift: number,
  frames: number,
): Law {
  const { response, leastDegree, latencyS, nominalHz, scaleError, pollS } = loop;
  const ratePerS = lawRatePerS(loop, tauS);
  const freeFrames = Math.max(0, frames - drift * latencyS * nominalHz);
  const needed = Math.min(
    (response.staticGain * drift) / freeFrames,
    ((response.staticGain + 1 / leastDegree) * drift) / frames,
  );
  // A trim must leave no more than a frame of what the flaws add in the boot.
  const trimming = trims ? response.staticGain * flawDrift(loop, BOOT_FOLDS * tauS) : 0;
  const wanted = Math.max(needed || 0, trimming) / (1 - scaleError);
  const leakPerS = Math.min(ratePerS / Math.max(1, wanted / gain - 1), MOST_LEAK / pollS);
  return { ratePerS, leakPerS, lastingGain: gain * (1 + ratePerS / leakPerS) };
}
