import { FINE_SHIFT, type ControllerParameters } from '../machines/index.js';
import type { Design } from './design.js';
import { toSetpoints } from './setpoints.js';
import { noisePpt } from './surge.js';
import { toTables } from './tables.js';
import { wholeFrames } from './thresholds.js';
import { clockError, integralShift, lateFrames, pollsFor } from './timing.js';

/** Faults may part two clocks by this much more than their controllers can. */
const FAULT_SPREAD = 400e-6;
/** A controller that starts late, but finds its counters this near zero, has little to reframe. */
const HARMLESS_LEAD_FRAMES = 32;
/** A deep buffer's guard band is so far out that a neighbour's reframe would pass for a drift. */
const RESUME_CALMS = 4;
/** Rounding and the certified drift need this much of the room beyond a band's reach. */
const LEAST_ROOM_FRAMES = 3;
const MOST_MEAN_SHIFT = 28;

export function toParameters(design: Design): ControllerParameters {
  const { request, loop, choices, gain, gainPpt, noise, service, timing, recovery, bounds } =
    design;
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
  const pullLimitFrames = Math.min(tables.errorLimitFrames, wholeFrames(service.pullLimitFrames));
  const setpoints = toSetpoints(design, pullLimitFrames);
  return {
    strategy: request.controller.strategy,
    gainPpt,
    rangePpt,
    absorbs: choices.centring === 'absorb' ? 1 : 0,
    ...tables,

    counterBits: request.links.counterBits,
    jumpFrames,
    lockFrames: Math.min(jumpFrames, lockFrames),
    jitterFrames: noise.jitterFrames,
    trendShift: service.trendShift,
    smoothShift: noise.smoothShift,
    slipFine: wholeFrames(noise.slipFrames * 2 ** FINE_SHIFT),

    countingPolls: timing.countingPolls,
    dwellPolls: timing.dwellPolls,
    windowPolls: timing.windowPolls,
    marginFrames: wholeFrames(request.controller.marginFrames ?? bounds.neededMarginFrames),
    timeoutPolls: timing.timeoutPolls,
    meanShift,
    meanPolls: 2 ** meanShift,
    holdPolls: timing.holdPolls,
    settlePolls: timing.settlePolls,
    trimPolls: timing.trimPolls,
    toleranceFrames: wholeFrames(handoverToleranceFrames(design)),

    guardFrames: wholeFrames(service.guardFrames),
    reframePolls: pollsFor(loop, service.periodS),
    ...setpoints,

    glitchPolls: recovery.glitchPolls,
    rejoinPolls: recovery.rejoinPolls,
    rejoinFrames: wholeFrames(service.rejoinFrames),
    doubtPolls: recovery.doubtPolls,
    // The link rejoins that far from where it was, and its cable loses as much room.
    resumeBandFrames: Math.max(
      0,
      Math.min(service.serviceBandFrames, service.roomFrames - LEAST_ROOM_FRAMES),
    ),
    resumeFrames: wholeFrames(Math.min(service.guardFrames, RESUME_CALMS * service.calmFrames)),
    probationPolls: recovery.probationPolls,
    overtimePolls: recovery.overtimePolls,
    recoveryPolls: recovery.recoveryPolls,
    calmPolls: recovery.calmPolls,
    calmFrames: wholeFrames(service.calmFrames),
    pullLimitFrames,
    mergePolls: recovery.mergePolls,
    farPullPolls: recovery.mergePolls - recovery.probationPolls,
    longPullPolls: Math.max(0, recovery.mergePolls - 2 * recovery.calmPolls),
    unloadPolls: recovery.unloadPolls,

    stepPpt,
    maxStepsPerPoll,
    windupPpt: noise.windupPpt,
    lockWindupPpt: forgets
      ? Math.min(rangePpt, noisePpt(loop, gain) + stepPpt * maxStepsPerPoll)
      : 0,
    integralShift: integralShift(loop, design.schedule),

    joinPolls: 0,
    nudgeBandFrames: setpoints.setpointLimitFrames + setpoints.serviceBandFrames,
    nudgeGainPpt: gainPpt,
    nudgeLimitFrames: pullLimitFrames,
  };
}

/**
 * Where the zeros scatter widely, a link that lands near its own does so by chance. If it were left
 * there, it would disagree with the links that absorb.
 */
function handoverToleranceFrames({ choices, noise, service }: Design): number {
  const { toleranceFrames } = service;
  const scattered = choices.centring === 'reframe' && choices.mismatchFrames > 2 * toleranceFrames;
  return scattered ? Math.min(toleranceFrames, noise.jitterFrames) : toleranceFrames;
}
