/** Drift faults, measured against the plan's limits. */
import { exceeds } from '../../planner/exceeds.js';
import { crossingS } from '../../simulation/reach.js';
import { remembered } from './remembered.js';

/** One move of an oscillator. A drift that ends is two: there and back. */
export interface Ramp {
  readonly node: number;
  readonly fromS: number;
  readonly toS: number;
  readonly ppm: number;
}

export interface SizedRamp extends Ramp {
  /** The oscillator's fastest drift while this ramp lasts. Infinity for a step. */
  readonly ppmPerS: number;
  /** Its size, with that of every other move too fast for the plan that had not yet died away. */
  readonly stepPpm: number;
  /** The part of that which came too quickly for any port to see it coming. */
  readonly suddenPpm: number;
}

/** A port looks a poll ahead, and needs a few to tell a speed. */
const SUDDEN_POLLS = 8;

export const rampsOf = remembered(({ faults, plant, plan }): readonly SizedRamp[] => {
  const ramps = faults.flatMap(({ fault, startS }): Ramp[] => {
    if (fault.kind !== 'drift' || fault.ppm === 0) return [];
    const node = plant.nodes.indexOf(fault.node);
    const ramp = (fromS: number, ppm: number): Ramp[] =>
      fromS <= plant.nowS ? [{ node, fromS, toS: fromS + fault.overS, ppm }] : [];
    return [...ramp(startS, fault.ppm), ...ramp(startS + (fault.forS ?? Infinity), -fault.ppm)];
  });

  const rated = ramps.map((ramp) => ({ ...ramp, ppmPerS: fastestPpmPerS(ramp, ramps) }));
  const fast = rated.filter(({ ppmPerS }) => exceeds(ppmPerS, plan.maxDriftPpmPerS));
  const suddenS = SUDDEN_POLLS * plant.pollS;
  const sumPpm = (ramp: Ramp, lagS: number, share: (other: Ramp) => number): number =>
    fast
      .filter(({ fromS, toS }) => fromS <= ramp.toS && ramp.fromS <= toS + lagS)
      .reduce((sum, other) => sum + Math.abs(other.ppm) * share(other), 0);
  return rated.map((ramp) => ({
    ...ramp,
    stepPpm: sumPpm(ramp, crossingS(plan), () => 1),
    suddenPpm: sumPpm(ramp, suddenS, ({ fromS, toS }) => Math.min(1, suddenS / (toS - fromS))),
  }));
});

function fastestPpmPerS(ramp: Ramp, all: readonly Ramp[]): number {
  if (ramp.toS === ramp.fromS) return Infinity;
  const own = all.filter(({ node, fromS, toS }) => node === ramp.node && toS > fromS);
  const rateAt = (atS: number): number =>
    own
      .filter(({ fromS, toS }) => fromS <= atS && atS < toS)
      .reduce((sum, { ppm, fromS, toS }) => sum + ppm / (toS - fromS), 0);
  const changesS = own
    .flatMap(({ fromS, toS }) => [fromS, toS])
    .filter((atS) => ramp.fromS <= atS && atS < ramp.toS);
  return Math.max(...changesS.map((atS) => Math.abs(rateAt(atS))));
}
