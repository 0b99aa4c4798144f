import {
  FINE_SHIFT,
  MAX_SUM_FRAMES,
  WHOLE_SHARE,
  type ControllerParameters,
} from '../machines/index.js';
import type { Design } from './design.js';
import { noisePpt } from './surge.js';
import { toTables } from './tables.js';
import { clockError, integralShift, pollsFor } from './timing.js';

/** Faults may part two clocks by this much more than their controllers can. */
const FAULT_SPREAD = 400e-6;
/** A controller that starts late, but finds its counters this near zero, has little to reframe. */
const HARMLESS_LEAD_FRAMES = 32;
/** A deep buffer's guard band is so far out that a neighbour's reframe would pass for a drift. */
const RESUME_CALMS = 4;
/** Rounding and the certified drift need this much of the room beyond a band's reach. */
const LEAST_ROOM_FRAMES = 3;
/** About 13 ppm of drift. More would let a rare disagreement move the frequency further too. */
const REMEMBERED_YIELDS = 32;
const MOST_MEAN_SHIFT = 28;
/** Even a slow drift takes a link out of its band for a few periods in a row. */
const LEAST_DRIFT_SHARE = 0.44;

export function toParameters(design: Design): ControllerParameters {
  const { request, loop, choices, gain, gainPpt, noise, service, timing, recovery, bounds } =
    design;
  const { rangePpt, stepPpt, maxStepsPerPoll, flaws } = loop;
  const meanShift = Math.min(MOST_MEAN_SHIFT, Math.floor(Math.log2(timing.windowPolls)));
  const frames = (value: number): number => Math.min(MAX_SUM_FRAMES, Math.ceil(value));
  const tables = toTables(design);

  const longestPollFrames = loop.pollFrames + (flaws.pollJitterUs * loop.nominalHz) / 1e6;
  const jumpFrames =
    frames((2 * clockError(loop) + FAULT_SPREAD) * longestPollFrames + noise.slipFrames) + 2;
  // Only the paper's lock can overshoot the oscillators.
  const lockSpread = ((choices.schedule === 'fixed' ? 2 : 1) * loop.neededRangePpt) / 1e12;
  const lockFrames = frames(lockSpread * longestPollFrames) + HARMLESS_LEAD_FRAMES;
  const yieldFrames = Math.max(
    2,
    (service.yieldingDrift * Math.max(1, loop.response.staticGain)) / gain,
  );
  const driftShare = Math.max(LEAST_DRIFT_SHARE, 1.25 * service.meanExcessFrames || 1);
  const forgets = (choices.schedule === 'planned' || choices.centring === 'absorb') && stepPpt > 0;
  const reachFrames = frames(service.reachFrames + service.slackFrames);
  const deadbandFrames = frames(
    noise.deadbandFrames + Math.floor(Math.min(choices.mismatchFrames, service.reachFrames)),
  );
  const setpointLimitFrames = reachFrames - frames(service.serviceBandFrames);
  const firmFrames = frames(service.reachFrames) - frames(service.serviceBandFrames);
  const pullLimitFrames = Math.min(tables.errorLimitFrames, frames(service.pullLimitFrames));
  const unpulledFrames = frames(service.guardFrames) - noise.jitterFrames - pullLimitFrames;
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
    toleranceFrames: frames(handoverToleranceFrames(design)),

    guardFrames: frames(service.guardFrames),
    reframePolls: pollsFor(loop, service.periodS),
    deadbandFrames,
    serviceBandFrames: frames(service.serviceBandFrames),
    setpointLimitFrames,
    firmFrames,
    yieldFrames: frames(Math.min(yieldFrames, MAX_SUM_FRAMES / (reachFrames + 1) - 1)),
    // Where no setpoint can give way, a kept place would only narrow the band.
    memoryFrames:
      setpointLimitFrames > 0
        ? frames(Math.ceil(yieldFrames) * (firmFrames + REMEMBERED_YIELDS))
        : 0,
    // Where setpoints must last through a drift, its overshoot must not raise the alarm.
    alarmFrames: Math.max(
      Math.min(deadbandFrames, frames(service.serviceBandFrames)),
      service.spareDrift === Infinity ? 0 : frames(service.excessFrames),
    ),
    driftShare: Math.floor(WHOLE_SHARE * Math.min(1, driftShare)),

    glitchPolls: recovery.glitchPolls,
    rejoinPolls: recovery.rejoinPolls,
    rejoinFrames: frames(service.rejoinFrames),
    doubtPolls: recovery.doubtPolls,
    // The link rejoins that far from where it was, and its cable loses as much room.
    resumeBandFrames: Math.max(
      0,
      Math.min(service.serviceBandFrames, service.roomFrames - LEAST_ROOM_FRAMES),
    ),
    resumeFrames: frames(Math.min(service.guardFrames, RESUME_CALMS * service.calmFrames)),
    probationPolls: recovery.probationPolls,
    overtimePolls: recovery.overtimePolls,
    recoveryPolls: recovery.recoveryPolls,
    calmPolls: recovery.calmPolls,
    calmFrames: frames(service.calmFrames),
    pullLimitFrames,
    strainFrames: Math.max(reachFrames, unpulledFrames) - frames(service.serviceBandFrames),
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
    nudgeBandFrames: reachFrames,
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
