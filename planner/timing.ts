/** The controller's timers, in a node's own polls. */
import { MAX_POLLS } from '../machines/index.js';
import type { ControllerSettings } from '../plant/network.js';
import type { Choices } from './choices.js';
import { AMPLE_RATE, answerableDrift, bootDrift, flawDrift, loneFactor, swing } from './drift.js';
import { framesPerDrift, framesPerRate } from './law.js';
import type { Loop } from './loop.js';
import { bootRoundingFrames, type Noise } from './noise.js';
import type { Service } from './service.js';
import type { Settling } from './settling.js';

export interface BootTiming {
  readonly countingPolls: number;
  readonly dwellPolls: number;
  readonly windowPolls: number;
  readonly timeoutPolls: number;
  readonly holdPolls: number;
  readonly settlePolls: number;
  readonly trimPolls: number;
  /** How far apart the nodes' reframes may be. */
  readonly staggerPolls: number;
  readonly bootPolls: number;
  /** The least dwell and hold that can be certified. */
  readonly neededDwellPolls: number;
  readonly neededHoldPolls: number;
  /** How far drift can move a link in a window, and how far a still link may move in all. */
  readonly windowFrames: number;
  readonly marginFrames: number;
  readonly neededMarginFrames: number;
  /** By then every node is operational. */
  readonly bootS: number;
  /** The drift that the boot allows for on top of the stated flaws, a second. */
  readonly driftRate: number;
  /** How far both together can move an oscillator during the boot. */
  readonly drift: number;
  /** The time in which trimming shrinks an offset by a factor of e. */
  readonly foldS: number;
  /** How far out that drift can have put a link when trimming begins. */
  readonly driftedFrames: number;
  /** How much of that is left at handover. */
  readonly leftFrames: number;
}

/** With a fixed gain, even the quickest network averages over about this long. */
const SHORTEST_WINDOW_S = 0.5;
const SHORTEST_PLANNED_WINDOW_S = 0.1;
const WINDOWS_TO_TIMEOUT = 3;

/** A timer lasts at least one poll. One that would overflow is refused elsewhere. */
export const whole = (polls: number): number =>
  Math.max(1, Math.min(MAX_POLLS, Math.ceil(polls * (1 - 1e-12))));

/** ρ: any clock runs within 1 ± ρ of nominal, whatever its controller does. */
export const clockError = (loop: Loop): number =>
  loop.tolerance + loop.flaws.warmUpPpm / 1e6 + (loop.rangePpt / 1e12) * (1 + loop.scaleError);

/** The polls that last `seconds` even on the fastest clock. */
export const pollsFor = (loop: Loop, seconds: number): number =>
  whole((seconds * (1 + clockError(loop))) / loop.pollS);

/** How long `polls` last on the slowest clock. */
export const longestS = (loop: Loop, polls: number): number =>
  (polls * loop.pollS) / (1 - clockError(loop));

