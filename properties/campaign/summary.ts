import { controllerDefinition, tabulate } from '../../machines/index.js';
import type { PropertyResult } from '../monitors/index.js';
import type { Counts, Tally } from './tally.js';

/** Of a chart's states or transitions, by name. */
export interface Reach {
  readonly reached: readonly string[];
  readonly missed: readonly string[];
}

export interface Coverage extends Readonly<
  Omit<Tally, 'runs' | 'states' | 'transitions' | 'closest'>
> {
  readonly states: Reach;
  readonly transitions: Reach;
  /** By property: the largest share of its limit that any run used. */
  readonly closest: Counts;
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
  const coverage = {
    ...tally,
    runs: undefined,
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
  };
  delete coverage.runs;
  return coverage;
}
