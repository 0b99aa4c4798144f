/** What the drift faults do to each oscillator, taken together. */
import { exceeds } from '../../planner/exceeds.js';
import type { Load } from '../../planner/fits.js';
import type { Plan } from '../../planner/index.js';
import { course, rampsOf, type Leg } from '../../plant/drift.js';
import { largest, smallest } from '../../plant/linear/matrix.js';
import { groupBy } from '../../scenario/group.js';
import type { TimedFault } from '../../simulation/faults.js';
import { byStart } from './spells.js';

/** One straight piece of an oscillator's course. */
export interface Move {
  readonly node: string;
  readonly fromS: number;
  readonly toS: number;
  readonly fromPpm: number;
  readonly toPpm: number;
}

export function movesOf(faults: readonly TimedFault[]): Move[] {
  const ramps = faults.flatMap(({ fault, startS }) =>
    fault.kind === 'drift'
      ? rampsOf(fault, startS).map((ramp) => ({ ...ramp, node: fault.node }))
      : [],
  );
  const pieces = (node: string, { atS, ppm, ppmPerS, stepPpm }: Leg, toS = atS): Move[] => [
    { node, fromS: atS, toS: atS, fromPpm: ppm - stepPpm, toPpm: ppm },
    { node, fromS: atS, toS, fromPpm: ppm, toPpm: ppm + ppmPerS * (toS - atS) },
  ];
  const moves = [...groupBy(ramps, ({ node }) => node)].flatMap(([node, own]) =>
    course(own).flatMap((leg, at, legs) => pieces(node, leg, legs.at(at + 1)?.atS)),
  );
  return byStart(moves.filter(({ fromPpm, toPpm }) => fromPpm !== toPpm));
}

/** As much as is routine: what goes further or faster has a spell of its own. */
export function loadOf(
  moves: readonly Move[],
  plan: Plan,
  swingPpm: number,
  swingPpmPerS: number,
): Load {
  const within = ({ toPpm }: Move): number =>
    Math.sign(toPpm) * Math.min(Math.abs(toPpm), plan.maxDriftPpm);
  const rangesPpm = [...groupBy(moves, ({ node }) => node).values()].map(
    (own) => largest([0, ...own.map(within)]) - smallest([0, ...own.map(within)]),
  );
  const ratesPpmPerS = moves
    .map(({ fromS, toS, fromPpm, toPpm }) => Math.abs(toPpm - fromPpm) / (toS - fromS))
    .filter((ppmPerS) => !exceeds(ppmPerS, plan.maxDriftPpmPerS));
  return {
    driftPpm: swingPpm + largest([0, ...rangesPpm]),
    driftPpmPerS: swingPpmPerS + largest([0, ...ratesPpmPerS]),
  };
}
