/** Runs one poll on terms: both branches of every condition, joined again afterwards. */
import { prune, pruneInPhases } from '../../machines/language/prune.js';
import type { Block, Scope, Statement } from '../../machines/language/syntax.js';
import type { TableTransition } from '../../machines/table.js';
import { all, FALSE, not, TRUE, type Term } from '../smt/term.js';
import { word } from '../smt/words.js';
import { evaluate, type Hazard, type Place } from './expression.js';
import {
  anyState,
  anyValue,
  assign,
  isIn,
  merge,
  rowOf,
  stateNumber,
  type State,
  type Subject,
} from './state.js';

export interface Loop {
  readonly entry: State;
  readonly reached: Term;
  /** Runs the loop's body for one port. */
  readonly visit: (state: State, port: number) => State;
  /** The node's variables that the body may write. */
  readonly writes: readonly string[];
}

/** Gives the state at the end of a loop over the ports. */
export type LoopRule = (loop: Loop) => State;

export interface ActionRun {
  readonly name: string;
  readonly reached: Term;
  /** At the end of its transition. */
  readonly after: State;
}

export interface Execution {
  readonly after: State;
  readonly hazards: readonly Hazard[];
  /** For each of the node's variables, the state in which it is first set. */
  readonly firstSet: ReadonlyMap<string, State>;
  /** Each place where a named action may run. */
  readonly actions: readonly ActionRun[];
}

/** Where a part of the poll runs, if it is to keep its phases. */
export interface Setting {
  /** -1 outside a loop over the ports. */
  readonly port: number;
  /** Gives the state at the end of a phase. `run` carries out its body. */
  readonly runPhase?: (name: string, place: Place, run: (place: Place) => State) => State;
}

/** Runs the whole poll, unless it is given a part of it. */
export function execute(
  subject: Subject,
  before: State,
  runLoop: LoopRule,
  part: Block = subject.definition.poll,
  setting: Setting = { port: -1 },
): Execution {
  const { definition, parameters, tables } = subject;
  let visits = 0;
  const actions: ActionRun[] = [];

  const firstSet = new Map<string, State>();

  const run = (block: Block, place: Place): State =>
    block.reduce((state, each) => runOne(each, { ...place, state }), place.state);

  const runOne = (statement: Statement, place: Place): State => {
    const { state, port, reached } = place;
    switch (statement.op) {
      case 'set': {
        const { scope, name } = statement.variable;
        if (scope === 'node' && reached !== FALSE && !firstSet.has(name)) firstSet.set(name, state);
        return assign(state, scope, port, { [name]: evaluate(statement.value, place) });
      }
      case 'when': {
        const condition = evaluate(statement.condition, place);
        return merge(
          condition,
          run(statement.then, { ...place, reached: all(reached, condition) }),
          run(statement.else, { ...place, reached: all(reached, not(condition)) }),
        );
      }
      case 'forEachPort':
        if (port >= 0) throw new Error('A loop over the ports cannot run inside another.');
        return runLoop({
          entry: state,
          reached,
          visit: (soFar, each) => visit(statement.body, { ...place, state: soFar, port: each }),
          writes: writesOf(statement.body),
        });
      case 'phase': {
        const runBody = (from: Place): State => run(statement.body, from);
        return setting.runPhase?.(statement.name, place, runBody) ?? runBody(place);
      }
      case 'send':
        return send(statement.chart, statement.event, place);
      case 'note':
        return state;
    }
  };

  const visit = (body: Block, place: Place): State => {
    const owner = `visit${visits++}`;
    // A back end may share a port's locals between the ports, so they start each turn unknown.
    const locals = definition.variables
      .filter(({ scope, storage }) => scope === 'port' && storage === 'local')
      .map((local) => [local.name, anyValue(local, owner)] as const);
    const state = assign(place.state, 'port', place.port, Object.fromEntries(locals));
    return run(body, { ...place, state });
  };

  const writesOf = (body: Block): string[] => {
    const state = anyState(subject);
    const { node } = run(body, { subject, state, port: 0, reached: FALSE, hazards: [] });
    return Object.keys(node).filter((name) => node[name] !== state.node[name]);
  };

  const send = (chart: Scope, event: string, place: Place): State => {
    const table = tables[chart];
    const row = rowOf(place.state, chart, place.port);
    const transitions = table.transitions.filter((each) => each.event === event);
    return groupByEffect(transitions).reduce((otherwise, group) => {
      const taken = isIn(table, row, ...group.map(({ from }) => from));
      const reached = all(place.reached, taken);
      const [{ to, actions: names }] = group;
      const block = names.flatMap((name) => definition.actions[chart][name]);
      const acted = run(prune(block, parameters), { ...place, reached });
      actions.push(...names.map((name) => ({ name, reached, after: acted })));
      const moved = assign(acted, chart, place.port, { state: word(stateNumber(table, to)) });
      return merge(taken, moved, otherwise);
    }, place.state);
  };

  const start: Place = { subject, state: before, port: setting.port, reached: TRUE, hazards: [] };
  const after = run((setting.runPhase ? pruneInPhases : prune)(part, parameters), start);
  return { after, hazards: start.hazards, firstSet, actions };
}

/** Transitions that differ only in where they start share one copy of their actions. */
function groupByEffect(transitions: readonly TableTransition[]): TableTransition[][] {
  const effect = ({ to, actions }: TableTransition): string => [to, ...actions].join();
  const effects = [...new Set(transitions.map(effect))];
  return effects.map((each) => transitions.filter((other) => effect(other) === each));
}
