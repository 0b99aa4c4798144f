import {
  FINE_SHIFT,
  toLawParameters,
  withRetired,
  type ControllerParameters,
} from '../machines/index.js';
import type { Design } from './design.js';
import { wholeFrames } from './noise.js';
import { noisePpt } from './surge.js';
import { toTables } from './tables.js';
import { clockError, integralShift, lateFrames } from './timing.js';

/** Faults may part two clocks by this much more than their controllers can. */
const FAULT_SPREAD = 400e-6;
/** A controller that starts late, but finds its counters this near zero, has little to reframe. */
const HARMLESS_LEAD_FRAMES = 32;
const MOST_MEAN_SHIFT = 28;

export function toParameters(design: Design): ControllerParameters {
  const { request, loop, choices, gain, gainPpt, noise, service, timing, recovery } = design;
  const { rangePpt, stepPpt, maxStepsPerPoll } = loop;
  const meanShift = Math.min(MOST_MEAN_SHIFT, Math.floor(Math.log2(timing.windowPolls)));
  const tables = toTables(design);

  const longestPollFrames = loop.pollFrames + lateFrames(loop);
  const jumpFrames =
    wholeFrames((2 * clockError(loop) + FAULT_SPREAD) * longestPollFrames + noise.slipFrames) + 2;
  // Only the paper's lock can overshoot the oscillators.
  const lockSpread = ((choices.schedule === 'fixed' ? 2 : 1) * loop.neededRangePpt) / 1e12;
  const lockFrames = wholeFrames(lockSpread * longestPollFrames) + HARMLESS_LEAD_FRAMES;
  const forgets = (choices.schedule === 'planned' || choices.centring === 'absorb') && stepPpt > 0;
  const { ratePerS, leakPerS } = service.law;
  const { stamps } = choices;
  return withRetired({
    strategy: request.controller.strategy,
    gainPpt,
    rangePpt,
    absorbs: choices.centring === 'absorb' ? 1 : 0,
    ...tables,
    ...toLawParameters({ rate: ratePerS * loop.pollS, leak: leakPerS * loop.pollS }, gainPpt),

    counterBits: request.links.counterBits,
    jumpFrames,
    lockFrames: Math.min(jumpFrames, lockFrames),
    jitterFrames: noise.jitterFrames,
    trendShift: noise.trendShift,
    smoothShift: noise.smoothShift,
    slipFine: wholeFrames(noise.slipFrames * 2 ** FINE_SHIFT),

    countingPolls: timing.countingPolls,
    dwellPolls: timing.dwellPolls,
    windowPolls: timing.windowPolls,
    marginFrames: wholeFrames(timing.marginFrames),
    timeoutPolls: timing.timeoutPolls,
    meanShift,
    meanPolls: 2 ** meanShift,
    holdPolls: timing.holdPolls,
    settlePolls: timing.settlePolls,
    trimPolls: timing.trimPolls,
    toleranceFrames: wholeFrames(service.toleranceFrames),

    guardFrames: wholeFrames(service.guardFrames),
    placeFrames: wholeFrames(service.placeFrames),

    glitchPolls: recovery.glitchPolls,
    rejoinPolls: recovery.rejoinPolls,
    rejoinFrames: wholeFrames(service.rejoinFrames),
    doubtPolls: recovery.doubtPolls,
    probationPolls: recovery.probationPolls,
    overtimePolls: recovery.overtimePolls,
    recoveryPolls: recovery.recoveryPolls,
    calmPolls: recovery.calmPolls,
    calmFrames: wholeFrames(service.calmFrames),
    pullLimitFrames: service.pullLimitFrames,
    mergePolls: recovery.mergePolls,

    stamped: stamps ? 1 : 0,
    leadBandFrames: Math.min(stamps?.bandFrames ?? 0, stamps?.limitFrames ?? 0),
    leadLimitFrames: stamps?.limitFrames ?? 0,
    timeShift: stamps?.timeShift ?? 0,
    agreePolls: recovery.agreePolls,

    stepPpt,
    maxStepsPerPoll,
    windupPpt: noise.windupPpt,
    lockWindupPpt: forgets
      ? Math.min(rangePpt, noisePpt(loop, gain) + stepPpt * maxStepsPerPoll)
      : 0,
    integralShift: integralShift(loop, design.schedule),
  });
}
