export type Strategy = 'reframe' | 'proportional' | 'pi';

/** The constants of the datapath, all whole numbers. Ppt is parts per trillion of the frequency. */
export const parameterDescriptions = {
  gainPpt: 'k at its top: the correction for each frame of error',
  gainShift: 'the schedule holds the gain times 2^gainShift',
  reframeStage: "the schedule's first stage after the reframe",
  serviceStage: "the schedule's last stage, which has the top gain",
  absorbs: '1 if the ports absorb, and there is no reframe',
  rangePpt: 'the largest correction, either way',
  errorLimitFrames: 'frames are clamped to this before they are multiplied by the top gain',

  counterBits: 'the width at which the counters wrap',
  jumpFrames: 'a live link cannot move further than this in one poll',
  lockFrames: 'nor further than this in a poll of the lock',
  jitterFrames: 'the most whole frames that jitter adds to a reading',
  trendShift: "a link's mean is over about 2^trendShift polls",
  smoothShift: 'the same, or 0 if that mean lags too far for a slip to be judged by it',
  slipFine: 'a reading further than this from the mean, in 256ths of a frame, is a slip',

  countingPolls: 'the time allowed for links to come up',
  dwellPolls: 'the wait for proportional control to settle',
  windowPolls: 'the links must stay within the margin for this long',
  marginFrames: 'how far a link may move in a window and still count as still',
  timeoutPolls: 'the longest wait for a still window',
  meanShift: 'the correction is averaged over 2^meanShift polls',
  meanPolls: '2^meanShift',
  holdPolls: 'the wait between latching and reframing',
  settlePolls: 'the wait for the buffers to return after the reframe',
  trimPolls: 'the time after that for reframing again, before handover',
  toleranceFrames: 'a port further than this from its midpoint at handover absorbs',

  guardFrames: 'a port stops carrying when it is further than this from its midpoint',
  reframePolls: 'the period: the time between chances to reframe again',
  deadbandFrames: "a link's band in the boot: reframing again takes in only what lies beyond it",
  serviceBandFrames: "a link's band while it carries",
  setpointLimitFrames: 'no setpoint gives way further than this from the midpoint',
  firmFrames: 'nor further than this, unless its link shows that bands disagree',
  yieldFrames:
    'a setpoint gives way once reframing has taken in this much for each frame that it is out',
  memoryFrames: 'the most that a link remembers having taken in; more is a walk',
  alarmFrames: 'after an excess beyond this, a setpoint gives way at once for some periods more',
  driftShare: 'no drift keeps a link below its band in more of the periods than this, in 128ths',
  walkLoad: 'no drift holds a link further beyond its band on average, in 1,024ths of a frame',

  glitchPolls: 'a link that is back within this has only glitched',
  rejoinPolls: 'the calm that a link needs after a glitch or a slip',
  rejoinFrames: 'how far it may move in that time',
  doubtPolls: 'a link that slipped and has found no calm in this time is running off',
  resumeBandFrames: 'after a restart, a pull is taken in once a link has moved further than this',
  resumeFrames: 'a link that then moves further than this is ignored',
  probationPolls: 'a returning link is ignored for this long, which outlasts a boot',
  overtimePolls: 'how far that outlasts the reframe',
  recoveryPolls: 'a faulted node waits this long before it looks for calm',
  calmPolls: 'after a failure, a link must stay within calmFrames for this long',
  calmFrames: 'how far a link may move and still count as calm',
  pullLimitFrames: 'the most frames with which moving links may pull their node',
  strainFrames: 'a link whose setpoint and excess add up to more has no room for a pull',
  mergePolls: 'a node that has pulled for this long stops its data and follows',
  farPullPolls: 'a link that moves fast pulls only once less than this of that time is left',
  longPullPolls: 'with less than this of that time left, the pull has loaded other links',
  unloadPolls: 'the calm that a link then needs',

  stepPpt: 'one step of a stepped actuator; 0 for an ideal one',
  maxStepsPerPoll: 'the most steps that one poll may send',
  windupPpt: 'how far a faulted node may ask for more than its correction',
  lockWindupPpt: 'the same in the lock; 0 if the lock forgets nothing',
  integralShift: 'pi only: the integral time is 2^integralShift polls',
} as const;

export type ParameterName = keyof typeof parameterDescriptions;

/** The gain schedule, with an entry in each table for each stage. */
export const tableDescriptions = {
  stagePolls: 'how long the stage lasts; 0 is until the chart moves on',
  stageSlope: 'how far the scaled gain rises at each poll',
  stageGain: 'the scaled gain stops rising here',
  stageErrorFrames: 'the largest error that the plan expects in the stage',
} as const;

export type TableName = keyof typeof tableDescriptions;

/** Everything that a controller is configured with. `plan` derives it. */
export type ControllerParameters = Readonly<Record<ParameterName, number>> &
  Readonly<Record<TableName, readonly number[]>> &
  RetiredParameters & { readonly strategy: Strategy };

/** The datapath reads none of these. Plans still give them, for programs that do. */
export interface RetiredParameters {
  /** @deprecated 0: a late link is followed at any time in the dwell. */
  readonly joinPolls: number;
  /** @deprecated The furthest that a link's band reaches from its midpoint. */
  readonly nudgeBandFrames: number;
  /** @deprecated The same as `gainPpt`. */
  readonly nudgeGainPpt: number;
  /** @deprecated The same as `pullLimitFrames`. */
  readonly nudgeLimitFrames: number;
}

/** A frame is 2^FINE_SHIFT of the units in which a link's mean is kept. */
export const FINE_SHIFT = 8;

/** Shares of the recent periods are counted out of this. */
export const WHOLE_SHARE = 128;

/** A link's suspicion is a mean over about 2^this periods. */
export const SUSPICION_SHIFT = 3;

/** What an excess too large for a drift adds to it, so that the last frames of that excess count too. */
export const ALARM = 2 * WHOLE_SHARE;

/** A link's load is its mean excess over about 2^this periods. */
export const LOAD_SHIFT = 6;

/** A frame is 2^this of the units in which a load is kept. */
export const LOAD_FINE_SHIFT = 10;

/** A setpoint gives way by a frame, and by one more for each 2^this of the link's excess. */
export const STRIDE_SHIFT = 4;

/** An offset and a proportional term of this size each still add up within 32 bits. */
export const MAX_RANGE_PPT = 1_000_000_000;

/** Sums of frames saturate here, so that adding two of them cannot overflow. */
export const MAX_SUM_FRAMES = 2 ** 29;

/** Timers count down from at most this. */
export const MAX_POLLS = 2 ** 31 - 1;
