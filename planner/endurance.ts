/** How far the oscillators may drift in all, as the setpoints give way to it frame by frame. */
import { STRIDE_SHIFT, type ControllerParameters } from '../machines/index.js';
import { flawDrift } from './drift.js';
import type { Loop } from './loop.js';
import type { Bands, Noise } from './thresholds.js';

export interface Endurance {
  /** How much further than their usual reach bands may go, to span links that disagree. */
  readonly slackFrames: number;
  /** A drift of this size that loads a link moves its setpoint from one frame out to two. */
  readonly yieldingDrift: number;
  /** How far they may drift on top of the stated flaws. Below zero, the flaws are too much. */
  readonly spareDrift: number;
}

const USUAL_YIELDING_DRIFT = 0.4e-6;
/** Each frame out resists more than the last. Beyond this many, they share the same resistance out. */
const USUAL_REACH_FRAMES = 16;
/** Where setpoints must not go all the way, they resist hard enough to last through this much. */
const AMPLE_DRIFT = 5e-6;
const UNHEARD_OF_DRIFT = 1000e-6;
/** Wander is allowed for over this long. */
const WANDER_S = 3600;

export function planEndurance(
  loop: Loop,
  gain: number,
  noise: Noise,
  bands: Bands,
  excessFrames: number,
): Endurance {
  const { staticGain } = loop.response;
  const { reachFrames, serviceBandFrames, roomFrames, driftRoomFrames } = bands;
  const usableFrames = reachFrames + roomFrames;
  const edgeFrames = Math.floor(bearableEdgeFrames(loop, noise, usableFrames - excessFrames));
  // Jitter that a short mean leaves in pushes on a link that is still within its band.
  const slackFrames = Math.max(
    0,
    Math.floor(
      Math.min((roomFrames - 1 + noise.rawFrames) / 2, driftRoomFrames - excessFrames - 1),
    ),
  );
  const usual =
    Math.max(USUAL_YIELDING_DRIFT, (0.4 * loop.flaws.warmUpPpm) / 1e6) *
    Math.min(1, USUAL_REACH_FRAMES / reachFrames);
  // Where chains add up, a buffer must not pass for being too shallow to have setpoints that move.
  const neededFrames = Math.max(reachFrames, loop.twoWay ? 0 : serviceBandFrames + 1);
  if (edgeFrames >= neededFrames) {
    return {
      slackFrames: Math.min(slackFrames, edgeFrames - reachFrames),
      yieldingDrift: usual,
      spareDrift: Infinity,
    };
  }

  const flaws = flawDrift(loop, WANDER_S);
  // The first frame comes free, and each after it costs one yielding drift more than the last.
  const frames = Math.max(0, edgeFrames - serviceBandFrames);
  const yields = ((frames * (frames + 1)) / 2) * Math.min(1, staticGain / 2);
  const yieldingDrift = yields > 0 ? Math.max(usual, (flaws + AMPLE_DRIFT) / yields) : usual;
  // A smaller drift than this fits even if no node takes any of it in.
  const unanswered = (usableFrames * gain) / (4 * staticGain);
  return {
    // What rounding adds along a line is too large to pass for a drift, so no setpoint resists it.
    slackFrames: loop.twoWay ? 0 : slackFrames,
    yieldingDrift,
    spareDrift: Math.max(yields * yieldingDrift, unanswered) - flaws,
  };
}

/**
 * The common frequency follows a drift, and a long cable then holds more or fewer frames. Its two
 * buffers pay for those, so their setpoints come to disagree.
 */
export function driftThatCablesBear({ latencyS, nominalHz }: Loop, { roomFrames }: Bands): number {
  const drift = Math.max(1, roomFrames / 8) / (2 * latencyS * nominalHz);
  return drift > UNHEARD_OF_DRIFT ? Infinity : drift;
}

/** How far the common frequency may move, in frames of error, until setpoints agree again. */
export function shiftFrames(
  { yieldFrames, firmFrames }: ControllerParameters,
  { guardFrames }: Bands,
): number {
  // The two ends of a cable share what they disagree by, and each excess falls stride by stride.
  const excessFrames = guardFrames / 2;
  const unresistedFrames = excessFrames * Math.min(excessFrames / 2, 2 ** STRIDE_SHIFT);
  return Math.max(yieldFrames * firmFrames + guardFrames, unresistedFrames);
}

/** What rounding can add up to along two-way links, on top of a lasting load. */
export function lineFrictionFrames({ response }: Loop, { inPhase, smoothShift }: Noise): number {
  // Each cable's two readings may round a frame apart, unless jitter evens that out.
  const share = inPhase && smoothShift > 0 ? 0.5 : 1;
  return share * Math.max(0, response.staticGain - 1.5) + 0.5;
}

/** How far out every band may end, with each link that they load still within `freeFrames`. */
function bearableEdgeFrames(loop: Loop, noise: Noise, freeFrames: number): number {
  const { twoWay, degree, chainGain, response } = loop;
  if (twoWay) return freeFrames - lineFrictionFrames(loop, noise);
  // Two-way cables within a one-way cycle lengthen its chains, by more than a count of links shows.
  const edges = degree === 1 ? 1 : Math.max(chainGain, (1 + 3 * response.staticGain) / 4);
  return (freeFrames + 0.5) / edges - 1;
}
