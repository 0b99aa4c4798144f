import type { PropertyName } from '../monitors/index.js';

/** How often each thing was seen. */
export type Counts = Record<string, number>;

/** What a campaign, or a part of it, has covered. */
const EMPTY = {
  runs: 0,
  updates: 0,
  /** By number of nodes. */
  sizes: {} as Counts,
  actuators: {} as Counts,
  faults: {} as Counts,
  /** By `<schedule>+<centring>`. */
  schedules: {} as Counts,
  /** By flaw, the runs that had it. */
  flaws: {} as Counts,
  /** By `<chart>:<state>`, the runs that reached it. */
  states: {} as Counts,
  /** By `<chart>:<state>:<event>`, the runs that took it. */
  transitions: {} as Counts,
  /** By the planner's first reason. These are not runs. */
  refused: {} as Counts,
  /** By property, the runs that gave it something to judge. */
  judged: {} as Counts,
  /** By property, the runs in which it was breached at a time for which it is not promised. */
  excused: {} as Counts,
  /** By property, the runs in which it failed, but only beyond a limit that the plan states. */
  beyondPlan: {} as Counts,
  /** By property, the other runs to which it applied, but which left it unjudged. */
  notJudged: {} as Counts,
  /** The largest share of its limit that any run used. */
  closest: {} as Partial<Record<PropertyName, number>>,
  /** Runs that were routine from end to end. Nothing in them can be excused. */
  routine: 0,
  /** Runs that breached the contract. */
  breaches: 0,
  /** Runs with stamped links. */
  stamped: 0,
  /** Runs that lost frames that no controller could have saved. */
  unavoidableLosses: 0,
  /** Runs that ended in islands. */
  partitioned: 0,
  /** Runs in which some property was excused or not judged. */
  incomplete: 0,
  /** Runs in which some property failed beyond a limit that the plan states. */
  failedBeyondPlan: 0,
  /** Runs in which a healthy link stopped carrying. */
  outages: 0,
  longestOutageS: 0,
  /** Runs in which a logical latency changed. */
  latencyChanges: 0,
  /** Runs that did something that their plan does not cover. */
  outsidePlan: 0,
};

export type Tally = typeof EMPTY;

export const emptyTally = (): Tally => structuredClone(EMPTY);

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
