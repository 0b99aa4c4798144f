/** A node's windows in service, and the drift and steps that it rides out. */
import { planStillness, rejoinTimeS } from './calm.js';
import { flawDrift } from './drift.js';
import { planEndurance, type Endurance } from './endurance.js';
import type { Loop } from './loop.js';
import { driftExcessFrames, hasRoom, pullFrames, quietStepOf, type Load } from './margins.js';
import { bandsOf, trendShiftOf, type Noise } from './thresholds.js';

export interface Service extends Load, Endurance {
  readonly periodS: number;
  readonly trendShift: number;
  readonly calmFrames: number;
  readonly calmS: number;
  readonly rejoinFrames: number;
  readonly rejoinS: number;
  readonly quietStep: number;
  /** How far beyond its band a drift holds a link on average, once the overshoot has died away. */
  readonly meanExcessFrames: number;
  /** The drift that the stated flaws amount to, and what may come on top, a second. */
  readonly flawRate: number;
  readonly spareRate: number;
  /** How much one reframe may have to take in from a link, for the stated flaws alone. */
  readonly flawKickFrames: number;
  /** The buffers are deep enough for rounding and the stated flaws. */
  readonly fits: boolean;
}

const SHORTEST_PERIOD_S = 0.1;
/** Twice a quick warm-up. Of any more, half is kept back for the slower graph that a failure leaves. */
const AMPLE_DRIFT_RATE = 0.04e-6;

export function planService(
  loop: Loop,
  gain: number,
  tauS: number,
  noise: Noise,
  bufferFrames: number,
): Service {
  const { staticGain } = loop.response;
  const bands = bandsOf(loop, noise, bufferFrames);
  const roomFrames = Math.max(1, bands.roomFrames);
  const stillness = planStillness(loop, gain, tauS, noise, roomFrames);
  const { freeFrames, readFrames, calmS } = stillness;
  // Modes that circle a one-way cycle must die down between reframes, or reframing feeds them.
  const periodS = Math.max(
    loop.twoWay ? tauS / 2 : 2 * tauS,
    SHORTEST_PERIOD_S,
    stillness.settledS,
  );

  const excessFrames = driftExcessFrames(loop, noise, bands);
  const endurance = planEndurance(loop, gain, noise, bands, excessFrames);
  const load = { ...bands, ...endurance, excessFrames };
  const pullLimitFrames = pullFrames(loop, noise, load, (loop.slewPerS * periodS) / gain);
  const quietStep = quietStepOf(loop, gain, noise, bands.driftRoomFrames - endurance.slackFrames);

  // Between two reframes, drift ρ puts a link (ρ·period/k)·‖M(0)‖ out. The overshoot is less than
  // as much again. A band leaves a one-way link slack, and other links must then take its share.
  const framesAfter = (rate: number, spanS: number): number => (rate * staticGain * spanS) / gain;
  const overshoot = loop.twoWay ? 2 : 4;
  const followedRate = Math.min(
    (excessFrames * gain) / (overshoot * staticGain * periodS),
    loop.slewPerS / 8,
  );
  const answerS = 4 * Math.max(tauS, periodS);
  const flawRate = flawDrift(loop, answerS) / answerS;
  // A faulted node does not reframe, so drift moves its links, and they must still count as calm.
  const calmRate = (freeFrames + 1) / framesAfter(1, calmS);
  const wholeRate = Math.max(0, Math.min(followedRate - flawRate, calmRate));
  // A controller that has restarted follows by its pull alone, and may drift against all the others.
  const pulledRate = (pullLimitFrames * gain) / (2 * periodS);
  const spareRate = Math.min(
    Math.max(Math.min(wholeRate, AMPLE_DRIFT_RATE), wholeRate / 2),
    Math.max(pulledRate - flawRate, pulledRate / 2),
  );
  const rate = flawRate + spareRate;

  const rejoinS = rejoinTimeS(loop, stillness, rate);
  const rejoinSpanFrames = loop.nominalHz * rejoinS;
  return {
    ...load,
    pullLimitFrames,
    periodS,
    trendShift: trendShiftOf(loop, noise, periodS, framesAfter(flawRate, periodS)),
    calmFrames:
      readFrames + Math.max(1, Math.ceil(rate * framesAfter(1, calmS)) - (freeFrames - 1)),
    calmS,
    // Where a slip can be large and pass unseen, the speed that it leaves must count as calm.
    rejoinFrames: Math.max(
      readFrames + 1,
      Math.floor(Math.min(roomFrames / 4, 3 * noise.slipFrames * gain * rejoinSpanFrames)),
      // So must a quiet step, which no link answers if the glitch has cut its node off.
      Math.floor(Math.min(roomFrames, readFrames + quietStep * rejoinSpanFrames)),
    ),
    rejoinS,
    quietStep,
    meanExcessFrames: framesAfter(rate, periodS),
    flawRate,
    spareRate,
    flawKickFrames: 2 * overshoot * framesAfter(flawRate, periodS),
    fits: hasRoom(loop, noise, bands) && flawRate <= followedRate && endurance.spareDrift >= 0,
  };
}
