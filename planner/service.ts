/** The law in service, and the drift and steps that it rides out. */
import { planCalm, type Calm } from './calm.js';
import type { Choices } from './choices.js';
import { AMPLE_RATE, flawDrift, lifelongFlawDrift } from './drift.js';
import { framesPerDrift, framesPerRate, lawRatePerS, planLaw, type Law } from './law.js';
import type { Loop } from './loop.js';
import type { Noise } from './noise.js';
import { planRoom, type Room } from './room.js';

export interface Service extends Room, Calm {
  readonly law: Law;
  /** How fast the stated flaws move an oscillator, and what may come on top, a second. */
  readonly flawRate: number;
  readonly spareRate: number;
  /** How far it may move in all, on top of its warm-up and wander. */
  readonly spareDrift: number;
  /** The room that the stated flaws leave. */
  readonly spareFrames: number;
  readonly pullLimitFrames: number;
  /** The steps of one oscillator that stop no link, and that lose no frame. */
  readonly quietStep: number;
  readonly maxStep: number;
  /** The buffers are deep enough for rounding and the stated flaws. */
  readonly fits: boolean;
}

/** The lasting drift gets up to this share of the room, and its rate what is left. */
const DRIFT_SHARE = 2 / 3;
/** Stamped links need no room for unseen slips. */
const STAMPED_DRIFT_SHARE = 0.8;
const LEAST_DRIFT_SHARE = 1 / 4;
const LEAST_ROOM_FRAMES = 1;
/** A controller at the very end of its range could answer nothing more. */
const USABLE_RANGE_SHARE = 0.98;

export function planService(
  loop: Loop,
  choices: Choices,
  { gain, tauS, noise }: { gain: number; tauS: number; noise: Noise },
  bufferFrames: number,
): Service {
  const room = planRoom(loop, choices, noise, bufferFrames);
  const roomFrames = Math.max(LEAST_ROOM_FRAMES, room.roomFrames);
  const ratePerS = lawRatePerS(loop, tauS);
  const perRate = framesPerRate(loop, gain, ratePerS);
  const answerS = 2 / ratePerS;
  const flawRate = flawDrift(loop, answerS) / answerS;

  const driftShare = choices.stamps ? STAMPED_DRIFT_SHARE : DRIFT_SHARE;
  const driftFrames = Math.max(
    LEAST_DRIFT_SHARE * roomFrames,
    Math.min(driftShare * roomFrames, roomFrames - (flawRate + AMPLE_RATE) * perRate),
  );
  const flaws = lifelongFlawDrift(loop);
  const trims = choices.centring === 'reframe';
  const law = planLaw(loop, { gain, tauS, trims }, loop.drift + flaws, driftFrames);
  const perDrift = framesPerDrift(loop, law.lastingGain);

  // A larger pull could move the node's other links fast enough to pass for slips.
  const freeSpeedFrames = noise.speedFrames - noise.rippleFrames - noise.driftSpeedFrames;
  const kickFrames = freeSpeedFrames / (gain * loop.pollFrames);
  // A controller that has restarted follows by its pull alone, and may drift against all the others.
  const pullLimitFrames = Math.max(1, Math.floor(Math.min(kickFrames, roomFrames / 3)));
  const pulledRate = (pullLimitFrames * ratePerS * gain) / 2;
  const followedRate = Math.min((roomFrames - driftFrames) / perRate, loop.slewPerS / 8);
  const wholeRate = Math.max(0, followedRate - flawRate);
  // Above an ample rate, half is kept back for faults.
  const spareRate = Math.min(
    Math.max(Math.min(wholeRate, AMPLE_RATE), wholeRate / 2),
    Math.max(pulledRate - flawRate, pulledRate / 2),
  );
  const spareFrames = roomFrames - flaws * perDrift - flawRate * perRate;
  const quietStep = Math.min(
    (Math.max(0, spareFrames) * gain) / loop.response.peakGain,
    freeSpeedFrames / loop.pollFrames / 2,
  );
  return {
    ...room,
    ...planCalm(loop, { gain, tauS, noise }, roomFrames, flawRate + spareRate, quietStep),
    law,
    flawRate,
    spareRate,
    spareDrift: driftFrames / perDrift - flaws,
    spareFrames,
    pullLimitFrames,
    quietStep,
    maxStep: losslessStep(loop, noise, room),
    fits: room.roomFrames >= LEAST_ROOM_FRAMES && flawRate <= followedRate,
  };
}

/** A link at its guard band is stopped at the next poll, and must not have reached the end by then. */
function losslessStep(loop: Loop, { speedFrames }: Noise, { lastMoveFrames }: Room): number {
  // Nor could the network follow a larger one afterwards.
  const spareRange =
    USABLE_RANGE_SHARE * (loop.rangePpt / 1e12) * (1 - loop.scaleError) -
    2 * (loop.tolerance + loop.flaws.warmUpPpm / 1e6);
  return Math.max(0, Math.min(spareRange, (lastMoveFrames - speedFrames) / loop.pollFrames));
}
