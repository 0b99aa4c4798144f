export type Strategy = 'reframe' | 'proportional' | 'pi';

/** The constants of the datapath, all whole numbers. Ppt is parts per trillion of the frequency. */
export const parameterDescriptions = {
  gainPpt: 'k: the correction for each frame of error',
  rangePpt: 'the largest correction, either way',
  errorLimitFrames: 'the error is clamped to this before it is multiplied by the gain',
  counterBits: 'the width at which the counters wrap',
  jumpFrames: 'a live link cannot move further than this in one poll',

  countingPolls: 'the time allowed for links to come up',
  dwellPolls: 'the wait for proportional control to settle',
  joinPolls: 'a late link is followed at once while more of the dwell than this is left',
  windowPolls: 'the links must stay within the margin for this long',
  marginFrames: 'how far a link may move in a window and still count as still',
  timeoutPolls: 'the longest wait for a still window',
  meanShift: 'the correction is averaged over 2^meanShift polls',
  meanPolls: '2^meanShift',
  holdPolls: 'the wait between latching and reframing',
  settlePolls: 'the wait for the buffers to return after the reframe',
  toleranceFrames: 'a port further than this from its midpoint at handover absorbs the remainder',

  guardFrames: 'a port stops carrying before it is further than this from its midpoint',
  reframePolls: 'the time between chances to reframe again while carrying data',
  deadbandFrames: 'reframing again takes in only what a link has moved beyond this',
  probationPolls: 'a returning link is ignored for this long, which outlasts a boot',
  recoveryPolls: 'a faulted node waits this long before it looks for calm',
  calmPolls: 'after a failure, a link must stay within calmFrames for this long',
  calmFrames: 'how far a link may move and still count as calm',
  nudgeBandFrames: 'the deadband of a node that is nudging',
  nudgeGainPpt: 'the nudge for each frame that a link moves after its probation',
  nudgeLimitFrames: 'the most frames that count towards one nudge',

  stepPpt: 'one step of a stepped actuator; 0 for an ideal one',
  maxStepsPerPoll: 'the most steps that one poll may send',
  windupPpt: 'how far a recovering node may ask for more than its stepped actuator has reached',
  integralShift: 'pi only: the integral time is 2^integralShift polls',
} as const;

export type ParameterName = keyof typeof parameterDescriptions;

/** The gain schedule, with an entry in each table for each stage. */
export const tableDescriptions = {
  stagePolls: 'how long the stage lasts',
  stageSlope: 'how far the scaled gain rises at each poll',
  stageGain: 'the scaled gain stops rising here',
  stageErrorFrames: 'the largest error that the plan expects in the stage',
} as const;

export type TableName = keyof typeof tableDescriptions;

/** Everything that a controller is configured with. `plan` derives it. */
export type ControllerParameters = Readonly<Record<ParameterName, number>> &
  Readonly<Record<TableName, readonly number[]>> & { readonly strategy: Strategy };

/** An offset and a proportional term of this size each still add up within 32 bits. */
export const MAX_RANGE_PPT = 1_000_000_000;

/** Sums of frames saturate here, so that adding two of them cannot overflow. */
export const MAX_SUM_FRAMES = 2 ** 29;

/** Timers count down from at most this. */
export const MAX_POLLS = 2 ** 31 - 1;
