/** Each transition's condition and priority, read from the poll's own `decide` lists. */
import { controllerDefinition, type ControllerDefinition } from './definition.js';
import { and, not } from './language/build.js';
import { formula, keyTo, type StatesWhere } from './language/formula.js';
import { same } from './language/idioms.js';
import { prune } from './language/prune.js';
import { rewriteExpression } from './language/rewrite.js';
import type { Block, Bool, Scope, Statement } from './language/syntax.js';
import type { ControllerParameters, LiveParameters } from './parameters.js';
import { statesWhere, tabulate, type TableTransition } from './table.js';

export interface Rule extends TableTransition {
  /** The event's place among its chart's, from 1. It is the same in every build. */
  readonly priority: number;
  /** Which of the poll's lists has it. A chart takes at most one event from each. */
  readonly list: number;
  readonly condition: string;
  /** What the names in the condition mean. */
  readonly key: ReadonlyMap<string, string>;
}

/** Whatever it leaves open stays in the conditions, by name. */
export type Build = Pick<LiveParameters, 'strategy'> & Partial<LiveParameters>;

interface Choice {
  readonly chart: Scope;
  readonly event: string;
  readonly condition: Bool;
}

/** The choices of a `decide`, or none if the statement is something else. */
function choicesOf(statement: Statement | undefined, within: readonly Bool[]): Choice[] {
  if (statement?.op !== 'when') return [];
  const send = statement.then.at(0);
  if (send?.op !== 'send') return [];
  const choice = { ...send, condition: and(...within, statement.condition) };
  return [choice, ...choicesOf(statement.else.at(0), within)];
}

const listsIn = (block: Block, within: readonly Bool[] = []): Choice[][] =>
  block.flatMap((statement) => {
    if ('body' in statement) return listsIn(statement.body, within);
    if (statement.op !== 'when') return [];
    const choices = choicesOf(statement, within);
    if (choices.length > 0) return [choices];
    return [
      ...listsIn(statement.then, [...within, statement.condition]),
      ...listsIn(statement.else, [...within, not(statement.condition)]),
    ];
  });

const termsOf = (test: Bool): Bool[] =>
  test.op === 'and' ? test.operands.flatMap(termsOf) : [test];

const implies = (test: Bool, other: Bool): boolean =>
  termsOf(other).every((term) => termsOf(test).some((own) => same(own, term)));

/** What is left of `test` once the build is known. */
function reduced(test: Bool, build: Build): Bool {
  const mark: Statement = { op: 'note', text: '' };
  const asked: Statement = { op: 'when', condition: test, then: [mark], else: [] };
  const left = prune([asked], build as ControllerParameters).at(0);
  return left?.op === 'when' ? left.condition : { op: 'boolean', value: left !== undefined };
}

/** In order of priority. It leaves out a transition that the build rules out, or that always loses. */
export function rulesOf(
  scope: Scope,
  build: Build,
  { charts, poll }: ControllerDefinition = controllerDefinition,
): Rule[] {
  const tables = { node: tabulate(charts.node), port: tabulate(charts.port) };
  const namesWhere: StatesWhere = (test) =>
    statesWhere(tables[test.chart], test).map((state) => tables[test.chart].states[state].name);
  const inState = (state: string, test: Bool): Bool =>
    rewriteExpression(test, (part) =>
      'chart' in part && part.chart === scope
        ? { op: 'boolean', value: namesWhere(part).includes(state) }
        : part,
    );

  const choices = listsIn(poll)
    .flatMap((each, list) => each.map((choice) => ({ ...choice, list })))
    .filter(({ chart }) => chart === scope);
  const found = choices.flatMap(({ event, condition, list }, place) =>
    tables[scope].transitions
      .filter((transition) => transition.event === event)
      .map((transition) => ({
        rule: { ...transition, list, priority: place + 1 },
        test: reduced(inState(transition.from, condition), build),
      })),
  );
  return found
    .filter(({ test }) => test.op !== 'boolean' || test.value)
    .filter(({ rule: { from, list }, test }, at, all) =>
      all
        .slice(0, at)
        .every((it) => it.rule.from !== from || it.rule.list !== list || !implies(test, it.test)),
    )
    .map(({ rule, test }) => ({
      ...rule,
      condition: formula(test, namesWhere),
      key: new Map(keyTo(test)),
    }));
}