export function planBootTiming(
  loop: Loop,
  gain: number,
  noise: Noise,
  settling: Settling,
  service: Service,
  { schedule, centring, mismatchFrames, bearableFrames, stamps }: Choices,
  settings: ControllerSettings,
): BootTiming {
  const { pollS } = loop;
  const skewS = loop.skewS + loop.flaws.pollJitterUs / 1e6;
  const chosen = (seconds: number | undefined, planned: number): number =>
    seconds === undefined ? planned : whole(seconds / pollS);
  const tauS = settling.timeConstantS;

  const countingPolls = whole(pollsFor(loop, skewS) + 1);
  const neededDwellPolls = pollsFor(
    loop,
    Math.max(settling.firstS * dwellFactor(loop, settling, settings), stamps?.agreeS ?? 0),
  );
  const dwellPolls = chosen(settings.dwellS, neededDwellPolls);
  // Drift builds up through the last window, so a scheduled boot keeps it short.
  // A node that reboots with one input left settles slowly. If it absorbs, only its window can tell.
  const loneS = centring === 'absorb' ? 1 / (gain * loop.nominalHz) : 0;
  const briefS = Math.max(SHORTEST_PLANNED_WINDOW_S, loop.twoWay ? tauS / 2 : 2 * tauS);
  const windowS =
    schedule === 'fixed' ? Math.max(tauS, SHORTEST_WINDOW_S) : Math.max(briefS, 8 * pollS, loneS);
  const windowPolls = chosen(settings.windowS, whole(2 ** Math.floor(Math.log2(windowS / pollS))));

  // The last node to latch starts a skew late, polls first a period later, and runs slow.
  // The first to reframe starts at once and runs fast.
  const behindPolls = (polls: number): number =>
    pollsFor(loop, skewS + longestS(loop, polls + 1)) - polls;
  const latchPolls = countingPolls + dwellPolls + windowPolls;
  const neededHoldPolls = whole(behindPolls(latchPolls) + 1);
  const holdPolls = chosen(settings.holdS, neededHoldPolls);

  // The first node to reframe must also wait out the last one's.
  const staggerPolls = behindPolls(latchPolls + holdPolls);
  const secondPolls = pollsFor(loop, settling.secondS) + dwellPolls - neededDwellPolls;
  // Nor may it hand over before a neighbour that needed every window to latch has reframed.
  const retryPolls = (WINDOWS_TO_TIMEOUT - 1) * windowPolls;
  const settlePolls = whole(Math.max(secondPolls, retryPolls) + staggerPolls);
  // What a user takes off the dwell goes to the timeout, so that stillness alone then decides.
  const timeoutPolls = whole(windowPolls + retryPolls + Math.max(0, neededDwellPolls - dwellPolls));

  // Trimming towards zeros that disagree would shift the frequency.
  const reframes = settings.strategy === 'reframe' && centring === 'reframe';
  const agrees = reframes && mismatchFrames <= bearableFrames;
  const spanS = longestS(loop, latchPolls + holdPolls + (reframes ? settlePolls : 0));
  const latchedS = longestS(loop, windowPolls + holdPolls + settlePolls);
  const framesFor = (drift: number): number =>
    (drift * loop.response.staticGain * loneFactor(loop)) / gain;
  // The trim lasts until what the stated flaws have added since the latch is down to a frame.
  // If a further drift would make ports absorb, it lasts a little in any case.
  const foldS = Math.max(2 * tauS, 1 / service.law.ratePerS);
  const foldsS = (ratio: number): number => foldS * Math.log(Math.max(1, ratio));
  const tolerableFrames = Math.max(1, service.toleranceFrames - 1);
  const ampleFrames = schedule === 'planned' ? framesFor(AMPLE_RATE * latchedS) : 0;
  const flawsS = foldsS(framesFor(flawDrift(loop, latchedS)));
  const ampleS = Math.min(2 * briefS, foldsS(ampleFrames / tolerableFrames));
  const trimS = agrees ? Math.max(flawsS, ampleS) : 0;
  const trimPolls = trimS > 0 ? Math.min(pollsFor(loop, trimS), MAX_POLLS - settlePolls) : 0;
  const leftShare = Math.exp(-trimS / foldS);

  // Wander evens out over a few windows, but a cycle may be quicker than that.
  const [watchS, evenS] = [windowPolls * pollS, 8 * briefS];
  const perDrift = loop.response.staticGain / gain;
  const flawFrames = perDrift * ((flawDrift(loop, evenS) * watchS) / evenS + swing(loop, watchS));
  const stillFrames = bootRoundingFrames(noise) + 4 * loop.flaws.jitterFrames + flawFrames;
  const stillRate = ((settings.marginFrames ?? Infinity) - stillFrames) / (perDrift * watchS);

  // Any further drift must be one that the actuator can answer, and that no port need absorb.
  const answerable = answerableDrift(loop, gain) - flawDrift(loop, latchedS);
  const tolerable = tolerableFrames / framesFor(leftShare);
  const reframedRate = agrees ? Math.min(answerable, tolerable) / latchedS : 0;
  // A node that hands over a skew before its neighbours must hold their drift by itself.
  const aloneRate =
    (service.roomFrames * gain) / (4 * loop.response.staticGain * skewS) - service.flawRate;
  const mostRate = centring === 'absorb' ? Infinity : schedule === 'planned' ? reframedRate : 0;
  const driftRate = Math.max(
    0,
    Math.min(service.spareRate, bootDrift(loop) / spanS, mostRate, aloneRate, stillRate),
  );
  const driftIn = (seconds: number): number => driftRate * seconds + flawDrift(loop, seconds);
  const rateFrames = perDrift * driftRate * watchS;
  const driftedFrames = framesFor(driftIn(latchedS));
  // A trim leaves what the law does: a little of the drift so far, and a lag behind its rate.
  const lagFrames =
    (service.flawRate + driftRate) * framesPerRate(loop, gain, service.law.ratePerS);
  const lastingFrames =
    driftIn(latchedS) * framesPerDrift(loop, service.law.lastingGain) + lagFrames;

  const bootPolls = {
    reframe: latchPolls + holdPolls + (reframes ? settlePolls : 0) + trimPolls + windowPolls,
    pi: latchPolls,
    proportional: countingPolls + dwellPolls,
  }[settings.strategy];
  const bootS = skewS + longestS(loop, bootPolls + 1);
  return {
    countingPolls,
    dwellPolls,
    windowPolls,
    timeoutPolls,
    holdPolls,
    settlePolls,
    trimPolls,
    staggerPolls,
    bootPolls,
    neededDwellPolls,
    neededHoldPolls,
    bootS,
    windowFrames: flawFrames + rateFrames,
    marginFrames: settings.marginFrames ?? Math.ceil(stillFrames + rateFrames),
    neededMarginFrames: Math.ceil(stillFrames),
    driftRate,
    drift: driftIn(bootS),
    foldS,
    driftedFrames,
    leftFrames: leftShare * driftedFrames + (trimPolls > 0 ? lastingFrames : 0),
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

/** A late poll makes one gap this much longer, and the next as much shorter. */
export const lateFrames = ({ flaws, nominalHz }: Loop): number =>
  (flaws.pollJitterUs * nominalHz) / 1e6;
