/** What a node in service takes for noise, and how it shares out its buffers. All are in frames. */
import { FINE_SHIFT, MAX_SUM_FRAMES } from '../machines/index.js';
import type { Choices } from './choices.js';
import type { Loop } from './loop.js';
import { planSurge, type Surge } from './surge.js';

export interface Noise extends Surge {
  /** What a stepped actuator adds to a phase between polls. */
  readonly rippleFrames: number;
  /** Every link's midpoint is taken at one phase, so the two ends of a cable round alike. */
  readonly inPhase: boolean;
  readonly jitterFrames: number;
  readonly smoothShift: number;
  /** What the jitter leaves in a link's offset after smoothing. */
  readonly leftoverFrames: number;
  /** The jitter that no mean takes out: all of it, or none. */
  readonly rawFrames: number;
  /** The most that control alone moves a link in one poll. */
  readonly speedFrames: number;
  readonly slipFrames: number;
  /** The most that one reframe may take in from a link, and no move look like a slip. */
  readonly kickFrames: number;
  /** The fastest that a link can run into its guard band without being taken for a slip. */
  readonly creepFrames: number;
  readonly deadbandFrames: number;
  /** What a band adds for flaws that keep moving a link, since each time out of it leaves some rounding. */
  readonly swayFrames: number;
}

/** How a buffer is shared out, from its midpoint to its end. */
export interface Bands {
  readonly toleranceFrames: number;
  readonly serviceBandFrames: number;
  /** The furthest that a band reaches, once its setpoint has given way. */
  readonly reachFrames: number;
  readonly guardFrames: number;
  /** How far a link may go beyond that reach and still carry. */
  readonly roomFrames: number;
  /** What is left of that for following a drift or a step. */
  readonly driftRoomFrames: number;
  readonly pullLimitFrames: number;
}

/** One reframe may always take in this much from a link, and its mean may always lag by this. */
const USUAL_KICK_FRAMES = 4;
const LEAST_LAG_FRAMES = 0.4;
const [LEAST_SMOOTH_SHIFT, MOST_SMOOTH_SHIFT] = [3, 5];

/** A threshold as the datapath holds it. */
export const wholeFrames = (frames: number): number => Math.min(MAX_SUM_FRAMES, Math.ceil(frames));

/** `kickFrames` is how much one reframe must be able to take in from a link. */
export function noiseOf(
  loop: Loop,
  { centring }: Choices,
  gain: number,
  kickFrames = USUAL_KICK_FRAMES,
): Noise {
  const { degree, pollFrames, scaleError, flaws } = loop;
  const jitter = flaws.jitterFrames;
  const rippleFrames = (loop.stepPpt * pollFrames) / 1e12;
  const loopFrames = gain * degree * pollFrames * (1 + scaleError);

  // A mean lags a moving link, and is of use only while that lag stays within a frame.
  const shift = Math.min(
    MOST_SMOOTH_SHIFT,
    Math.floor(-Math.log2(kickFrames * loopFrames + rippleFrames)),
  );
  const smoothShift = jitter > 0 && shift >= LEAST_SMOOTH_SHIFT ? shift : 0;
  const inPhase = loop.skewS === 0 && centring === 'reframe';
  const swayFrames = Math.floor((kickFrames - USUAL_KICK_FRAMES) / 4);
  const common = {
    rippleFrames,
    inPhase,
    jitterFrames: Math.ceil(jitter),
    smoothShift,
    swayFrames,
  };
  if (smoothShift === 0) {
    const speedFrames = loopFrames * (2 * jitter + 1 + 2 * kickFrames) + 2 * rippleFrames;
    const slipFrames = Math.ceil(2 * jitter + speedFrames);
    const deadbandFrames = 1 + Math.round(2 * rippleFrames) + Math.ceil(jitter);
    return {
      ...common,
      ...planSurge(loop, gain, smoothShift, slipFrames),
      leftoverFrames: jitter,
      rawFrames: jitter,
      speedFrames,
      slipFrames,
      kickFrames: kickFrames + (slipFrames - 2 * jitter - speedFrames) / (2 * loopFrames),
      creepFrames: slipFrames + 1,
      deadbandFrames,
    };
  }

  // Five standard deviations of a mean of readings that are uniform within ±(J + ½).
  const leftoverFrames = (5 * (jitter + 0.5)) / Math.sqrt(3 * 2 ** (smoothShift + 1));
  const speedFrames = Math.max(
    kickFrames * loopFrames + rippleFrames,
    LEAST_LAG_FRAMES / 2 ** smoothShift,
  );
  const slipFine = Math.ceil(
    (jitter + 1 + leftoverFrames + speedFrames * 2 ** smoothShift) * 2 ** FINE_SHIFT,
  );
  const deadbandFrames = Math.max(1, Math.ceil(leftoverFrames));
  return {
    ...common,
    ...planSurge(loop, gain, smoothShift, slipFine / 2 ** FINE_SHIFT + common.jitterFrames),
    leftoverFrames,
    rawFrames: 0,
    speedFrames,
    slipFrames: slipFine / 2 ** FINE_SHIFT,
    kickFrames: (speedFrames - rippleFrames) / loopFrames,
    creepFrames: 1,
    deadbandFrames,
  };
}

