/** The boot's timers, in a node's own polls. */
import { MAX_POLLS } from '../machines/index.js';
import type { ControllerSettings } from '../plant/network.js';
import type { Loop } from './loop.js';
import type { Settling } from './settling.js';

export interface Timing {
  readonly countingPolls: number;
  readonly dwellPolls: number;
  readonly joinPolls: number;
  readonly windowPolls: number;
  readonly timeoutPolls: number;
  readonly holdPolls: number;
  readonly settlePolls: number;
  readonly recoveryPolls: number;
  readonly calmPolls: number;
  readonly probationPolls: number;
  readonly reframePolls: number;
  /** The least dwell and hold that can be certified. */
  readonly neededDwellPolls: number;
  readonly neededHoldPolls: number;
  /** By then every node is operational. */
  readonly bootS: number;
  /** From the end of a failure until every link that is calm carries again. */
  readonly recoveryS: number;
}

/** Even the quickest network averages over about this long, to get below a frame's rounding. */
const SHORTEST_WINDOW_S = 0.5;
const WINDOWS_TO_TIMEOUT = 3;

/** ρ: any clock runs within 1 ± ρ of nominal, whatever its controller does. */
const clockError = (loop: Loop): number => loop.tolerance + loop.rangePpt / 1e12;

/** A timer lasts at least one poll. One that would overflow is refused elsewhere. */
const whole = (polls: number): number =>
  Math.max(1, Math.min(MAX_POLLS, Math.ceil(polls * (1 - 1e-12))));

export function planTiming(loop: Loop, settling: Settling, settings: ControllerSettings): Timing {
  const { pollS, skewS } = loop;
  const rho = clockError(loop);
  const atLeast = (seconds: number): number => whole((seconds * (1 + rho)) / pollS);
  const chosen = (seconds: number | undefined, planned: number): number =>
    seconds === undefined ? planned : whole(seconds / pollS);
  const longestS = (polls: number): number => (polls * pollS) / (1 - rho);
  const tauS = settling.timeConstantS;

  const countingPolls = whole(atLeast(skewS) + 1);
  const neededDwellPolls = atLeast(settling.firstS * dwellFactor(loop, settling, settings));
  const dwellPolls = chosen(settings.dwellS, neededDwellPolls);
  const windowPolls = chosen(
    settings.windowS,
    whole(2 ** Math.floor(Math.log2(Math.max(tauS, SHORTEST_WINDOW_S) / pollS))),
  );

  // The last node to latch starts a skew late, polls first a period later, and runs slow.
  // The first to reframe starts at once and runs fast.
  const latchPolls = countingPolls + dwellPolls + windowPolls;
  const neededHoldPolls = whole(atLeast(skewS + longestS(latchPolls + 1)) - latchPolls + 1);
  const holdPolls = chosen(settings.holdS, neededHoldPolls);

  // The first node to reframe must also wait out the last one's.
  const staggerPolls =
    atLeast(skewS + longestS(latchPolls + holdPolls + 1)) - latchPolls - holdPolls;
  const secondPolls = atLeast(settling.secondS) + dwellPolls - neededDwellPolls;
  // Nor may it hand over before a neighbour that needed every window to latch has reframed.
  const retryPolls = (WINDOWS_TO_TIMEOUT - 1) * windowPolls;
  const settlePolls = whole(Math.max(secondPolls, retryPolls) + staggerPolls);
  // What a user takes off the dwell goes to the timeout, so that stillness alone then decides.
  const timeoutPolls = whole(windowPolls + retryPolls + Math.max(0, neededDwellPolls - dwellPolls));

  // A late node that is followed at once must reframe early in its neighbours' second dwell.
  const latePolls = Math.floor(Math.min(dwellPolls, settlePolls) / 2) - timeoutPolls;
  const joinPolls = dwellPolls - Math.max(0, latePolls);

  const bootPolls = {
    reframe: latchPolls + holdPolls + settlePolls + windowPolls,
    pi: latchPolls,
    proportional: countingPolls + dwellPolls,
  }[settings.strategy];

  // A node that gives up on its boot must not carry until its neighbours' reframes have settled.
  const recoveryPolls = whole(Math.max(neededDwellPolls, holdPolls + settlePolls));
  const calmPolls = atLeast(Math.max(4 * tauS, SHORTEST_WINDOW_S));
  // A rebooted neighbour looks still just before its own reframe, so outlast its slowest boot.
  const probationPolls = whole(atLeast(longestS(bootPolls + timeoutPolls)) + calmPolls);

  return {
    countingPolls,
    dwellPolls,
    joinPolls,
    windowPolls,
    timeoutPolls,
    holdPolls,
    settlePolls,
    recoveryPolls,
    calmPolls,
    probationPolls,
    // Modes that circle a one-way cycle must die down between reframes, or reframing feeds them.
    reframePolls: atLeast(Math.max(loop.twoWay ? tauS / 2 : 2 * tauS, SHORTEST_WINDOW_S / 2)),
    neededDwellPolls,
    neededHoldPolls,
    bootS: skewS + longestS(bootPolls + 1),
    recoveryS: longestS(2 * (probationPolls + recoveryPolls + calmPolls)),
  };
}

/** The integral time of `pi` is near 2τ, the quickest for real modes. Circling modes need 4τ. */
export function integralShift(loop: Loop, { timeConstantS }: Settling): number {
  const polls = ((loop.twoWay ? 2 : 4) * timeConstantS) / loop.pollS;
  return Math.max(3, Math.min(28, Math.round(Math.log2(polls))));
}

/** An integrator's slowest mode decays in 2τ, or in its integral time if that is longer. */
function dwellFactor(loop: Loop, settling: Settling, { strategy }: ControllerSettings): number {
  if (strategy !== 'pi') return 1;
  const integralS = 2 ** integralShift(loop, settling) * loop.pollS;
  return 1.1 * Math.max(2, integralS / settling.timeConstantS);
}
