import { MAX_SUM_FRAMES, type ControllerParameters } from '../machines/index.js';
import type { Bounds } from './bounds.js';
import type { Loop, PlanRequest } from './loop.js';
import type { Settling } from './settling.js';
import { integralShift, type Timing } from './timing.js';

/** Everything that the planner has worked out. */
export interface Design {
  readonly request: PlanRequest;
  readonly loop: Loop;
  readonly gainPpt: number;
  readonly settling: Settling;
  readonly timing: Timing;
  readonly bounds: Bounds;
}

/** No two live clocks differ by this much: twice the widest range, and as much again for faults. */
const LIVE_SPREAD = 4000e-6;
const MOST_SHIFT = 28;

/**
 * The fastest drift of every oscillator, in any direction, that takes up no more than `roomFrames`.
 * Between two reframes, drift ρ puts a link (ρ·period/k)·‖M(0)‖ out. The overshoot is less than as
 * much again.
 */
export function driftPptPerS({ loop, gainPpt, timing }: Design, roomFrames: number): number {
  const periodS = timing.reframePolls * loop.pollS;
  const ratePptPerS = (roomFrames * gainPpt) / (2 * loop.response.staticGain * periodS);
  return Math.min(ratePptPerS, (loop.slewPerS * 1e12) / 8);
}

export function toParameters(design: Design): ControllerParameters {
  const { request, loop, gainPpt, settling, timing, bounds } = design;
  const { rangePpt, stepPpt } = loop;
  const meanShift = Math.min(MOST_SHIFT, Math.floor(Math.log2(timing.windowPolls)));
  const frames = (value: number): number => Math.min(MAX_SUM_FRAMES, Math.ceil(value));

  const periodS = timing.reframePolls * loop.pollS;
  const nudgePptPerS = driftPptPerS(design, Math.max(1, bounds.driftRoomFrames));
  const nudgeLimitPpt = Math.min(rangePpt, nudgePptPerS * periodS);
  // A nudge takes out at most half of the difference that it measured. And if the far end follows
  // this node, the move that a nudge causes must not call for another before the link counts as calm.
  const slowestS = Math.max(2 * periodS, timing.calmPolls * loop.pollS);
  const nudgeGainPpt = Math.max(
    1,
    Math.floor(Math.min(gainPpt / 2, nudgeLimitPpt, 1e12 / (loop.nominalHz * slowestS))),
  );

  return {
    strategy: request.controller.strategy,
    gainPpt,
    rangePpt,
    // Enough to swing from one end of the range to the other, as far as 32 bits allow.
    errorLimitFrames: Math.min(
      frames((2 * rangePpt) / gainPpt),
      Math.floor((2 ** 31 - 1 - Math.max(rangePpt, 2 ** MOST_SHIFT)) / gainPpt),
    ),
    counterBits: request.links.counterBits,
    jumpFrames: Math.ceil(LIVE_SPREAD * loop.pollFrames) + 2,

    countingPolls: timing.countingPolls,
    dwellPolls: timing.dwellPolls,
    joinPolls: timing.joinPolls,
    windowPolls: timing.windowPolls,
    marginFrames: frames(request.controller.marginFrames ?? bounds.neededMarginFrames),
    timeoutPolls: timing.timeoutPolls,
    meanShift,
    meanPolls: 2 ** meanShift,
    holdPolls: timing.holdPolls,
    settlePolls: timing.settlePolls,
    toleranceFrames: frames(bounds.toleranceFrames),

    guardFrames: frames(bounds.guardFrames),
    reframePolls: timing.reframePolls,
    deadbandFrames: frames(bounds.deadbandFrames),
    probationPolls: timing.probationPolls,
    recoveryPolls: timing.recoveryPolls,
    calmPolls: timing.calmPolls,
    calmFrames: frames(bounds.deadbandFrames + 1),
    nudgeBandFrames: frames(bounds.deadbandFrames + Math.max(1, bounds.roomFrames - 1)),
    nudgeGainPpt,
    nudgeLimitFrames: Math.max(1, Math.floor(nudgeLimitPpt / nudgeGainPpt)),

    stagePolls: [timing.dwellPolls],
    stageSlope: [gainPpt],
    stageGain: [gainPpt],
    stageErrorFrames: [MAX_SUM_FRAMES],

    stepPpt,
    maxStepsPerPoll: loop.maxStepsPerPoll,
    windupPpt: Math.min(rangePpt, 2 * gainPpt * loop.degree + stepPpt * loop.maxStepsPerPoll),
    integralShift: integralShift(loop, settling),
  };
}