/**
 * Jitter that ports absorbed, or that reframing took in, would add up along a line. So a link has
 * a mean even where that cannot judge slips, unless the flaws move it further in a period than jitter does.
 */
export function trendShiftOf(
  { pollS }: Loop,
  { rawFrames, smoothShift }: Noise,
  periodS: number,
  flawFrames: number,
): number {
  if (rawFrames === 0 || flawFrames > rawFrames + 1) return smoothShift;
  return Math.min(MOST_SMOOTH_SHIFT, Math.floor(Math.log2(periodS / pollS / 2)));
}

export function bandsOf(loop: Loop, noise: Noise, bufferFrames: number): Bands {
  const { jitterFrames, deadbandFrames } = noise;
  const { staticGain } = loop.response;
  const lastMoveFrames = Math.max(noise.creepFrames, noise.unseenMoveFrames);
  const guardFrames = Math.max(0, Math.floor(bufferFrames / 2) - jitterFrames - lastMoveFrames);
  const usableFrames = guardFrames - jitterFrames;
  const nearFrames = Math.min(Math.floor(bufferFrames / 8), usableFrames);
  // A link may rejoin while its partner is at the guard band. Their two bands must span that.
  const reachFrames = Math.max(
    deadbandFrames,
    nearFrames,
    Math.floor(guardFrames / 2),
    Math.ceil(usableFrames / 2),
  );
  const roomFrames = usableFrames - reachFrames;
  // Setpoints keep most of their travel. One-way links add their bands up, so those stay narrow.
  const spareFrames = loop.twoWay ? Math.max(0, reachFrames - deadbandFrames - 1) : 0;
  // With no jitter to ease it, a long line sticks and then slips across a narrow band, always one way.
  const lurchFrames = jitterFrames > 0 ? 0 : Math.floor((staticGain - 1) / 4);
  const swayFrames = Math.min(Math.max(noise.swayFrames, lurchFrames), Math.floor(spareFrames / 4));
  // Rounding acts like friction: each node behind a link can hold back a frame of its pull. Clocks
  // that start in phase begin half way through that range.
  const frictionFrames = Math.max(0, staticGain * (noise.inPhase ? 0.5 : 1) - 1);
  return {
    // Links that all start at the very end of their reach would walk the frequency as they dither.
    // With less than the jitter, a rejoin would take one reading's jitter into its midpoint.
    toleranceFrames: Math.max(0, Math.min(nearFrames, Math.max(jitterFrames, reachFrames - 1))),
    serviceBandFrames: Math.min(reachFrames, deadbandFrames + 1 + swayFrames),
    reachFrames,
    guardFrames,
    roomFrames,
    driftRoomFrames: Math.max(0, Number((roomFrames - frictionFrames).toFixed(6))),
    // Half the neighbours of a node may pull one way, and one bottleneck may have to bear them. A
    // one-way link has no other end to share that with.
    pullLimitFrames: Math.max(
      1,
      Math.floor(
        roomFrames / Math.max(1.5, Math.min(loop.degree, staticGain) / (loop.twoWay ? 2 : 1)),
      ),
    ),
  };
}
