/** Turns the charts' transitions and actions into routines that the poll can call. */
import type { ControllerDefinition, TransitionTable } from '../../machines/index.js';
import { same } from '../../machines/language/idioms.js';
import type { Block, Bool, Scope } from '../../machines/language/syntax.js';
import { actionName, handlerName } from './names.js';
import {
  branchesOf,
  expressionsIn,
  isLocal,
  ownExpressions,
  statementsIn,
} from '../../machines/language/walk.js';

/** The node's registers, every port's, or those of the port that the caller is at. */
export type Argument = 'node' | 'ports' | 'port';

interface Signature {
  readonly name: string;
  readonly comment: string;
  readonly takes: readonly Argument[];
}

/** The transitions for one event that differ only in where they start. */
export interface Arm {
  readonly from: readonly string[];
  /** Undefined if the chart acts and stays. */
  readonly to?: string;
  readonly reason: string;
  readonly actions: readonly Routine[];
}

export type Routine = Signature &
  ({ readonly body: Block } | { readonly chart: Scope; readonly arms: readonly Arm[] });

interface Sources {
  readonly actions: ControllerDefinition['actions'];
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  readonly simplify: (block: Block) => Block;
}

const ordered = (used: readonly Argument[]): Argument[] =>
  (['node', 'ports', 'port'] as const).filter((each) => used.includes(each));

/** Targets rely on it: they do not ask again whether the state has a transition. */
const sendsOnlyIfAccepted = (block: Block, guard?: Bool): boolean =>
  block.every((statement, at) => {
    if (statement.op === 'when') {
      return (
        sendsOnlyIfAccepted(statement.then, statement.condition) &&
        sendsOnlyIfAccepted(statement.else)
      );
    }
    if ('body' in statement) return sendsOnlyIfAccepted(statement.body);
    if (statement.op !== 'send') return true;
    const { chart, event } = statement;
    const tests = at === 0 && guard?.op === 'and' ? guard.operands : [];
    return tests.some((test) => same(test, { op: 'accepts', chart, event }));
  });

/** Every routine that `poll` reaches, each before its callers, with the poll itself last. */
export function routinesOf(poll: Block, { actions, tables, simplify }: Sources): Routine[] {
  const routines = new Map<string, Routine>();
  const keep = (routine: Routine): Routine => {
    routines.set(routine.name, routine);
    return routine;
  };

  const argumentsOf = (block: Block): Argument[] =>
    block.flatMap((statement): Argument[] => {
      if (statement.op === 'send') return [...handler(statement.chart, statement.event).takes];
      const inner = branchesOf(statement).flatMap(argumentsOf);
      if (statement.op === 'forEachPort') {
        return ['ports', ...inner.filter((each) => each !== 'port')];
      }
      const own = ownExpressions(statement).flatMap((part) => {
        if (part.op === 'variable') return part.storage === 'local' ? [] : part.scope;
        return 'chart' in part ? part.chart : [];
      });
      return [...own, ...inner];
    });

  const action = (chart: Scope, name: string): Routine[] => {
    const body = simplify(actions[chart][name] ?? []);
    if (statementsIn(body).some(({ op }) => op === 'send') || expressionsIn(body).some(isLocal)) {
      throw new Error(`The action ${name} sends an event or uses a local. Move that to the poll.`);
    }
    if (body.length === 0) return [];
    const comment = `The ${chart} chart's action ${name}.`;
    const takes = ordered(argumentsOf(body));
    return [keep({ name: actionName(chart, name), comment, takes, body })];
  };

  const handler = (chart: Scope, event: string): Routine => {
    const groups = new Map<string, Arm>();
    for (const each of tables[chart].transitions.filter((each) => each.event === event)) {
      const to = each.to === each.from ? undefined : each.to;
      const key = JSON.stringify([to, each.reason, each.actions]);
      groups.set(key, {
        from: [...(groups.get(key)?.from ?? []), each.from],
        to,
        reason: each.reason,
        actions: each.actions.flatMap((name) => action(chart, name)),
      });
    }
    const arms = [...groups.values()];
    const used = arms.flatMap((arm) => arm.actions.flatMap(({ takes }) => takes));
    const comment = `The ${chart} chart's transitions on ${event}.`;
    const takes = ordered([chart, ...used]);
    return keep({ name: handlerName(chart, event), comment, takes, chart, arms });
  };

  if (!sendsOnlyIfAccepted(poll))
    throw new Error('The poll sends an event other than by `decide`.');
  const body = simplify(poll);
  const takes = ordered(argumentsOf(body));
  keep({
    name: 'run_poll',
    comment: 'One poll, from the counters to the correction.',
    takes,
    body,
  });
  return [...routines.values()];
}
