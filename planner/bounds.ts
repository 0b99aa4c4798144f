/** How far the counters and the common frequency can go in the boot. */
import type { Choices } from './choices.js';
import { flawDrift } from './drift.js';
import type { Loop } from './loop.js';
import type { Schedule } from './schedule/index.js';
import type { Service } from './service.js';
import { bootRoundingFrames, type Noise } from './noise.js';
import type { BootTiming } from './timing.js';

export interface Bounds {
  readonly centringFrames: number;
  readonly handoverFrames: number;
  /** Of a buffer from its midpoint, as it first carries. */
  readonly startFrames: number;
  readonly peakCounterFrames: number;
  /** Of the common frequency from the linear model's, relative. */
  readonly frequency: number;
}

interface Parts {
  readonly loop: Loop;
  readonly choices: Choices;
  readonly gain: number;
  readonly schedule: Schedule;
  readonly noise: Noise;
  readonly service: Service;
  readonly timing: BootTiming;
}

export function planBounds({
  loop,
  choices,
  gain,
  schedule,
  noise,
  service,
  timing,
}: Parts): Bounds {
  const { response, flaws, degree, pollS } = loop;
  const roundingFrames = bootRoundingFrames(noise);
  const driftedFrames =
    choices.mismatchFrames <= choices.bearableFrames && choices.centring === 'reframe'
      ? timing.leftFrames + timing.windowFrames
      : (2 * timing.drift * response.peakGain) / gain;
  const centringFrames = roundingFrames + driftedFrames + flaws.jitterFrames;

  const mismatchFrames =
    choices.mismatchFrames * (schedule.slewLimited ? 2 : 1) + choices.zeroRoundingFrames;
  const returnedFrames = centringFrames + (1 + response.noiseGain) * mismatchFrames;
  const firstGain = schedule.lock.at(0)?.fromGain ?? gain;
  const driftFrames = Math.min(
    (2 * timing.drift * response.peakGain) / firstGain,
    2 * timing.drift * loop.nominalHz * timing.bootS,
  );
  const peakCounterFrames = schedule.swingFrames + driftFrames + returnedFrames;

  // Unequal actuators shift the weights z, and so do nodes that climb the schedule out of step.
  const outOfStep =
    schedule.lock.length > 0 ? (8 * timing.staggerPolls) / timing.neededDwellPolls : 0;
  const weightError = Math.min(2, (2 * loop.scaleError) / (1 - loop.scaleError) + outOfStep);
  // The trim takes in that bias too, but for what the leak gives back.
  const { ratePerS, leakPerS } = service.law;
  const trimmed = (ratePerS / leakPerS) * -Math.expm1(-leakPerS * timing.trimPolls * pollS);
  const trimBiasFrames = 1 + choices.zeroRoundingFrames + choices.mismatchFrames;
  const rounding = gain * degree * (3 + 2 * flaws.jitterFrames) + (2 * loop.stepPpt) / 1e12;
  const mismatch = choices.schedule === 'planned' ? 2 * gain * degree * mismatchFrames : 0;
  const shift = mismatch + weightError * loop.tolerance + trimmed * gain * degree * trimBiasFrames;
  // Where ports absorb, no frequency leaves the oscillators' span.
  const span = choices.centring === 'absorb' ? 2 * loop.tolerance * (1 - 1 / loop.size) : Infinity;
  // A stamped link has its place from the moment that the times are fixed, and drifts from there.
  const fixedS = loop.skewS + (timing.holdPolls + timing.windowPolls) * pollS;
  const fixedDrift = flawDrift(loop, fixedS) + timing.driftRate * fixedS;
  const heldFrames = choices.stamps ? (fixedDrift * response.peakGain) / gain + 1 : 0;
  return {
    startFrames: service.restFrames + heldFrames + noise.meanErrorFrames + flaws.jitterFrames,
    centringFrames,
    handoverFrames: choices.centring === 'absorb' ? peakCounterFrames : returnedFrames,
    peakCounterFrames,
    frequency: rounding + Math.min(span, shift) + 2 * timing.drift,
  };
}
