import { FINE_SHIFT, MAX_SUM_FRAMES, type ControllerParameters } from '../machines/index.js';
import type { Design } from './design.js';
import { noisePpt } from './recovery.js';
import { toTables } from './tables.js';
import { clockError, integralShift, pollsFor } from './timing.js';

/** Faults may part two clocks by this much more than their controllers can. */
const FAULT_SPREAD = 400e-6;
const MOST_MEAN_SHIFT = 28;
/** A band widens by a frame for each drift of this size that loads its link. */
const WIDENING_DRIFT = 1e-6;

export function toParameters(design: Design): ControllerParameters {
  const { request, loop, choices, gain, gainPpt, noise, service, timing, recovery, bounds } =
    design;
  const { rangePpt, stepPpt, maxStepsPerPoll, flaws } = loop;
  const meanShift = Math.min(MOST_MEAN_SHIFT, Math.floor(Math.log2(timing.windowPolls)));
  const frames = (value: number): number => Math.min(MAX_SUM_FRAMES, Math.ceil(value));
  const tables = toTables(design);

  const longestPollFrames = loop.pollFrames + (flaws.pollJitterUs * loop.nominalHz) / 1e6;
  const wideningDrift = Math.max(WIDENING_DRIFT, (0.75 * flaws.warmUpPpm) / 1e6);
  const forgets = choices.schedule === 'planned' && stepPpt > 0;
  const widestBandFrames = frames(service.widestBandFrames);
  const pullLimitFrames = Math.min(tables.errorLimitFrames, frames(service.pullLimitFrames));
  return {
    strategy: request.controller.strategy,
    gainPpt,
    rangePpt,
    absorbs: choices.centring === 'absorb' ? 1 : 0,
    ...tables,

    counterBits: request.links.counterBits,
    jumpFrames:
      frames((2 * clockError(loop) + FAULT_SPREAD) * longestPollFrames + noise.slipFrames) + 2,
    jitterFrames: noise.jitterFrames,
    smoothShift: noise.smoothShift,
    slipFine: frames(noise.slipFrames * 2 ** FINE_SHIFT),

    countingPolls: timing.countingPolls,
    dwellPolls: timing.dwellPolls,
    windowPolls: timing.windowPolls,
    marginFrames: frames(request.controller.marginFrames ?? bounds.neededMarginFrames),
    timeoutPolls: timing.timeoutPolls,
    meanShift,
    meanPolls: 2 ** meanShift,
    holdPolls: timing.holdPolls,
    settlePolls: timing.settlePolls,
    trimPolls: timing.trimPolls,
    toleranceFrames: frames(service.toleranceFrames),

    guardFrames: frames(service.guardFrames),
    reframePolls: pollsFor(loop, service.periodS),
    deadbandFrames: frames(
      noise.deadbandFrames + Math.floor(Math.min(choices.mismatchFrames, service.widestBandFrames)),
    ),
    serviceBandFrames: frames(service.serviceBandFrames),
    widestBandFrames,
    widenFrames: frames(
      Math.max(4, (wideningDrift * Math.max(1, loop.response.staticGain)) / gain),
    ),

    glitchPolls: recovery.glitchPolls,
    rejoinPolls: recovery.rejoinPolls,
    doubtPolls: recovery.doubtPolls,
    probationPolls: recovery.probationPolls,
    recoveryPolls: recovery.recoveryPolls,
    calmPolls: recovery.calmPolls,
    calmFrames: frames(service.calmFrames),
    pullLimitFrames,
    mergePolls: recovery.mergePolls,

    stepPpt,
    maxStepsPerPoll,
    windupPpt: recovery.windupPpt,
    lockWindupPpt: forgets
      ? Math.min(rangePpt, noisePpt(loop, gain) + stepPpt * maxStepsPerPoll)
      : 0,
    integralShift: integralShift(loop, design.schedule),

    joinPolls: 0,
    nudgeBandFrames: widestBandFrames,
    nudgeGainPpt: gainPpt,
    nudgeLimitFrames: pullLimitFrames,
  };
}
