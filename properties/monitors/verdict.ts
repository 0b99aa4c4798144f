import { linkNames } from '../../scenario/link-names.js';
import type { Simulation } from '../../simulation/index.js';
import type { Contract } from '../contract/index.js';
import { count, figure } from '../figures.js';
import type { Prediction } from '../prediction.js';

/** What a monitor may look at: a finished run, what was promised of it, and what theory expected. */
export interface Evidence {
  /** @internal */
  readonly run: Simulation;
  /** @internal */
  readonly contract: Contract;
  readonly prediction: Prediction | null;
  /** @internal The result's `frequencyShiftPpm`. */
  readonly shiftPpm: number | null;
}

/** `node` and `link` are places in the scenario's lists. */
export interface Violation {
  readonly timeS: number;
  readonly node?: number;
  readonly link?: number;
}

export interface Verdict {
  readonly holds: boolean;
  readonly detail: string;
  /** It was not judged, so `holds` says nothing. */
  readonly skipped?: true;
  /** It was skipped because nothing of the kind is promised of such a run. */
  readonly inapplicable?: true;
  /** It was breached, but at a time for which the contract does not promise it. */
  readonly excused?: true;
  /** It fails the run, but the contract does not blame the controller. */
  readonly beyondPlan?: true;
  /** How much of its limit the run used. Above 1, it fails. */
  readonly used?: number;
  readonly violation?: Violation;
}

export type Monitor = (evidence: Evidence) => Verdict;

export const holds = (detail: string): Verdict => ({ holds: true, detail });
export const skipped = (why: string): Verdict => ({ holds: true, skipped: true, detail: why });
export const inapplicable = (why: string): Verdict => ({ ...skipped(why), inapplicable: true });
export const excused = (why: string): Verdict => ({ ...skipped(why), excused: true });
export const fails = (detail: string, violation: Violation): Verdict => ({
  holds: false,
  detail,
  violation,
});

/** A failure names what lay beyond the plan, if anything did. */
export const beyond = (failure: Verdict, cause: string | undefined): Verdict =>
  cause === undefined
    ? failure
    : { ...failure, detail: `${failure.detail}, given ${cause}`, beyondPlan: true };

/** The verdict on a breach of a routine promise. `upset` is what had ended routine, if anything had. */
export const breach = (
  { unsound }: Contract,
  failure: Verdict,
  upset?: { cause: string },
): Verdict =>
  upset === undefined
    ? beyond(failure, unsound)
    : excused(`${failure.detail}, after ${upset.cause}`);

/** Of several breaches, the first that fails the run speaks, or else the first of all. */
export function firstBreach<Breach extends Violation>(
  contract: Contract,
  breaches: readonly Breach[],
  describe: (first: Breach) => string,
  upsetAt = contract.upsetAt,
): Verdict | undefined {
  const first = earliest(breaches.filter(({ timeS }) => !upsetAt(timeS))) ?? earliest(breaches);
  return first && breach(contract, fails(describe(first), placeOf(first)), upsetAt(first.timeS));
}

const placeOf = ({ timeS, node, link }: Violation): Violation => ({
  timeS,
  ...(link !== undefined && { link }),
  ...(node !== undefined && { node }),
});

/** For a promise about data. */
export const unlessNoData =
  (monitor: Monitor): Monitor =>
  (evidence) => {
    const { plant, plan } = evidence.run;
    if (plant.hasCarried) return monitor(evidence);
    return plan.controller.strategy === 'proportional'
      ? inapplicable('proportional carries no data')
      : skipped('no link carried data');
  };

export interface Reading extends Violation {
  readonly value: number;
}

/** Holds if no reading exceeds the limit. `describe` is given the largest. */
export function atMost<Each extends Reading>(
  limit: number,
  readings: readonly Each[],
  describe: (worst: Each) => string,
): Verdict {
  const worst = readings.reduce((most, each) =>
    most.value >= each.value || Number.isNaN(most.value) ? most : each,
  );
  const used = worst.value === 0 ? 0 : Number((worst.value / limit).toPrecision(3));
  if (worst.value <= limit) return { ...holds(describe(worst)), used };
  return { ...fails(describe(worst), placeOf(worst)), used };
}

export const earliest = <Event extends { timeS: number }>(
  events: readonly Event[],
): Event | undefined =>
  events.reduce<Event | undefined>(
    (first, each) => (first && first.timeS <= each.timeS ? first : each),
    undefined,
  );

/** The node or link, as the user named it. */
export function nameOf({ scenario }: Simulation, { node, link }: Omit<Violation, 'timeS'>): string {
  const { nodes, links } = scenario.topology;
  return link === undefined ? `node ${nodes[node ?? 0]}` : linkNames({ links: [links[link]] })[0];
}

export const seconds = (timeS: number): string => `${figure(timeS)} s`;

export { count, figure };
