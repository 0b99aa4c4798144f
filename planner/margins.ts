/** What the room beyond a band's reach must hold: drift, pulls, steps and slips. */
import { lineFrictionFrames } from './endurance.js';
import type { Loop } from './loop.js';
import type { Bands, Noise } from './thresholds.js';

/** How far out a link may be in ordinary service. */
export interface Load extends Bands {
  readonly slackFrames: number;
  /** How far beyond its band the stated flaws and the certified drift may hold a link. */
  readonly excessFrames: number;
}

const CROWD_NODES = 5;
/** Two frames of rounding, one of drift and one for the glitch. */
const LINE_ROOM_FRAMES = 4;
/** A controller at the very end of its range could answer nothing more. */
const USABLE_RANGE_SHARE = 0.98;

export function hasRoom(loop: Loop, noise: Noise, { reachFrames, roomFrames }: Bands): boolean {
  // Bands of one frame cannot span what rejoins leave round a cycle, unless a mean evens it out.
  if (reachFrames < 2 && noise.smoothShift === 0) return false;
  // A controller that restarts keeps the jitter of all its ports in its correction.
  const frozenJitterFrames = noise.rawFrames * Math.max(2, Math.floor(Math.sqrt(loop.degree)));
  return roomFrames >= leastRoomFrames(loop) + frozenJitterFrames;
}

/**
 * One frame is enough only where many neighbours share every load. Elsewhere a link may be at its
 * guard band when its cable's other link rejoins, and the two could then never agree.
 */
function leastRoomFrames({ graph, response }: Loop): number {
  const loadFrames = Math.floor(Number((2 * response.staticGain).toFixed(6)));
  return 1 + Math.min(2, Math.max(graph.size < CROWD_NODES ? 1 : 0, loadFrames));
}

/** What a drift may add to a link. It must also leave the link within the tolerance at handover. */
export const driftExcessFrames = (loop: Loop, noise: Noise, bands: Bands): number =>
  Math.min(
    Math.max(1, bands.toleranceFrames - 2),
    noise.kickFrames / 2,
    bands.driftRoomFrames,
    loop.twoWay ? pastFrictionFrames(lineFrictionFrames(loop, noise), bands) : Infinity,
    // The rest of the room is for a failure that strikes during the drift.
    Math.max(0.25, (bands.roomFrames - 2) / 2),
  );

/** Rounding along a line and a drift must leave a frame, for a glitch of the cable's other link. */
const pastFrictionFrames = (frictionFrames: number, { roomFrames }: Bands): number =>
  frictionFrames > 1 && roomFrames < LINE_ROOM_FRAMES
    ? 0
    : Math.max(1, roomFrames - frictionFrames);

/** `slewFrames` is what the actuator can answer in a period. */
export function pullFrames(loop: Loop, noise: Noise, load: Load, slewFrames: number): number {
  const freeFrames = load.roomFrames - load.slackFrames - addedToPullFrames(loop, noise);
  // A pull that outran the actuator would build a backlog, and carry the node past its mark.
  const frames = Math.min(load.pullLimitFrames, noise.kickFrames, freeFrames, slewFrames / 2);
  return Math.max(1, Math.floor(frames));
}

/**
 * A link at the end of its reach may bear a whole pull, as when its node can only follow. Jitter,
 * or the rounding along a line, of a one-way link or of a node's only input, comes on top.
 */
function addedToPullFrames(loop: Loop, noise: Noise): number {
  const { smoothShift, leftoverFrames } = noise;
  const frictionFrames = Math.max(
    loop.twoWay ? lineFrictionFrames(loop, noise) : 1,
    loop.leastDegree === 1 ? 1 : 0,
  );
  return Math.max(
    smoothShift === 0 ? leftoverFrames : Math.floor(leftoverFrames),
    Math.floor(frictionFrames),
  );
}

/** The step of one oscillator that takes no link to its guard band, and is no slip. */
export function quietStepOf(loop: Loop, gain: number, noise: Noise, freeFrames: number): number {
  const byRoom = (Math.max(0, freeFrames - 1) * gain) / loop.response.staticGain;
  return Math.min(byRoom, noise.speedFrames / loop.pollFrames / 2);
}

/** How far two neighbours may part at once, and their link still be stopped in time. */
export function losslessStep(
  loop: Loop,
  noise: Noise,
  service: Load,
  bufferFrames: number,
): number {
  const { slipFrames, smoothShift, jitterFrames, creepFrames, speedFrames } = noise;
  // A step in mid-poll shows only part of its speed, and jitter can hide it for a few polls more.
  const unseenFrames =
    smoothShift === 0 ? (2 * jitterFrames + 1) * creepFrames : 2 * (slipFrames + jitterFrames);
  const startFrames = service.reachFrames + service.slackFrames + service.excessFrames + 1;
  const seenFrames = Math.floor(bufferFrames / 2) - startFrames - unseenFrames;
  // Nor could the network follow a larger one afterwards.
  const spareRange =
    USABLE_RANGE_SHARE * (loop.rangePpt / 1e12) * (1 - loop.scaleError) -
    2 * (loop.tolerance + loop.flaws.warmUpPpm / 1e6);
  return Math.max(
    0,
    Math.min(spareRange, (Math.max(seenFrames, creepFrames) - speedFrames) / loop.pollFrames),
  );
}

/**
 * Under drift, the link that closes a one-way cycle may have to bear the slips on top of its load.
 * So may a cable's other link, if rounding along a line holds its node back.
 */
export function bearableSlipFrames(loop: Loop, noise: Noise, service: Load): number {
  const loadFrames = loop.twoWay
    ? Math.min(1, Math.floor(lineFrictionFrames(loop, noise)))
    : Math.ceil(service.excessFrames) + 1;
  return Math.max(0, Math.min(service.reachFrames, service.roomFrames - loadFrames));
}
