/** A node's windows in service, and the drift and steps that it rides out. */
import { flawDrift } from './drift.js';
import { lineFrictionFrames, planEndurance, type Endurance } from './endurance.js';
import type { Loop } from './loop.js';
import { bandsOf, trendShiftOf, type Bands, type Noise } from './thresholds.js';

export interface Service extends Bands, Endurance {
  readonly periodS: number;
  readonly trendShift: number;
  readonly calmFrames: number;
  readonly calmS: number;
  readonly rejoinFrames: number;
  readonly rejoinS: number;
  /** The step of one oscillator that takes no link to its guard band, and is no slip. */
  readonly quietStep: number;
  /** How far beyond its band the stated flaws and the certified drift may hold a link. */
  readonly excessFrames: number;
  /** What they hold it beyond on average, once the overshoot has died away. */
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
const CROWD_NODES = 5;
/** Twice a quick warm-up. Of any more, half is kept back for the slower graph that a failure leaves. */
const AMPLE_DRIFT_RATE = 0.04e-6;
/** A controller at the very end of its range could answer nothing more. */
const USABLE_RANGE_SHARE = 0.98;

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
  const framesPerS = gain * loop.nominalHz;
  const settledS = 4 * 2 ** noise.smoothShift * loop.pollS;
  // Modes that circle a one-way cycle must die down between reframes, or reframing feeds them.
  const periodS = Math.max(loop.twoWay ? tauS / 2 : 2 * tauS, SHORTEST_PERIOD_S, settledS);

  // A calm link may truly move this far, besides rounding and jitter.
  const freeFrames = Math.max(2, Math.min(4, roomFrames));
  const readFrames =
    freeFrames + 1 + Math.ceil(2 * loop.flaws.jitterFrames + 2 * noise.rippleFrames);
  // A link that leaves the sum leaves up to a frame of rounding at each end.
  const frozenFrames = 2 * (1 + 2 * noise.rawFrames);
  const frozenS = Math.max(freeFrames / (frozenFrames * framesPerS), settledS);
  // What speed a calm link may still have must fit in half the room, once the link is followed.
  const calmS = Math.max(
    2 * tauS,
    frozenS,
    (2 * readFrames * staticGain) / (roomFrames * framesPerS),
  );

  // Between two reframes, drift ρ puts a link (ρ·period/k)·‖M(0)‖ out. The overshoot is less than
  // as much again. It must also leave a link within the tolerance at handover.
  const excessFrames = Math.min(
    Math.max(1, bands.toleranceFrames - 2),
    noise.kickFrames / 2,
    bands.driftRoomFrames,
    loop.twoWay ? Math.max(1, bands.roomFrames - lineFrictionFrames(loop, noise)) : Infinity,
    // The rest of the room is for a failure that strikes during the drift.
    Math.max(0.25, (bands.roomFrames - 2) / 2),
  );
  // A band leaves a one-way link slack, and other links must then take its share.
  const overshoot = loop.twoWay ? 2 : 4;
  const followedRate = Math.min(
    (excessFrames * gain) / (overshoot * staticGain * periodS),
    loop.slewPerS / 8,
  );
  const answerS = 4 * Math.max(tauS, periodS);
  const flawRate = flawDrift(loop, answerS) / answerS;
  // A faulted node does not reframe, so drift moves its links, and they must still count as calm.
  const framesPerRate = (staticGain * calmS) / gain;
  const wholeRate = Math.max(
    0,
    Math.min(followedRate - flawRate, (freeFrames + 1) / framesPerRate),
  );
  const spareRate = Math.max(Math.min(wholeRate, AMPLE_DRIFT_RATE), wholeRate / 2);
  const driftFrames = Math.ceil((flawRate + spareRate) * framesPerRate) - (freeFrames - 1);

  // Glitches can cut nodes off, which then drift apart. One cable can do so if ‖M(0)‖ is 1 or more.
  // Parallel cables may glitch as one, and then each leaves the same rounding.
  const { mostParallel } = loop;
  const partingS = Math.min(
    frozenS / (staticGain * mostParallel < 0.99 ? 1 : 2 * mostParallel),
    1 / Math.sqrt((flawRate + spareRate) * loop.nominalHz),
  );
  const rejoinS = Math.max(partingS, settledS);
  // A controller that restarts keeps the jitter of all its ports in its correction.
  const frozenJitterFrames = noise.rawFrames * Math.max(2, Math.floor(Math.sqrt(loop.degree)));
  const meanExcessFrames = ((flawRate + spareRate) * staticGain * periodS) / gain;
  const endurance = planEndurance(loop, gain, noise, bands, excessFrames);
  const quietStep = quietStepOf(loop, gain, noise, bands.driftRoomFrames - endurance.slackFrames);
  const pulledFrames = bands.roomFrames - endurance.slackFrames - addedToPullFrames(loop, noise);
  // A pull that outran the actuator would build a backlog, and carry the node past its mark.
  const slewFrames = (loop.slewPerS * periodS) / (2 * gain);
  return {
    ...bands,
    ...endurance,
    pullLimitFrames: Math.max(
      1,
      Math.floor(Math.min(bands.pullLimitFrames, noise.kickFrames, pulledFrames, slewFrames)),
    ),
    periodS,
    trendShift: trendShiftOf(loop, noise, periodS, (flawRate * staticGain * periodS) / gain),
    calmFrames: readFrames + Math.max(1, driftFrames),
    calmS,
    // Where a slip can be large and pass unseen, the speed that it leaves must count as calm.
    rejoinFrames: Math.max(
      readFrames + 1,
      Math.floor(Math.min(roomFrames / 4, 3 * noise.slipFrames * framesPerS * rejoinS)),
      // So must a quiet step, which no link answers if the glitch has cut its node off.
      Math.floor(Math.min(roomFrames, readFrames + quietStep * loop.nominalHz * rejoinS)),
    ),
    rejoinS,
    quietStep,
    excessFrames,
    meanExcessFrames,
    flawRate,
    spareRate,
    flawKickFrames: (2 * flawRate * overshoot * staticGain * periodS) / gain,
    fits:
      bands.roomFrames >= leastRoomFrames(loop) + frozenJitterFrames &&
      flawRate <= followedRate &&
      endurance.spareDrift >= 0,
  };
}

/**
 * One frame is enough only where many neighbours share every load. Elsewhere a link may be at its
 * guard band when its cable's other link rejoins, and the two could then never agree.
 */
function leastRoomFrames({ graph, response }: Loop): number {
  const loadFrames = Math.floor(Number((2 * response.staticGain).toFixed(6)));
  return 1 + Math.min(2, Math.max(graph.size < CROWD_NODES ? 1 : 0, loadFrames));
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

function quietStepOf(loop: Loop, gain: number, noise: Noise, freeFrames: number): number {
  const byRoom = (Math.max(0, freeFrames - 1) * gain) / loop.response.staticGain;
  return Math.min(byRoom, noise.speedFrames / loop.pollFrames / 2);
}

/** How far two neighbours may part at once, and their link still be stopped in time. */
export function losslessStep(
  loop: Loop,
  noise: Noise,
  service: Service,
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
export function bearableSlipFrames(loop: Loop, noise: Noise, service: Service): number {
  const loadFrames = loop.twoWay
    ? Math.min(1, Math.floor(lineFrictionFrames(loop, noise)))
    : Math.ceil(service.excessFrames) + 1;
  return Math.max(0, Math.min(service.reachFrames, service.roomFrames - loadFrames));
}
