import type { AnyStateMachine } from 'xstate';
import { controllerDefinition, type ControllerDefinition } from '../definition.js';
import { prune } from '../language/prune.js';
import type { Block, Scope } from '../language/syntax.js';
import type { ControllerParameters } from '../parameters.js';
import { tabulate, type TransitionTable } from '../table.js';
import { printJavaScript } from './javascript.js';
import { layOut, type Layout } from './layout.js';

/** One poll's inputs, with an entry for each port. A flag is 0 or 1. */
export interface PollInput {
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
}

export interface EventSink {
  /** `port` is -1 for the node's own chart. */
  send(port: number, event: string): void;
}

export type Routine = (
  registers: Int32Array,
  input: PollInput,
  ports: number,
  charts: EventSink,
  port?: number,
  row?: number,
) => void;

/** The controller, ready to run with one set of parameters. All nodes of a network share one. */
export interface CompiledController {
  readonly parameters: ControllerParameters;
  readonly layout: Layout;
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  readonly machines: Readonly<Record<Scope, AnyStateMachine>>;
  readonly poll: Routine;
}

export function compileController(
  parameters: ControllerParameters,
  definition: ControllerDefinition = controllerDefinition,
): CompiledController {
  const { charts, variables } = definition;
  const layout = layOut(variables);
  const tables = { node: tabulate(charts.node), port: tabulate(charts.port) };

  const compile = (block: Block): Routine => {
    const body = printJavaScript(prune(block, parameters), {
      parameters,
      tables,
      variables,
      layout,
    });
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- printed from the definition and numbers alone
    return new Function('r', 'input', 'ports', 'charts', 'p', 'row', body) as Routine;
  };

  const provide = (scope: Scope): AnyStateMachine => {
    const actions = Object.entries(definition.actions[scope]).map(([name, block]) => {
      const routine = compile(block);
      const action = ({ self }: { self: object }): void => actionRunners.get(self)?.(routine);
      return [name, action] as const;
    });
    return charts[scope].provide({ actions: Object.fromEntries(actions) });
  };

  const machines = { node: provide('node'), port: provide('port') };
  return { parameters, layout, tables, machines, poll: compile(definition.poll) };
}

/**
 * Runs an action on the registers of the node that owns an actor. They are kept out of the actors'
 * context, so that snapshots stay finite and inspectors can serialise them.
 */
export const actionRunners = new WeakMap<object, (action: Routine) => void>();
