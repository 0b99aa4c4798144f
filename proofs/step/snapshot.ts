/** The controller's variables at one moment, by the names that the datapath gives them. */
import type { node, port } from '../../machines/datapath/variables.js';
import type { TransitionTable } from '../../machines/index.js';
import type { NodeState, NodeTag } from '../../machines/node.js';
import type { PortState, PortTag } from '../../machines/port.js';
import { isIn, passes, type Row, type State, type Subject } from '../model/state.js';
import type { Term } from '../smt/term.js';

export type NodeName = keyof typeof node;
export type PortName = keyof typeof port;

type View<Name extends string, StateName, Tag> = Readonly<Record<Name | 'state', Term>> & {
  is(tag: Tag): Term;
  isIn(...states: StateName[]): Term;
};

type NodeView = View<NodeName, NodeState, NodeTag>;
type PortView = View<PortName, PortState, PortTag>;

/** The node's variables, and those of any one of its ports. */
export type Snapshot = NodeView & { readonly port: PortView };

export function snapshot({ tables }: Subject, { node, ports: [port] }: State): Snapshot {
  const view = (table: TransitionTable, row: Row): unknown => ({
    ...row,
    is: (tag: string) => passes(table, row, { tag }),
    isIn: (...states: string[]) => isIn(table, row, ...states),
  });
  return { ...(view(tables.node, node) as NodeView), port: view(tables.port, port) as PortView };
}
