import { doubles, integers } from './columns.js';

/**
 * The order in which nodes tick. Their periods are nearly equal, so the node that has just ticked
 * goes to the back of a ring, or close to it. That takes constant time, where a heap would not.
 */
export class Schedule {
  private readonly nodes: Int32Array;
  private readonly timesS: Float64Array;
  private head = 0;

  constructor(firstTicksS: readonly number[]) {
    const order = firstTicksS
      .map((_, node) => node)
      .sort((a, b) => firstTicksS[a] - firstTicksS[b]);
    this.nodes = integers(order.length);
    this.timesS = doubles(order.length);
    this.nodes.set(order);
    this.timesS.set(order.map((node) => firstTicksS[node]));
  }

  get nextNode(): number {
    return this.nodes[this.head];
  }

  get nextS(): number {
    return this.timesS[this.head];
  }

  /** Moves the next node on to its following tick. */
  postpone(toS: number): void {
    const { nodes, timesS } = this;
    const node = nodes[this.head];
    let place = this.head;
    this.head = place + 1 === nodes.length ? 0 : place + 1;
    while (place !== this.head) {
      const ahead = (place === 0 ? nodes.length : place) - 1;
      if (timesS[ahead] <= toS) break;
      nodes[place] = nodes[ahead];
      timesS[place] = timesS[ahead];
      place = ahead;
    }
    nodes[place] = node;
    timesS[place] = toS;
  }
}
