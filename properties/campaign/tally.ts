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
  /** By `<chart>:<state>`, the runs that reached it. */
  readonly states: Counts;
  /** By `<chart>:<state>:<event>`, the runs that took it. */
  readonly transitions: Counts;
  /** By the planner's first reason. These are not runs. */
  readonly refused: Counts;
  /** By property, the runs that gave it something to judge. */
  readonly judged: Counts;
  /** The largest share of its limit that any run used. */
  readonly closest: Partial<Record<PropertyName, number>>;
  /** Runs that lost frames that no controller could have saved. */
  unavoidableLosses: number;
  /** Runs that ended in islands. */
  partitioned: number;
}

export const emptyTally = (): Tally => ({
  runs: 0,
  updates: 0,
  sizes: {},
  actuators: {},
  faults: {},
  states: {},
  transitions: {},
  refused: {},
  judged: {},
  closest: {},
  unavoidableLosses: 0,
  partitioned: 0,
});

export function countIn(counts: Counts, keys: Iterable<string | number>): void {
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
}

export function addTally(total: Tally, part: Tally): void {
  for (const key of Object.keys(total) as (keyof Tally)[]) {
    if (
      key === 'runs' ||
      key === 'updates' ||
      key === 'unavoidableLosses' ||
      key === 'partitioned'
    ) {
      total[key] += part[key];
      continue;
    }
    const [sums, counts]: Counts[] = [total[key], part[key]];
    for (const [name, value] of Object.entries(counts)) {
      const before = sums[name] ?? 0;
      sums[name] = key === 'closest' ? Math.max(before, value) : before + value;
    }
  }
}
