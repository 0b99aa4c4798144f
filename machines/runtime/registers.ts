import type { Scope, Variable } from '../language/syntax.js';
import { parameterDescriptions } from '../parameters.js';

/** By the datapath's names. A flag is 0 or 1. `state` mirrors the chart, as 1 << its number. */
type Columns = Readonly<Record<string, Int32Array>>;

export interface Size {
  readonly nodes: number;
  readonly ports: number;
}

export const parameterNames = Object.keys(parameterDescriptions);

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
  /** In the order of `parameterNames`. */
  readonly parameters = column(parameterNames.length);

  private readonly lists: Readonly<Record<Scope, readonly Int32Array[]>>;

  constructor(variables: readonly Variable[], { nodes, ports }: Size) {
    const columns = (scope: Scope, length: number): Columns => {
      const own = variables.filter((each) => each.scope === scope && each.storage === 'register');
      const names = ['state', ...own.map(({ name }) => name)];
      return Object.fromEntries(names.map((name) => [name, column(length)]));
    };
    this.node = columns('node', nodes);
    this.port = columns('port', ports);
    this.firstPort = column(nodes);
    this.endPort = column(nodes);
    this.lists = { node: Object.values(this.node), port: Object.values(this.port) };
  }

  /** Puts a node and its ports as they are at power-on. */
  reset(node: number): void {
    const [first, end] = [this.firstPort[node], this.endPort[node]];
    for (const each of this.lists.node) each[node] = 0;
    for (const each of this.lists.port) for (let at = first; at < end; at++) each[at] = 0;
    this.node.state[node] = 1;
    this.port.state.fill(1, first, end);
  }

  /** Swaps all that a network of this size uses with what `shelf` holds. */
  exchange({ nodes, ports }: Size, shelf: number[]): void {
    let place = 0;
    const swap = (values: Int32Array, length: number): void => {
      for (let at = 0; at < length; at++, place++) {
        const shelved = shelf[place] ?? 0;
        shelf[place] = values[at];
        values[at] = shelved;
      }
    };
    for (const each of this.lists.node) swap(each, nodes);
    for (const each of this.lists.port) swap(each, ports);
    swap(this.firstPort, nodes);
    swap(this.endPort, nodes);
    swap(this.parameters, this.parameters.length);
  }
}

/** With a buffer of its own even a short array never moves, so its address is compiled in. */
const column = (length: number): Int32Array => new Int32Array(new ArrayBuffer(4 * length));
