/** Gives stored parameters those that they lack. Current ones come back as they are. */
import { toLawParameters } from './law-constants.js';
import { FINE_SHIFT, MAX_POLLS, type ControllerParameters } from './parameters.js';
import { withRetired } from './retired.js';

/** Stored parameters say nothing of their graph, so K is a typical multiple of k. */
const RATE_OVER_LEAK = 48;
const MOST_RATE = 1 / 16;

export function upgradeParameters(stored: ControllerParameters): ControllerParameters {
  const { stagePolls, lastingRate } = stored as Partial<ControllerParameters>;
  if (lastingRate !== undefined) return stored;
  return withLaw(stagePolls === undefined ? withSchedule(stored) : stored);
}

/** Their period was τ/2, or 2τ with one-way links, so half its inverse is a stable a. */
function withLaw(stored: ControllerParameters): ControllerParameters {
  const { gainPpt, reframePolls, guardFrames, jitterFrames, toleranceFrames } = stored;
  const rate = Math.min(MOST_RATE, 1 / (2 * reframePolls));
  return withRetired({
    ...stored,
    ...toLawParameters({ rate, leak: rate / RATE_OVER_LEAK }, gainPpt),
    placeFrames: Math.max(toleranceFrames, guardFrames - jitterFrames - 1),
    // The error's fraction may add almost a frame more.
    stageErrorFrames: stored.stageErrorFrames.map((frames) => Math.max(1, frames - 1)),
    stamped: 0,
    leadBandFrames: 0,
    leadLimitFrames: 0,
    timeShift: 0,
    agreePolls: 0,
  });
}

/** Parameters that were stored without a schedule become its one stage: the paper's boot. */
function withSchedule(stored: ControllerParameters): ControllerParameters {
  const { gainPpt, calmFrames, calmPolls, stepPpt } = stored;
  return {
    ...stored,
    gainShift: 0,
    reframeStage: 0,
    serviceStage: 0,
    lockWindupPpt: 0,
    absorbs: 0,
    lockFrames: stored.jumpFrames,
    jitterFrames: 0,
    trendShift: 0,
    smoothShift: 0,
    slipFine: calmFrames << FINE_SHIFT,
    trimPolls: 0,
    glitchPolls: 0,
    rejoinPolls: Math.ceil(calmPolls / 4),
    rejoinFrames: calmFrames,
    doubtPolls: calmPolls,
    overtimePolls: Math.min(MAX_POLLS - stored.settlePolls, stored.timeoutPolls + calmPolls),
    pullLimitFrames: calmFrames,
    mergePolls: Math.min(MAX_POLLS, 8 * stored.probationPolls),
    windupPpt: stepPpt === 0 ? stored.rangePpt : stored.windupPpt,
    stagePolls: [0],
    stageSlope: [gainPpt],
    stageGain: [gainPpt],
    stageErrorFrames: [stored.errorLimitFrames],
  };
}
