/** How far and how fast the oscillators may move. Frequencies are relative. */
import type { Loop } from './loop.js';

/** A random walk has no bound, so the plan takes this many standard deviations for one. */
export const WANDER_SIGMAS = 5;

/** Twice a quick warm-up, a second. The planner gives up other things to allow for this much. */
export const AMPLE_RATE = 0.04e-6;

/** Wander is allowed for over this long. */
const WANDER_S = 3600;

const wander = ({ flaws }: Loop, spanS: number): number =>
  (WANDER_SIGMAS * flaws.wanderPpb * Math.sqrt(spanS)) / 1e9;

/** How far its cycle can move an oscillator in `spanS`. */
export const swing = ({ flaws }: Loop, spanS: number): number =>
  (2 * flaws.cyclePpm * Math.sin(Math.PI * Math.min(0.5, spanS / flaws.cycleS))) / 1e6;

/** How far the stated flaws can move an oscillator in `spanS`. */
export function flawDrift(loop: Loop, spanS: number): number {
  const { warmUpPpm, warmUpS } = loop.flaws;
  const warmUp = warmUpPpm * -Math.expm1(-spanS / warmUpS);
  return warmUp / 1e6 + swing(loop, spanS) + wander(loop, spanS);
}

/** How far warm-up and wander go in all. A cycle counts towards `clock.driftPpm`. */
export const lifelongFlawDrift = (loop: Loop): number =>
  loop.flaws.warmUpPpm / 1e6 + wander(loop, WANDER_S);

/** The certified drift takes an oscillator no further than this during one boot. */
export const bootDrift = ({ tolerance }: Pick<Loop, 'tolerance'>): number =>
  Math.max(1e-6, 0.03 * tolerance);

/**
 * Drift since the latch acts on the reframe as a step does, at each bend of the schedule and at each
 * trim. A larger one than this would drive the actuator to its slew limit, and the network would ring.
 */
export const answerableDrift = (loop: Loop, gain: number): number =>
  loop.slewPerS / (1.5 * gain * loop.degree * loop.nominalHz * loneFactor(loop));

/**
 * In a small, dense graph a link's two ends share its work. A node that reboots alone gets no such
 * help, so a drift puts it this much further out, and it answers this much more slowly.
 */
export const loneFactor = ({ leastDegree, response }: Loop): number =>
  Math.max(1, 2 / (leastDegree * response.staticGain));

/** p, with what an oscillator may add to it before the boot is over. */
export const driftingTolerance = (loop: Loop): number =>
  loop.tolerance + bootDrift(loop) + (loop.flaws.warmUpPpm + loop.flaws.cyclePpm) / 1e6;
