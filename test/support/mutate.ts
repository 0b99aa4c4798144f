/** Plants bugs in a controller's definition. A mutation that finds nothing to change throws. */
import { isDeepStrictEqual } from 'node:util';
import { createMachine } from 'xstate';
import { controllerDefinition, type ControllerDefinition } from '../../machines/index.js';
import { rewriteBlock, type Rewriter } from '../../machines/language/rewrite.js';
import type { Block, Expression, Scope, Variable } from '../../machines/language/syntax.js';

export type Mutation = (definition: ControllerDefinition) => ControllerDefinition;

/** The controller that ships, with these changes. */
export const mutant = (...mutations: Mutation[]): ControllerDefinition =>
  mutations.reduce((definition, mutate) => mutate(definition), controllerDefinition);

/** Gives a named action another block. `edit` is handed the present one. */
export const replaceAction =
  (scope: Scope, name: string, edit: (block: Block) => Block): Mutation =>
  (definition) => {
    const { actions } = definition;
    if (!(name in actions[scope])) throw new Error(`The ${scope} has no action "${name}".`);
    const edited = { ...actions[scope], [name]: edit(actions[scope][name]) };
    return { ...definition, actions: { ...actions, [scope]: edited } };
  };

/** Adds statements at the end of every poll. */
export const appendToPoll =
  (...block: Block): Mutation =>
  (definition) => ({ ...definition, poll: [...definition.poll, ...block] });

/** Rewrites the poll and every action. */
export const rewrite =
  (rewriter: Rewriter): Mutation =>
  (definition) => {
    const each = (blocks: Readonly<Record<string, Block>>) =>
      Object.fromEntries(
        Object.entries(blocks).map(([name, block]) => [name, rewriteBlock(block, rewriter)]),
      );
    const poll = rewriteBlock(definition.poll, rewriter);
    const actions = { node: each(definition.actions.node), port: each(definition.actions.port) };
    if (isDeepStrictEqual([poll, actions], [definition.poll, definition.actions])) {
      throw new Error('The rewrite changed nothing in the datapath.');
    }
    return { ...definition, poll, actions };
  };

/** Replaces an expression wherever it occurs. */
export const replaceExpression = (from: Expression, to: Expression): Mutation =>
  rewrite({ expression: (each) => (isDeepStrictEqual(each, from) ? to : each) });

/** Removes every assignment to a variable. */
export const neverSet = (variable: Variable): Mutation =>
  rewrite({
    statement: (each) =>
      each.op === 'set' && isDeepStrictEqual(each.variable, variable) ? [] : [each],
  });

interface StateConfig {
  readonly on?: Readonly<Record<string, object>>;
  readonly [key: string]: unknown;
}

/** Edits one state of a chart: its entry actions, tags or transitions. */
export const editState =
  (scope: Scope, state: string, edit: (config: StateConfig) => StateConfig): Mutation =>
  (definition) => {
    const { config } = definition.charts[scope];
    const states = config.states as Record<string, StateConfig>;
    if (!(state in states)) throw new Error(`The ${scope} has no state "${state}".`);
    const edited = { ...config, states: { ...states, [state]: edit(states[state]) } };
    const chart = createMachine(edited as never);
    return { ...definition, charts: { ...definition.charts, [scope]: chart } };
  };

const editTransition = (scope: Scope, state: string, event: string, changes: object | null) =>
  editState(scope, state, (config) => {
    const { [event]: transition, ...others } = config.on ?? {};
    if (!transition) throw new Error(`"${state}" has no transition on ${event}.`);
    const edited = changes && { [event]: { ...transition, ...changes } };
    return { ...config, on: { ...others, ...edited } };
  });

export const retarget = (scope: Scope, state: string, event: string, target: string): Mutation =>
  editTransition(scope, state, event, { target });

export const removeTransition = (scope: Scope, state: string, event: string): Mutation =>
  editTransition(scope, state, event, null);
