/** The quickest straight ramps of the gain that never ask a stepped actuator for more than it has. */
import type { Graph } from '../../plant/graph.js';
import { largest } from '../../plant/linear/matrix.js';
import { driftingTolerance } from '../drift.js';
import type { Loop } from '../loop.js';
import { decayPerS } from '../settling.js';
import { boundedTransient } from './bounded.js';
import { Curve, placeIn } from './curve.js';
import { exactTransient } from './exact.js';
import { loneTransient, type Norms, type Transient } from './transient.js';

export interface Ramp {
  readonly fromGain: number;
  readonly toGain: number;
  readonly spanS: number;
  /** σ at its start and its end. */
  readonly fromTime: number;
  readonly toTime: number;
}

/** The rest of the slew is left for rounding, jitter and drift. */
const SLEW_SHARE = 0.9;
/** A lone node at its slew limit only lags, and disturbs nobody, so it may ask for this much more. */
const LONE_OVERLOAD = 1.3;
const LOCK_RAMPS = 7;
const REFRAME_RAMPS = 8;
const SAMPLES = 8;
const LONGEST_S = 1e9;

/** The slew that the worst oscillators ask for, at σ, with this gain and this rise a second. */
type Demand = (time: number, gain: number, risePerS: number) => number;

const transients = new WeakMap<Graph, Transient>();

function transientOf({ graph, response, degree }: Loop): Transient {
  const transient =
    transients.get(graph) ??
    (response.method === 'exact'
      ? exactTransient(graph, degree)
      : boundedTransient(response, degree));
  transients.set(graph, transient);
  return transient;
}

/** The worst of several cases. */
function curveOf(loop: Loop, key: 'link' | 'node' | 'bend', ...cases: (readonly Norms[])[]): Curve {
  const { times } = transientOf(loop);
  const worst = (at: number): number => largest(cases.map((norms) => norms[at][key]));
  return new Curve(
    times,
    times.map((_, at) => worst(at) * driftingTolerance(loop)),
  );
}

/** The network booting as a whole, and its least and most linked nodes rebooting into it. */
function casesOf(loop: Loop): Transient[] {
  const network = transientOf(loop);
  const degrees = new Set([loop.leastDegree, loop.degree]);
  return [network, ...[...degrees].map((degree) => loneTransient(network.times, degree))];
}

const worstOf =
  ([network, ...lone]: readonly Demand[]): Demand =>
  (time, gain, risePerS) =>
    lone.reduce(
      (most, each) => Math.max(most, each(time, gain, risePerS) / LONE_OVERLOAD),
      network(time, gain, risePerS),
    );

/** In the lock, ω(σ) = e^(−Lσ)·ωᵘ, so a correction changes at k·f₀·L·ω. */
export function lockRamps(loop: Loop, topGain: number): Ramp[] {
  const demand = worstOf(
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
  const weights = phaseWeights(loop, transientOf(loop).times, topGain, lock);
  const cases = casesOf(loop).map((transient) => transient.reframe(weights));
  const demand = worstOf(cases.map((norms) => reframeDemand(loop, norms)));
  const firstGain = Math.min(topGain, Math.sqrt((SLEW_SHARE * loop.slewPerS) / demand(0, 1, 0)));
  return {
    ramps: fit(loop, [0, ...rungs(firstGain, topGain, REFRAME_RAMPS)], demand),
    linkFrames: curveOf(loop, 'link', ...cases),
    errorFrames: curveOf(loop, 'node', ...cases),
  };
}

function reframeDemand(loop: Loop, norms: readonly Norms[]): Demand {
  const { times } = transientOf(loop);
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

/** Most of the time goes at the low gains, so the rungs are closest there. */
function rungs(first: number, top: number, most: number): number[] {
  const count = Math.min(most, Math.ceil(3 * Math.log(top / first)));
  const rung = (at: number): number => first * (top / first) ** ((at / count) ** 1.7);
  return [...Array.from({ length: count }, (_, at) => rung(at)), top];
}

function fit(loop: Loop, gains: readonly number[], demand: Demand): Ramp[] {
  let toTime = 0;
  return gains.slice(1).map((toGain, at) => {
    const [fromGain, fromTime] = [gains[at], toTime];
    // The datapath rounds the gain down to whole parts per trillion.
    const rounding = Math.max(0.1, 1 - 2e-12 / (fromGain + toGain));
    const perGainS = (rounding * decayPerS(loop, toGain)) / toGain;
    const timeAt = (spanS: number, share: number): number =>
      fromTime + perGainS * spanS * share * (fromGain + ((toGain - fromGain) * share) / 2);
    const fits = (spanS: number): boolean => {
      for (let sample = SAMPLES; sample >= 0; sample--) {
        const share = sample / SAMPLES;
        const gain = fromGain + (toGain - fromGain) * share;
        const slew = demand(timeAt(spanS, share), gain, (toGain - fromGain) / spanS);
        if (slew > SLEW_SHARE * loop.slewPerS * (1 + 1e-9)) return false;
      }
      return true;
    };
    // A longer ramp is gentler, and has decayed further at each gain, so bisection is sound.
    let [shortS, spanS] = [loop.pollS, LONGEST_S];
    while (spanS > 1.005 * shortS) {
      const middleS = Math.sqrt(shortS * spanS);
      if (fits(middleS)) spanS = middleS;
      else shortS = middleS;
    }
    toTime = timeAt(spanS, 1);
    return { fromGain, toGain, spanS, fromTime, toTime };
  });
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
