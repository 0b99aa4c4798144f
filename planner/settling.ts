/** How long the loop takes to settle at one fixed gain. */
import { exceeds } from './exceeds.js';
import type { Loop } from './loop.js';

export interface Settling {
  /** The actuator's slew limit may be reached while the network first settles. */
  readonly slewLimited: boolean;
  readonly timeConstantS: number;
  /** From the last link-up until every link is within half a frame of its resting place. */
  readonly firstS: number;
  /** The same, from the last node's reframe. */
  readonly secondS: number;
  /** The part of `firstS` that is allowed for the actuator to catch up. */
  readonly slewingS: number;
}

/** k·f₀·d·(poll + latency) must stay below this, or readings are too stale to act on. */
export const MOST_STALENESS = 0.25;

/**
 * The highest gain at which no node outruns its actuator. Frequencies stay between the extreme
 * oscillators, so a correction changes no faster than k·f₀·d·2p.
 */
export const slewFreeGain = (loop: Loop): number =>
  loop.slewPerS / (loop.nominalHz * loop.degree * 2 * loop.tolerance);

export function settlingAt(loop: Loop, gain: number): Settling {
  const unitS = 1 / decayPerS(loop, gain);
  const slewLimited = exceeds(gain, slewFreeGain(loop));

  // Staggered or slewing nodes take their steps at different times, which can add up where
  // simultaneous steps would cancel. Rounding pushes like an oscillator that is k·d further off.
  const residueFrames = loop.skewS > 0 || slewLimited ? 1 / 8 : 1 / 2;
  const linearS = loop.response.settleTime(residueFrames / (loop.tolerance / gain + loop.degree));

  // Reaching an offset of 2p takes 2p/S. Allow twice that.
  const rampS = (4 * loop.tolerance) / loop.slewPerS / (1 - loop.scaleError);
  const slewingS = rampS + (slewLimited ? ringingS(loop, gain) : 0);
  return {
    slewLimited,
    timeConstantS: loop.response.timeConstant * unitS,
    firstS: linearS * unitS + slewingS,
    secondS: linearS * unitS + rampS,
    slewingS,
  };
}

/**
 * On two-way links, V = ½·k·f₀·ωᵀLω + S·Σ|wanted − applied| falls at the rate Σ(ω′)², so slewing
 * cannot diverge, and each node at its limit burns S² a second. A node's share of V starts at no
 * more than k·f₀·d·p². Allow twice the time that this share takes.
 */
export function ringingS(loop: Loop, gain: number): number {
  // While links are still coming up, a slewing node can overshoot the other oscillators.
  const spread = loop.tolerance + Math.min(loop.tolerance, loop.slewPerS * loop.skewS);
  return 2 * gain * loop.nominalHz * loop.degree * (spread / loop.slewPerS) ** 2;
}

/** How fast σ = ∫k·f₀ dt runs, in effect: with the weakest actuator, and with stale readings. */
export const decayPerS = (loop: Loop, gain: number): number =>
  (gain * loop.nominalHz * (1 - loop.scaleError)) / slowdown(loop, gain);

/**
 * Latency ℓ slows a real mode by 1 + k·f₀·d·ℓ, and one that circles a one-way cycle by the cube of
 * that. Sampling every T costs a circling mode a share k·f₀·d·T of its damping, and acting late
 * costs it twice that. An actuator that chases jitter J acts k·d·J/S late.
 */
function slowdown(loop: Loop, gain: number): number {
  const { degree, latencyS, pollS, delayS, slewPerS, flaws } = loop;
  const ratePerS = gain * loop.nominalHz * degree;
  const lag = 1 + ratePerS * latencyS;
  if (loop.twoWay) return lag;
  const lateS = delayS + (gain * degree * flaws.jitterFrames) / slewPerS;
  const lost = Math.min(MOST_STALENESS, ratePerS * pollS) + Math.min(0.5, 2 * ratePerS * lateS);
  return lag ** 3 / (1 - lost);
}
