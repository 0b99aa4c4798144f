/** Fits straight ramps of the gain under a limit on the slew. */
import { exceeds } from '../exceeds.js';
import type { Loop } from '../loop.js';
import { decayPerS } from '../settling.js';

export interface Ramp {
  readonly fromGain: number;
  readonly toGain: number;
  readonly spanS: number;
  /** σ at its start and its end. */
  readonly fromTime: number;
  readonly toTime: number;
}

/** The rest of the slew is left for rounding, jitter and drift. */
export const SLEW_SHARE = 0.9;
const SAMPLES = 8;
const LONGEST_S = 1e9;

/** The slew that the worst oscillators ask for, at σ, with this gain and this rise a second. */
export type Demand = (time: number, gain: number, risePerS: number) => number;

/** Most of the time goes at the low gains, so the rungs are closest there. */
export function rungs(first: number, top: number, most: number): number[] {
  const count = Math.min(most, Math.ceil(3 * Math.log(top / first)));
  const rung = (at: number): number => first * (top / first) ** ((at / count) ** 1.7);
  return [...Array.from({ length: count }, (_, at) => rung(at)), top];
}

export function fit(loop: Loop, gains: readonly number[], demand: Demand): Ramp[] {
  let toTime = 0;
  return gains.slice(1).map((toGain, at) => {
    const [fromGain, fromTime] = [gains[at], toTime];
    // The datapath rounds the gain down to whole parts per trillion.
    const rounding = Math.max(0.1, 1 - 2e-12 / (fromGain + toGain));
    const perGainS = (rounding * decayPerS(loop, toGain)) / toGain;
    const timeAt = (spanS: number, share: number): number =>
      fromTime + perGainS * spanS * share * (fromGain + ((toGain - fromGain) * share) / 2);
    const fits = (spanS: number): boolean => {
      for (let sample = SAMPLES; sample >= 0; sample--) {
        const share = sample / SAMPLES;
        const gain = fromGain + (toGain - fromGain) * share;
        const slew = demand(timeAt(spanS, share), gain, (toGain - fromGain) / spanS);
        if (exceeds(slew, SLEW_SHARE * loop.slewPerS)) return false;
      }
      return true;
    };
    // A longer ramp is gentler, and has decayed further at each gain, so bisection is sound.
    let [shortS, spanS] = [loop.pollS, LONGEST_S];
    while (spanS > 1.005 * shortS) {
      const middleS = Math.sqrt(shortS * spanS);
      if (fits(middleS)) spanS = middleS;
      else shortS = middleS;
    }
    toTime = timeAt(spanS, 1);
    return { fromGain, toGain, spanS, fromTime, toTime };
  });
}
