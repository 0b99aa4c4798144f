import type { PropertyName } from '../monitors/index.js';

/** How often each thing was seen. */
export type Counts = Record<string, number>;

/** What a campaign, or a part of it, has covered. */
export interface Tally {
  runs: number;
  updates: number;
  /** By number of nodes. */
  readonly sizes: Counts;
  readonly actuators: Counts;
  readonly faults: Counts;
  /** By `<schedule>+<centring>`. */
  readonly schedules: Counts;
  /** By flaw, the runs that had it. */
  readonly flaws: Counts;
  /** By `<chart>:<state>`, the runs that reached it. */
  readonly states: Counts;
  /** By `<chart>:<state>:<event>`, the runs that took it. */
  readonly transitions: Counts;
  /** By the planner's first reason. These are not runs. */
  readonly refused: Counts;
  /** By property, the runs that gave it something to judge. */
  readonly judged: Counts;
  /** By property, the runs in which it was breached at a time for which it is not promised. */
  readonly excused: Counts;
  /** By property, the runs in which it failed, but only beyond a limit that the plan states. */
  readonly beyondPlan: Counts;
  /** By property, the other runs to which it applied, but which left it unjudged. */
  readonly notJudged: Counts;
  /** The largest share of its limit that any run used. */
  readonly closest: Partial<Record<PropertyName, number>>;
  /** Runs that were routine from end to end. Nothing in them can be excused. */
  routine: number;
  /** Runs that breached the contract. */
  breaches: number;
  /** Runs with stamped links. */
  stamped: number;
  /** Runs that lost frames that no controller could have saved. */
  unavoidableLosses: number;
  /** Runs that ended in islands. */
  partitioned: number;
  /** Runs in which some property was excused or not judged. */
  incomplete: number;
  /** Runs in which some property failed beyond a limit that the plan states. */
  failedBeyondPlan: number;
  /** Runs in which a healthy link stopped carrying. */
  outages: number;
  longestOutageS: number;
  /** Runs in which a logical latency changed. */
  latencyChanges: number;
  /** Runs that did something that their plan does not cover. */
  outsidePlan: number;
}

export const emptyTally = (): Tally => ({
  runs: 0,
  updates: 0,
  sizes: {},
  actuators: {},
  faults: {},
  schedules: {},
  flaws: {},
  states: {},
  transitions: {},
  refused: {},
  judged: {},
  excused: {},
  beyondPlan: {},
  notJudged: {},
  closest: {},
  routine: 0,
  breaches: 0,
  stamped: 0,
  unavoidableLosses: 0,
  partitioned: 0,
  incomplete: 0,
  failedBeyondPlan: 0,
  outages: 0,
  longestOutageS: 0,
  latencyChanges: 0,
  outsidePlan: 0,
});

export function countIn(counts: Counts, keys: Iterable<string | number>): void {
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
}

/** Two tallies join by the larger of these, and by the sum of the rest. */
export const MAXIMA: readonly string[] = ['closest', 'longestOutageS'];

export function addTally(total: Tally, part: Tally): void {
  const sums = total as unknown as Record<string, number | Counts>;
  for (const [key, more] of Object.entries(part) as [keyof Tally, number | Counts][]) {
    const add = (a: number, b: number): number => (MAXIMA.includes(key) ? Math.max(a, b) : a + b);
    if (typeof more === 'number') sums[key] = add(sums[key] as number, more);
    else {
      const counts = sums[key] as Counts;
      for (const [name, value] of Object.entries(more))
        counts[name] = add(counts[name] ?? 0, value);
    }
  }
}
