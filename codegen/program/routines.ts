/** Turns the charts' transitions and actions into routines that the poll can call. */
import type { ControllerDefinition, TransitionTable } from '../../machines/index.js';
import { same } from '../../machines/language/idioms.js';
import { rewriteBlock } from '../../machines/language/rewrite.js';
import type { Block, Bool, Scope, Variable } from '../../machines/language/syntax.js';
import { declareLocals, type SweptPhase } from './locals.js';
import { actionName, handlerName, phaseName } from './names.js';
import {
  branchesOf,
  expressionsIn,
  isLocal,
  ownExpressions,
  statementsIn,
} from '../../machines/language/walk.js';

/** The node's registers, every port's, those of the caller's port, or the locals that phases share. */
export type Argument = 'node' | 'ports' | 'port' | 'locals';

interface Signature {
  readonly name: string;
  readonly comment: string;
  readonly takes: readonly Argument[];
  /** The phase that it carries out, if it is one. Its caller has that phase with no body. */
  readonly phase?: Omit<SweptPhase, 'body'>;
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
  readonly sharedLocals: readonly Variable[];
}

const ordered = (used: readonly Argument[]): Argument[] =>
  (['node', 'ports', 'port', 'locals'] as const).filter((each) => used.includes(each));

/** Targets rely on it: they do not ask again whether the state has a transition. */
export const sendsOnlyIfAccepted = (block: Block, guard?: Bool): boolean =>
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
export function routinesOf(poll: Block, sources: Sources): Routine[] {
  const { actions, tables, simplify, sharedLocals } = sources;
  const routines = new Map<string, Routine>();
  const keep = (routine: Routine): Routine => {
    routines.set(routine.name, routine);
    return routine;
  };

  const argumentsOf = (block: Block): Argument[] =>
    block.flatMap((statement): Argument[] => {
      if (statement.op === 'send') return [...handler(statement.chart, statement.event).takes];
      if (statement.op === 'phase')
        return [...(routines.get(phaseName(statement.name))?.takes ?? [])];
      const inner = branchesOf(statement).flatMap(argumentsOf);
      if (statement.op === 'forEachPort') {
        return ['ports', ...inner.filter((each) => each !== 'port')];
      }
      const own = ownExpressions(statement).flatMap((part) => {
        if (part.op !== 'variable') return 'chart' in part ? part.chart : [];
        if (part.storage !== 'local') return part.scope;
        return sharedLocals.some(({ name }) => name === part.name) ? 'locals' : [];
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

  const define = (name: string, comment: string, block: Block, phase?: Routine['phase']): void => {
    const body = declareLocals(block, sharedLocals);
    keep({ name, comment, takes: ordered(argumentsOf(body)), body, phase });
  };

  const outline = rewriteBlock(poll, {
    statement: (each) => {
      if (each.op !== 'phase') return [each];
      define(phaseName(each.name), each.description, each.body, each as SweptPhase);
      return [{ ...each, body: [] }];
    },
  });
  define('run_poll', 'One poll, from the counters to the correction.', outline);
  return [...routines.values()];
}
