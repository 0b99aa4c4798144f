import { linkNames } from '../../scenario/link-names.js';
import type { Simulation } from '../../simulation/index.js';
import type { Limit } from '../faults/limits.js';
import type { Prediction } from '../prediction.js';

/** What a monitor may look at: a finished run, and what theory expected of it. */
export interface Evidence {
  /** @internal */
  readonly run: Simulation;
  readonly prediction: Prediction | null;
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
  /** It was skipped because a fault excused what would have failed it. */
  readonly excused?: true;
  /** It fails, but only where the run went beyond a limit that the plan states. */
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
export const fails = (detail: string, violation: Violation, limit?: Limit): Verdict =>
  pastLimit({ holds: false, detail, violation }, limit);

/** A failure says which of the plan's limits the run had passed, if any. */
export const pastLimit = (failure: Verdict, limit: Limit): Verdict =>
  limit === undefined
    ? failure
    : { ...failure, detail: `${failure.detail}, ${limit}`, beyondPlan: true };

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
export function atMost(
  limit: number,
  readings: readonly Reading[],
  describe: (worst: Reading) => string,
): Verdict {
  const worst = readings.reduce((most, each) =>
    most.value >= each.value || Number.isNaN(most.value) ? most : each,
  );
  const used = worst.value === 0 ? 0 : Number((worst.value / limit).toPrecision(3));
  if (worst.value <= limit) return { ...holds(describe(worst)), used };
  const { timeS, node, link } = worst;
  const place = link === undefined ? { node } : { link };
  return { ...fails(describe(worst), { timeS, ...place }), used };
}

export const earliest = <Event extends { timeS: number }>(
  events: readonly Event[],
): Event | undefined => events.toSorted((a, b) => a.timeS - b.timeS).at(0);

/** The node or link, as the user named it. */
export function nameOf({ scenario }: Simulation, { node, link }: Omit<Violation, 'timeS'>): string {
  const { nodes, links } = scenario.topology;
  return link === undefined ? `node ${nodes[node ?? 0]}` : linkNames({ links: [links[link]] })[0];
}

export const seconds = (timeS: number): string => `${figure(timeS)} s`;

export const figure = (value: number): string =>
  String(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export const count = (amount: number, noun: string): string =>
  `${figure(amount)} ${noun}${figure(amount) === '1' ? '' : 's'}`;
