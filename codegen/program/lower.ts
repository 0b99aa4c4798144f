/** Everything that the targets have in common: the definition, cut down to one set of parameters. */
import {
  tabulate,
  type ControllerDefinition,
  type ControllerParameters,
  type TransitionTable,
} from '../../machines/index.js';
import { prune, pruneInPhases } from '../../machines/language/prune.js';
import { rewriteBlock } from '../../machines/language/rewrite.js';
import type { Block, Expression, Scope, Variable } from '../../machines/language/syntax.js';
import { statesWhere } from '../../machines/table.js';
import { constantsOf, lookupTablesIn, type Constant, type LookupTable } from './constants.js';
import { formulasIn, type Formula } from './formulas.js';
import { sweepLocals, type Assignment } from './locals.js';
import { testName, type StateTest } from './names.js';
import { sharedLocals, withoutRepeatedPhases } from './phases.js';
import { pinsFor, resumption, type Pin } from './pins.js';
import { routinesOf, sendsOnlyIfAccepted, type Routine } from './routines.js';
import { factor, flatten } from './tidy.js';
import { expressionsIn, uniqueBy } from '../../machines/language/walk.js';

/** True while a chart is in one of `states`. */
export interface Predicate {
  readonly name: string;
  readonly chart: Scope;
  readonly states: readonly string[];
}

export interface Program {
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  readonly constants: readonly Constant[];
  readonly lookupTables: readonly LookupTable[];
  /** The registers that are in use, and a port's inputs. */
  readonly fields: Readonly<Record<Scope, readonly Variable[]>>;
  /** The locals that pass between phases. */
  readonly sharedLocals: readonly Variable[];
  readonly inputs: readonly Pin[];
  readonly outputs: readonly Pin[];
  readonly predicates: readonly Predicate[];
  readonly formulas: readonly Formula[];
  /** Each comes before its callers. */
  readonly routines: readonly Routine[];
  readonly poll: Routine & { readonly body: Block };
  /** The whole poll in one block, with its phases. */
  readonly outline: Block;
}

export const scopes: readonly Scope[] = ['node', 'port'];

/** If it is `phased`, each of the poll's phases is a routine. If not, the poll is one. */
export function lower(
  definition: ControllerDefinition,
  parameters: ControllerParameters,
  phased = false,
): Program {
  if (!sendsOnlyIfAccepted(definition.poll)) {
    throw new Error('The poll sends an event other than by `decide`.');
  }
  const tables = { node: tabulate(definition.charts.node), port: tabulate(definition.charts.port) };
  const statesOf = (test: StateTest): string[] =>
    statesWhere(tables[test.chart], test).map((at) => tables[test.chart].states[at].name);

  const neverTrue = (part: Expression): Expression =>
    'chart' in part && statesOf(part).length === 0 ? { op: 'boolean', value: false } : part;
  const simplify = (block: Block, cut = prune): Block => {
    const pruned = cut(rewriteBlock(block, { expression: neverTrue }), parameters);
    return rewriteBlock(sweepLocals(withoutRepeatedPhases(pruned)), {
      statement: flatten,
      expression: factor,
    });
  };
  const simplifyValue = (value: Expression): Expression =>
    (simplify([{ op: 'set', variable: resumption.ppt, value }])[0] as Assignment).value;

  const outline = simplify(definition.poll, pruneInPhases);
  const poll = phased ? outline : simplify(definition.poll);
  const shared = sharedLocals(poll);
  const { actions } = definition;
  const routines = routinesOf(poll, { actions, tables, simplify, sharedLocals: shared });
  const { inputs, outputs } = pinsFor(parameters);
  const parts = [
    ...routines.flatMap((routine) => ('body' in routine ? expressionsIn(routine.body) : [])),
    ...[...inputs, ...outputs].map(({ value }) => value),
    ...Object.values(resumption),
  ];
  const inUse = ({ scope, name }: Variable): boolean =>
    parts.some((part) => part.op === 'variable' && part.scope === scope && part.name === name);
  const fields = (scope: Scope): Variable[] =>
    definition.variables.filter(
      (each) => each.scope === scope && each.storage !== 'local' && inUse(each),
    );
  const predicates = parts
    .filter((part) => 'chart' in part)
    .map((test) => ({ name: testName(test), chart: test.chart, states: statesOf(test) }));

  return {
    tables,
    constants: constantsOf(parameters),
    lookupTables: lookupTablesIn(parts, parameters),
    fields: { node: fields('node'), port: fields('port') },
    sharedLocals: shared,
    inputs,
    outputs,
    predicates: uniqueBy(predicates, ({ name }) => name).sort((a, b) => (a.name < b.name ? -1 : 1)),
    formulas: formulasIn(parts, simplifyValue),
    routines,
    poll: routines.at(-1) as Program['poll'],
    outline,
  };
}
