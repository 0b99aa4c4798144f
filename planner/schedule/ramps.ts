/** The quickest straight ramps of the gain that never ask a stepped actuator for more than it has. */
import type { Graph } from '../../plant/graph.js';
import { largest } from '../../plant/linear/matrix.js';
import { driftingTolerance } from '../drift.js';
import type { Loop } from '../loop.js';
import { decayPerS } from '../settling.js';
import { Curve, placeIn } from './curve.js';
import { exactTransient } from './exact.js';
import { fit, rungs, SLEW_SHARE, type Demand, type Ramp } from './fit.js';
import { sampledTransient } from './sampled.js';
import { lengthened, loneTransient, type Norms, type Transient } from './transient.js';

/** A lone node at its slew limit only lags, and disturbs nobody, so it may ask for this much more. */
const LONE_OVERLOAD = 1.3;
const LOCK_RAMPS = 7;
const REFRAME_RAMPS = 8;

const transients = new WeakMap<Graph, Map<number, Transient>>();

/** Each cabling's, all at the same times. */
function transientsOf({ cablings, degree }: Loop): Transient[] {
  return cablings.map(({ graph, response }) => {
    const known = transients.get(graph) ?? new Map<number, Transient>();
    const transient =
      known.get(degree) ??
      (response.method === 'exact'
        ? exactTransient(graph, degree)
        : sampledTransient(graph, response, degree));
    transients.set(graph, known.set(degree, transient));
    return transient;
  });
}

/** They last until the slowest cabling has settled. */
const timesOf = (loop: Loop): readonly number[] =>
  transientsOf(loop).reduce((a, b) => (b.times.length > a.times.length ? b : a)).times;

/** The worst of several cases. */
function curveOf(loop: Loop, key: 'link' | 'node' | 'bend', ...cases: (readonly Norms[])[]): Curve {
  const times = timesOf(loop);
  const worst = (at: number): number => largest(cases.map((norms) => norms[at][key]));
  return new Curve(
    times,
    times.map((_, at) => worst(at) * driftingTolerance(loop)),
  );
}

/** Each cabling booting as a whole, then the least and most linked nodes rebooting into one. */
function casesOf(loop: Loop): Transient[] {
  const times = timesOf(loop);
  const degrees = new Set([loop.leastDegree, loop.degree]);
  return [
    ...transientsOf(loop).map((transient) => lengthened(transient, times)),
    ...[...degrees].map((degree) => loneTransient(times, degree)),
  ];
}

const worstOf =
  ({ cablings }: Loop, demands: readonly Demand[]): Demand =>
  (time, gain, risePerS) =>
    demands.reduce(
      (most, each, at) =>
        Math.max(most, each(time, gain, risePerS) / (at < cablings.length ? 1 : LONE_OVERLOAD)),
      0,
    );

/** In the lock, ω(σ) = e^(−Lσ)·ωᵘ, so a correction changes at k·f₀·L·ω. */
export function lockRamps(loop: Loop, topGain: number): Ramp[] {
  const demand = worstOf(
    loop,
    casesOf(loop).map(({ lock }): Demand => {
      const parting = curveOf(loop, 'node', lock);
      return (time, gain) => gain * loop.nominalHz * parting.at(time);
    }),
  );
  const firstGain = Math.min(topGain, (SLEW_SHARE * loop.slewPerS) / demand(0, 1, 0));
  return fit(loop, rungs(firstGain, topGain, LOCK_RAMPS), demand);
}

export interface Reframe {
  readonly ramps: readonly Ramp[];
  /** The furthest link, and the largest sum of a node's links, against σ since the reframe. */
  readonly linkFrames: Curve;
  readonly errorFrames: Curve;
}

/**
 * The lock leaves the phases x = ∫(e^(−Lσ) − 1zᵀ)·ωᵘ dσ/k. In the reframe a correction then changes
 * at (k²·f₀·L² − k′·L)·x. The k² term must fit by itself too, or the ramps run into a dead end.
 */
export function reframeRamps(loop: Loop, topGain: number, lock: readonly Ramp[]): Reframe {
  const weights = phaseWeights(loop, timesOf(loop), topGain, lock);
  const cases = casesOf(loop).map((transient) => transient.reframe(weights));
  const demand = worstOf(
    loop,
    cases.map((norms) => reframeDemand(loop, norms)),
  );
  const firstGain = Math.min(topGain, Math.sqrt((SLEW_SHARE * loop.slewPerS) / demand(0, 1, 0)));
  return {
    ramps: fit(loop, [0, ...rungs(firstGain, topGain, REFRAME_RAMPS)], demand),
    linkFrames: curveOf(loop, 'link', ...cases),
    errorFrames: curveOf(loop, 'node', ...cases),
  };
}

function reframeDemand(loop: Loop, norms: readonly Norms[]): Demand {
  const times = timesOf(loop);
  const [errorFrames, bendFrames] = [curveOf(loop, 'node', norms), curveOf(loop, 'bend', norms)];
  return (time, gain, risePerS) => {
    const braking = gain ** 2 * loop.nominalHz * bendFrames.at(time);
    const rising = risePerS * errorFrames.at(time);
    const [before, share] = placeIn(times, time);
    const early = blendOf(norms[before], rising / (braking + rising));
    const late = blendOf(norms[before + 1], rising / (braking + rising));
    return Math.max(braking, (braking + rising) * (early + share * (late - early)));
  };
}

/** A norm is convex, so a chord between two samples lies above it. */
function blendOf({ blend }: Norms, share: number): number {
  if (blend === undefined || Number.isNaN(share)) return 1;
  const place = share * (blend.length - 1);
  const before = Math.min(Math.floor(place), blend.length - 2);
  return blend[before] + (place - before) * (blend[before + 1] - blend[before]);
}

/** f₀·dt as weights on `times`. A chord lies above a decay, so they err on the large side. */
function phaseWeights(
  loop: Loop,
  times: readonly number[],
  topGain: number,
  lock: readonly Ramp[],
): number[] {
  const gainAt = (time: number): number => {
    const ramp = lock.find(({ toTime }) => time < toTime);
    if (ramp === undefined) return topGain;
    const share = (time - ramp.fromTime) / (ramp.toTime - ramp.fromTime);
    return Math.sqrt(ramp.fromGain ** 2 + share * (ramp.toGain ** 2 - ramp.fromGain ** 2));
  };
  const weights = times.map(() => 0);
  for (let at = 1; at < times.length; at++) {
    const span = times[at] - times[at - 1];
    for (const share of [1 / 6, 1 / 2, 5 / 6]) {
      const frames =
        (loop.nominalHz * span) / 3 / decayPerS(loop, gainAt(times[at - 1] + share * span));
      weights[at - 1] += (1 - share) * frames;
      weights[at] += share * frames;
    }
  }
  return weights;
}
