import type { RetiredParameters } from './retired.js';

export type Strategy = 'reframe' | 'proportional' | 'pi';

/** The constants of the datapath, all whole numbers. Ppt is parts per trillion of the frequency. */
export const parameterDescriptions = {
  gainPpt: 'k at its top: the correction for each frame of error',
  gainShift: 'the schedule holds the gain times 2^gainShift',
  reframeStage: "the schedule's first stage after the reframe",
  serviceStage: "the schedule's last stage, which has the top gain",
  absorbs: '1 if the ports absorb, and there is no reframe',
  rangePpt: 'the largest correction, either way',
  lastingRate: 'a·k for each poll, times 2^lastingShift',
  leakRate: 'ε for each poll, times 2^(lastingShift + 8)',
  lastingShift: 'the scale of those two',
  lastingLimitFrames: 'e is clamped to this before it is multiplied by lastingRate',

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
  trimPolls: 'the time after that in which u takes in the drift since the latch',
  errorLimitFrames: 'a larger error than this is no drift, and the trim leaves it',
  toleranceFrames: 'a port further than this from its midpoint at handover absorbs',

  guardFrames: 'a port stops carrying when it is further than this from its midpoint',
  placeFrames: 'no link starts to carry further than this from its midpoint',

  glitchPolls: 'a link that is back within this has only glitched',
  rejoinPolls: 'the calm that a link needs after a glitch or a slip',
  rejoinFrames: 'how far it may move in that time',
  doubtPolls: 'a link that slipped and has found no calm in this time is running off',
  probationPolls: 'a returning link is ignored for this long, which outlasts a boot',
  overtimePolls: 'how far that outlasts the reframe',
  recoveryPolls: 'a faulted node waits this long before it looks for calm',
  calmPolls: 'after a failure, a link must stay within calmFrames for this long',
  calmFrames: 'how far a link may move and still count as calm',
  pullLimitFrames: 'the most frames with which moving links may pull their node',
  mergePolls: 'a node that has pulled for this long stops its data and follows',

  stamped: "1 if links carry their senders' times",
  leadBandFrames: 'a lead within this does not move the time',
  leadLimitFrames: 'leads are clamped to this before they are added up',
  timeShift: 'the time moves by the sum of the leads over 2^timeShift',
  agreePolls: 'times that have not met after this long never will',

  stepPpt: 'one step of a stepped actuator; 0 for an ideal one',
  maxStepsPerPoll: 'the most steps that one poll may send',
  windupPpt: 'a target further than this from the correction has outrun the actuator',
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

/** What the datapath reads. */
export type LiveParameters = Readonly<Record<ParameterName, number>> &
  Readonly<Record<TableName, readonly number[]>> & { readonly strategy: Strategy };

/** Everything that a controller is configured with. `plan` derives it. */
export type ControllerParameters = LiveParameters & RetiredParameters;

/** A frame is 2^FINE_SHIFT of the units in which a link's mean is kept. */
export const FINE_SHIFT = 8;

/** u is divided by 2^this before it is multiplied by `leakRate`. */
export const LEAK_SHIFT = 8;

/** An offset and a proportional term of this size each still add up within 32 bits. */
export const MAX_RANGE_PPT = 1_000_000_000;

/** Sums of frames saturate here, so that adding two of them cannot overflow. */
export const MAX_SUM_FRAMES = 2 ** 29;

/** Timers count down from at most this. */
export const MAX_POLLS = 2 ** 31 - 1;
