/** How far a scenario moves its oscillators, and how far the plan should let them move. */
import { repeated, type Fault, type Network, type World } from './network.js';

/** One move of an oscillator, in a straight line. A step has no length. */
export interface Ramp {
  readonly startS: number;
  readonly overS: number;
  readonly ppm: number;
}

/** A drift that ends is two ramps: there and back. */
export function rampsOf(fault: Fault & { kind: 'drift' }, startS: number): Ramp[] {
  const { overS, ppm, forS } = fault;
  const there = { startS, overS, ppm };
  return forS === undefined ? [there] : [there, { startS: startS + forS, overS, ppm: -ppm }];
}

/** From `atS` until the next leg, the oscillator moves on from `ppm` at this rate. */
export interface Leg {
  readonly atS: number;
  readonly ppm: number;
  readonly ppmPerS: number;
  /** How far it jumped to get there. */
  readonly stepPpm: number;
}

/** The sum of one oscillator's ramps. */
export function course(ramps: readonly Ramp[]): Leg[] {
  const turns = ramps.flatMap(({ startS, overS, ppm }) =>
    overS === 0
      ? [{ atS: startS, stepPpm: ppm, ppmPerS: 0, opens: 0 }]
      : [1, -1].map((opens) => ({
          atS: opens > 0 ? startS : startS + overS,
          stepPpm: 0,
          ppmPerS: (opens * ppm) / overS,
          opens,
        })),
  );
  const legs: Leg[] = [];
  let open = 0;
  for (const turn of turns.sort((a, b) => a.atS - b.atS)) {
    const last = legs.at(-1) ?? { atS: -1, ppm: 0, ppmPerS: 0, stepPpm: 0 };
    const together = last.atS === turn.atS;
    if (together) legs.pop();
    open += turn.opens;
    legs.push({
      atS: turn.atS,
      ppm: last.ppm + last.ppmPerS * (turn.atS - last.atS) + turn.stepPpm,
      // Rates that should cancel would leave their rounding.
      ppmPerS: open === 0 ? 0 : last.ppmPerS + turn.ppmPerS,
      stepPpm: turn.stepPpm + (together ? last.stepPpm : 0),
    });
  }
  return legs;
}

const USUAL_DRIFT_PPM = 20;

type Drifting = Pick<Network, 'clock'> & {
  readonly clock: Partial<Pick<World['clock'], 'cyclesPpm'>>;
  readonly faults?: readonly Fault[];
};

/** `clock.driftPpm`, or else enough for the scenario's own cycle and gradual drifts. */
export function allowedDriftPpm({ clock, faults = [] }: Drifting): number {
  if (clock.driftPpm !== undefined) return clock.driftPpm;
  const swingPpm = furthest([clock.cyclePpm ?? 0, ...Object.values(clock.cyclesPpm ?? {})]);
  // A node may boot at one end of the swing.
  const ownPpm = Number((2 * swingPpm + driftedPpm(faults)).toPrecision(12));
  return Math.min(2 * clock.tolerancePpm, Math.max(USUAL_DRIFT_PPM, ownPpm));
}

/** The boot's length is not yet known, so drifts that count from its end may add to any others. */
function driftedPpm(faults: readonly Fault[]): number {
  const byNode = new Map<string, [fromStart: Ramp[], fromBoot: Ramp[]]>();
  for (const fault of faults.flatMap(repeated)) {
    if (fault.kind !== 'drift' || fault.overS === 0) continue;
    const ramps = byNode.get(fault.node) ?? [[], []];
    byNode.set(fault.node, ramps);
    const startS = fault.atS ?? fault.afterBootS ?? 0;
    ramps[fault.atS === undefined ? 1 : 0].push(...rampsOf(fault, startS));
  }
  const reachPpm = (ramps: Ramp[]): number => furthest(course(ramps).map(({ ppm }) => ppm));
  return furthest([...byNode.values()].map(([early, late]) => reachPpm(early) + reachPpm(late)));
}

const furthest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
