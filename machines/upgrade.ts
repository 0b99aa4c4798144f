import {
  FINE_SHIFT,
  MAX_POLLS,
  MAX_SUM_FRAMES,
  WHOLE_SHARE,
  type ControllerParameters,
} from './parameters.js';

/** Parameters that were stored without a schedule become its one stage: the paper's boot. */
export function upgradeParameters(stored: ControllerParameters): ControllerParameters {
  if ((stored as Partial<ControllerParameters>).stagePolls !== undefined) return stored;
  const { gainPpt, deadbandFrames, toleranceFrames, calmFrames, calmPolls, stepPpt } = stored;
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
    serviceBandFrames: deadbandFrames,
    setpointLimitFrames: toleranceFrames,
    firmFrames: toleranceFrames,
    yieldFrames: 32,
    memoryFrames: Math.min(MAX_SUM_FRAMES, 32 * (toleranceFrames + 1)),
    alarmFrames: deadbandFrames,
    driftShare: WHOLE_SHARE,
    walkLoad: 0,
    glitchPolls: 0,
    rejoinPolls: Math.ceil(calmPolls / 4),
    rejoinFrames: calmFrames,
    doubtPolls: calmPolls,
    resumeBandFrames: 0,
    resumeFrames: stored.guardFrames,
    overtimePolls: Math.min(MAX_POLLS - stored.settlePolls, stored.timeoutPolls + calmPolls),
    pullLimitFrames: calmFrames,
    strainFrames: stored.guardFrames,
    mergePolls: Math.min(MAX_POLLS, 8 * stored.probationPolls),
    farPullPolls: MAX_POLLS,
    longPullPolls: 0,
    unloadPolls: calmPolls,
    windupPpt: stepPpt === 0 ? stored.rangePpt : stored.windupPpt,
    stagePolls: [0],
    stageSlope: [gainPpt],
    stageGain: [gainPpt],
    stageErrorFrames: [stored.errorLimitFrames],
  };
}
