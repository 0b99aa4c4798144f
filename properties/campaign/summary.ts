import { controllerDefinition, tabulate } from '../../machines/index.js';
import type { PropertyResult } from '../monitors/index.js';
import type { Counts, Tally } from './tally.js';

/** Of a chart's states or transitions, by name. */
export interface Reach {
  readonly reached: readonly string[];
  readonly missed: readonly string[];
}

export interface Coverage {
  readonly updates: number;
  /** Runs by number of nodes. */
  readonly sizes: Counts;
  readonly actuators: Counts;
  /** Faults by kind. */
  readonly faults: Counts;
  readonly states: Reach;
  readonly transitions: Reach;
  /** Plans that were drawn but not certified, by cause. They are not among the runs. */
  readonly refused: Counts;
  /** By property: the runs that gave it something to judge. */
  readonly judged: Counts;
  /** By property: the largest share of its limit that any run used. */
  readonly closest: Counts;
  /** Runs that lost frames to missed polls, or to a jump that crossed the guard band at once. */
  readonly unavoidableLosses: number;
  /** Runs that ended in islands. */
  readonly partitioned: number;
}

export interface VerifyResult {
  readonly version: 1;
  readonly ok: boolean;
  /** Up to and including the first that failed. */
  readonly runs: number;
  readonly seed: number;
  readonly shard: string;
  /** The path of the shrunk scenario. */
  readonly counterexample: string | null;
  /** The command that runs it again. */
  readonly replay: string | null;
  /** What the counterexample breaks. */
  readonly failures: readonly PropertyResult[];
  /** The campaign stopped because the planner refused whatever was drawn. */
  readonly starved: boolean;
  readonly coverage: Coverage;
}

export function coverageOf(tally: Tally): Coverage {
  const tables = Object.entries(controllerDefinition.charts).map(([chart, machine]) => ({
    chart,
    ...tabulate(machine),
  }));
  const reach = (all: string[], seen: Counts): Reach => ({
    reached: all.filter((name) => name in seen),
    missed: all.filter((name) => !(name in seen)),
  });
  const { updates, sizes, actuators, faults, refused, judged, closest } = tally;
  return {
    updates,
    sizes,
    actuators,
    faults,
    states: reach(
      tables.flatMap(({ chart, states }) => states.map(({ name }) => `${chart}:${name}`)),
      tally.states,
    ),
    transitions: reach(
      tables.flatMap(({ chart, transitions }) =>
        transitions.map(({ from, event }) => `${chart}:${from}:${event}`),
      ),
      tally.transitions,
    ),
    refused,
    judged,
    closest,
    unavoidableLosses: tally.unavoidableLosses,
    partitioned: tally.partitioned,
  };
}
