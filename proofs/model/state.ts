/** A node's variables, each as a term. */
import type {
  ControllerDefinition,
  ControllerParameters,
  TransitionTable,
} from '../../machines/index.js';
import { tabulate } from '../../machines/index.js';
import type { Scope, Variable } from '../../machines/language/syntax.js';
import { statesWhere } from '../../machines/table.js';
import { any, choose, FALSE, unknown, WORD, type Term } from '../smt/term.js';
import { isNumber, word } from '../smt/words.js';

/** The controller that a proof is about. */
export interface Subject {
  readonly definition: ControllerDefinition;
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  readonly parameters: ControllerParameters;
  /** The most ports that a node may have. With `Infinity`, nothing is assumed of their sums. */
  readonly ports: number;
}

export function subjectOf(
  definition: ControllerDefinition,
  parameters: ControllerParameters,
  ports: number,
): Subject {
  const { node, port } = definition.charts;
  return { definition, tables: { node: tabulate(node), port: tabulate(port) }, parameters, ports };
}

/** The variables of the node or of one port, by name. `state` is the number of its chart's state. */
export type Row = Readonly<Record<string, Term>>;

export interface State {
  readonly node: Row;
  readonly ports: readonly Row[];
}

export const anyValue = ({ type, name }: Variable, owner: string): Term =>
  unknown(type === 'int' ? WORD : 'Bool', `${owner}.${name}`);

/** Every variable is unknown. */
export function anyState({ definition }: Subject, ports = 1): State {
  const row = (scope: Scope, owner: string): Row => {
    const variables = definition.variables.filter((each) => each.scope === scope);
    return {
      state: unknown(WORD, `${owner}.state`),
      ...Object.fromEntries(variables.map((each) => [each.name, anyValue(each, owner)])),
    };
  };
  return {
    node: row('node', 'node'),
    ports: Array.from({ length: ports }, (_, port) => row('port', `port${port}`)),
  };
}

/** Firmware may set these registers to anything before the first poll. */
const PRESET: readonly string[] = ['resumed', 'keptPpt'];

/** At power-on, each chart is in its first state and each other register is 0 or false. */
export function initialState(subject: Subject): State {
  const reset = (scope: Scope, row: Row): Row => {
    const zeros = subject.definition.variables
      .filter((each) => each.scope === scope && each.storage === 'register')
      .filter(({ name }) => !PRESET.includes(name))
      .map(({ name, type }) => [name, type === 'int' ? word(0) : FALSE] as const);
    return { ...row, ...Object.fromEntries(zeros), state: word(0) };
  };
  const { node, ports } = anyState(subject);
  return { node: reset('node', node), ports: ports.map((row) => reset('port', row)) };
}

export const rowOf = (state: State, scope: Scope, port: number): Row =>
  scope === 'node' ? state.node : state.ports[port];

export function assign(state: State, scope: Scope, port: number, values: Row): State {
  const row = { ...rowOf(state, scope, port), ...values };
  return scope === 'node'
    ? { ...state, node: row }
    : { ...state, ports: state.ports.with(port, row) };
}

/** Joins the two branches of a condition. */
export function merge(condition: Term, then: State, otherwise: State): State {
  const join = (one: Row, other: Row): Row => {
    if (one === other) return one;
    const names = Object.keys(one);
    return Object.fromEntries(names.map((key) => [key, choose(condition, one[key], other[key])]));
  };
  return {
    node: join(then.node, otherwise.node),
    ports: then.ports.map((row, port) => join(row, otherwise.ports[port])),
  };
}

export const stateNumber = ({ states }: TransitionTable, state: string): number =>
  states.findIndex(({ name }) => name === state);

export const isIn = (table: TransitionTable, row: Row, ...states: string[]): Term =>
  any(...states.map((state) => isNumber(row.state, stateNumber(table, state))));

/** The chart has this tag, or a transition for this event. */
export const passes = (
  table: TransitionTable,
  row: Row,
  test: Parameters<typeof statesWhere>[1],
): Term => any(...statesWhere(table, test).map((number) => isNumber(row.state, number)));
