import type { AnyStateMachine } from 'xstate';
import { nodeActions, portActions } from './datapath/actions.js';
import { poll } from './datapath/poll.js';
import { node, port } from './datapath/variables.js';
import type { Block, Scope, Variable } from './language/syntax.js';
import { nodeMachine } from './node.js';
import { portMachine } from './port.js';

/** The whole controller. Whatever runs, prints or proves it starts from one of these. */
export interface ControllerDefinition {
  readonly charts: Readonly<Record<Scope, AnyStateMachine>>;
  readonly actions: Readonly<Record<Scope, Readonly<Record<string, Block>>>>;
  readonly variables: readonly Variable[];
  readonly poll: Block;
}

export const controllerDefinition: ControllerDefinition = {
  charts: { node: nodeMachine, port: portMachine },
  actions: { node: nodeActions, port: portActions },
  variables: [...Object.values(node), ...Object.values(port)],
  poll,
};
