/** The gain through the boot, and how long each of its two dwells takes. */
import type { Choices } from '../choices.js';
import { driftingTolerance } from '../drift.js';
import type { Loop } from '../loop.js';
import { decayPerS, settlingAt, type Settling } from '../settling.js';
import type { Ramp } from './fit.js';
import { lockRamps, reframeRamps } from './ramps.js';

export interface Stage {
  readonly fromGain: number;
  readonly toGain: number;
  readonly spanS: number;
  /** In the reframe: the worst oscillators leave no larger sum than this at any node. */
  readonly errorFrames?: number;
}

export interface Schedule extends Settling {
  /** The ramps up to the top gain, which the lock then keeps. */
  readonly lock: readonly Stage[];
  /** They last for `secondS`. With none, the top gain serves throughout. */
  readonly reframe: readonly Stage[];
  /** The furthest that the oscillators can take a counter in the lock. */
  readonly swingFrames: number;
}

/** Each dwell ends with every link this near its resting place. Trimming takes out the rest. */
const RESIDUE_FRAMES = 0.5;
/** At the top gain, the limit on the error is lowered in this many stages. */
const TAIL_STAGES = 3;
/** Drift holds a link further out at a lower gain. Trimming must wait until that has died away. */
const LEAST_TAIL_FOLDS = 3;

export function planSchedule(loop: Loop, gain: number, choices: Choices): Schedule {
  const { response, tolerance, skewS, stepPpt } = loop;
  const fixed = settlingAt(loop, gain);
  if (choices.schedule === 'fixed' || !Number.isFinite(fixed.firstS)) {
    const staggered = skewS > 0 || stepPpt > 0;
    const partingHz = 2 * tolerance * loop.nominalHz * (fixed.slewLimited ? 2 : 1);
    const swingFrames =
      (response.peakGain * tolerance * (staggered ? 2 : 1)) / gain + partingHz * fixed.slewingS;
    return { ...fixed, lock: [], reframe: [], swingFrames };
  }

  const restFrames = driftingTolerance(loop) / gain;
  const lock = stepPpt === 0 ? [] : lockRamps(loop, gain);
  const residueFrames = skewS > 0 ? RESIDUE_FRAMES / 4 : RESIDUE_FRAMES;
  const lockTime = settleTime(loop, residueFrames / (restFrames + loop.degree));
  const firstS = totalS(lock) + Math.max(0, lockTime - endTime(lock)) / decayPerS(loop, gain);
  const common = { slewLimited: false, slewingS: 0, timeConstantS: fixed.timeConstantS, firstS };
  const restingFrames = Math.max(response.peakGain, 2 / loop.leastDegree) * restFrames;

  if (choices.centring === 'absorb') {
    // No frequency leaves the oscillators' span, and the slew-free lock has closed it by its end.
    const swingFrames =
      2 * restingFrames + 2 * driftingTolerance(loop) * loop.nominalHz * totalS(lock);
    return { ...common, secondS: 0, lock: [], reframe: [], swingFrames };
  }

  const second = stepPpt === 0 ? undefined : reframeRamps(loop, gain, lock);
  const ramps = second?.ramps ?? [];
  const timeOf = (frames: number): number =>
    Math.max(
      endTime(ramps),
      second ? second.linkFrames.timeOf(frames) : settleTime(loop, frames / restFrames),
    );
  const tailFrames = Math.max(
    RESIDUE_FRAMES,
    second?.linkFrames.at(endTime(ramps)) ?? restingFrames,
  );
  const levelFrames = (at: number): number =>
    tailFrames * (RESIDUE_FRAMES / tailFrames) ** (at / TAIL_STAGES);
  const tailTime = (at: number): number =>
    Math.max(
      timeOf(levelFrames(at + 1)) - (at === 0 ? endTime(ramps) : timeOf(levelFrames(at))),
      second ? LEAST_TAIL_FOLDS / TAIL_STAGES / loop.leastDegree : 0,
    );
  const tail = Array.from({ length: TAIL_STAGES }, (_, at) => ({
    fromGain: gain,
    toGain: gain,
    spanS: tailTime(at) / decayPerS(loop, gain),
    errorFrames: Math.min(loop.degree * levelFrames(at), 2 * restFrames),
  }));
  const reframe = [
    ...ramps.map((ramp) => ({ ...ramp, errorFrames: second?.errorFrames.at(ramp.fromTime) })),
    ...tail,
  ];
  // The gain in force is rounded down to whole parts per trillion, and a lower gain swings further.
  const firstPpt = Math.max(1, Math.floor((lock.at(0)?.fromGain ?? gain) * 1e12));
  const swingFrames =
    Math.max(1.25, 1 + 1 / firstPpt) * (second?.linkFrames.at(0) ?? restingFrames);
  return { ...common, secondS: totalS(reframe), lock, reframe, swingFrames };
}

/** As `Response.settleTime`, and for a lone node that reboots into the network too. */
const settleTime = ({ response, leastDegree }: Loop, level: number): number =>
  Math.max(response.settleTime(level), Math.log(2 / (leastDegree * level)) / leastDegree);

const totalS = (stages: readonly Stage[]): number =>
  stages.reduce((sum, { spanS }) => sum + spanS, 0);

const endTime = (ramps: readonly Ramp[]): number => ramps.at(-1)?.toTime ?? 0;
