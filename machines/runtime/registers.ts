import type { Scope, Variable } from '../language/syntax.js';

/** By the datapath's names. A flag is 0 or 1. `state` mirrors the chart, as 1 << its number. */
type Columns = Readonly<Record<string, Int32Array>>;

const registerNames = (scope: Scope, variables: readonly Variable[]): string[] => [
  'state',
  ...variables
    .filter((each) => each.scope === scope && each.storage === 'register')
    .map(({ name }) => name),
];

/**
 * The registers of any number of nodes, as an array for each name. A poll uses only a few names,
 * so a large network's polls run through little memory, and in order.
 */
export class Registers {
  readonly node: Columns;
  readonly port: Columns;
  /** Each node's ports take the places from its first up to its end. */
  readonly firstPort: Int32Array;
  readonly endPort: Int32Array;
  /** The datapath sets its one entry when it writes a midpoint, which needs no transition. */
  readonly midpointWritten = column(1);

  constructor(variables: readonly Variable[], portCounts: readonly number[]) {
    const nodes = portCounts.length;
    let ports = 0;
    [this.firstPort, this.endPort] = [column(nodes), column(nodes)];
    portCounts.forEach((count, node) => {
      this.firstPort[node] = ports;
      this.endPort[node] = ports += count;
    });
    const columns = (scope: Scope, length: number): Columns =>
      Object.fromEntries(registerNames(scope, variables).map((name) => [name, column(length)]));
    this.node = columns('node', nodes);
    this.port = columns('port', ports);
  }

  /** Puts a node and its ports as they are at power-on. */
  reset(node: number): void {
    const fill = (columns: Columns, start: number, end: number): void => {
      for (const name in columns) columns[name].fill(name === 'state' ? 1 : 0, start, end);
    };
    fill(this.node, node, node + 1);
    fill(this.port, this.firstPort[node], this.endPort[node]);
  }
}

/** With a buffer of its own even a short array never moves, so its address is compiled in. */
const column = (length: number): Int32Array => new Int32Array(new ArrayBuffer(4 * length));
