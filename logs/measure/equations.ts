/**
 * A counter is its sender's phase less its receiver's. Over the receiver's time t, in frames:
 *
 *     β = λ + Δω·t + Δw·g(t) + (1 + e_from)·C_from(t + lag) − (1 + e_to)·C_to(t)
 *
 * C is what a board's logged corrections add up to, e its step error, and g the shape of a warm-up.
 * The lag is how much earlier the sender started. All but the lag enter linearly.
 */
import { flawsOf } from '../../plant/flaws.js';
import type { Scenario } from '../../scenario/index.js';
import type { Block, Track } from './track.js';
import { Whitener } from './whitener.js';

/** One port's view of a board. With no `sender`, it is of a reference clock that nothing steers. */
export interface Sighting {
  readonly scenario: Scenario;
  readonly receiver: Track;
  readonly port: number;
  readonly sender?: Track;
}

/** The places of an equation's terms. `LAG` is (1 + e_from) times a change of the lag. */
export const [OFFSET, WARM_UP, FROM_ERROR, TO_ERROR, LAG, TERMS] = [0, 1, 2, 3, 4, 5];

/** Real oscillators wander, whatever the scenario says. */
const LEAST_WANDER_PPB = 3;
/** What the model leaves out, such as the rounding of a block's few readings. */
const LEAST_NOISE_FRAMES = 0.05;

/** One for each block: its terms, then what they must add up to. Their errors are white, of size 1. */
export function equationsOf(sighting: Sighting, lagS: number, stride = 1): Float64Array[] {
  const { scenario, receiver, port, sender } = sighting;
  const { nominalHz } = scenario.clock;
  const { wanderPpb, warmUpS } = flawsOf(scenario);
  const hzPerPpm = nominalHz * 1e-6;
  const wanderHz = Math.SQRT2 * Math.max(wanderPpb, LEAST_WANDER_PPB) * 1e-3 * hzPerPpm;
  const whitener = new Whitener(TERMS + 1, wanderHz);
  const jitterFrames = receiver.jitter.jitterFrames ?? 0;
  const steering = sender ? steeringOf(sender) : () => UNSTEERED;

  const equations: Float64Array[] = [];
  let lastFrames = NaN;
  receiver.blocks.forEach(({ timeS, rows, steeredFrames, counters }, at) => {
    const frames = counters[port];
    // The counter is also how far the sender's own time has run ahead of the receiver's.
    const sent = Number.isFinite(frames) ? steering(timeS + lagS + frames / nominalHz) : UNKNOWN;
    if (Number.isNaN(sent.frames)) return whitener.breakOff();
    if (at % stride !== 0) return;
    // With too little jitter to dither it, a slow counter keeps its rounding from block to block.
    const isStuck = jitterFrames < 0.4 && !(Math.abs(frames - lastFrames) > 1);
    lastFrames = frames;
    const variance =
      (jitterFrames ** 2 / 3 + 1 / 12) / rows +
      (isStuck ? 1 : LEAST_NOISE_FRAMES ** 2) +
      sent.doubtFrames ** 2;
    const warmedS = timeS + warmUpS * Math.expm1(-timeS / warmUpS);
    const terms = [timeS * hzPerPpm, warmedS * hzPerPpm, sent.frames, -steeredFrames, sent.hz];
    const equation = whitener.add(
      timeS,
      [...terms, frames - sent.frames + steeredFrames],
      variance,
    );
    if (equation) equations.push(equation);
  });
  return equations;
}

interface Steering {
  readonly frames: number;
  readonly hz: number;
  /** How far it bends away from the straight line between two blocks. */
  readonly doubtFrames: number;
}

const UNSTEERED: Steering = { frames: 0, hz: 0, doubtFrames: 0 };
const UNKNOWN: Steering = { ...UNSTEERED, frames: NaN };

const slopeHz = (a: Block, b: Block): number =>
  (b.steeredFrames - a.steeredFrames) / (b.timeS - a.timeS);

/** A board's C, at times that never go back. */
function steeringOf({ blocks, firstS }: Track): (timeS: number) => Steering {
  let at = 0;
  return (timeS) => {
    if (blocks.length < 2) return UNKNOWN;
    if (timeS < blocks[0].timeS) return firstS === 0 ? UNSTEERED : UNKNOWN;
    while (at + 2 < blocks.length && blocks[at + 1].timeS < timeS) at++;
    const [from, to] = [blocks[at], blocks[at + 1]];
    if (timeS > to.timeS) return UNKNOWN;
    const hz = slopeHz(from, to);
    const beforeHz = (at > 0 && slopeHz(blocks[at - 1], from)) || hz;
    const afterHz = (at + 2 < blocks.length && slopeHz(to, blocks[at + 2])) || hz;
    const bendHz = Math.abs(hz - beforeHz) + Math.abs(afterHz - hz);
    return {
      frames: from.steeredFrames + hz * (timeS - from.timeS),
      hz,
      doubtFrames: (bendHz * (to.timeS - from.timeS)) / 4,
    };
  };
}
