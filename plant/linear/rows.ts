import { linksAt, type Graph } from '../graph.js';

/** How much of the fill that the factors drop goes to their pivots. All of it would be unstable. */
const COMPENSATION = 0.98;

/**
 * The rows of a `PinnedMatrix` A = D − E − F, where E reaches higher nodes and F lower ones, and
 * its incomplete factors (P − E)P⁻¹(P − F). Nodes are eliminated from the highest down, which makes
 * the factors exact for a line, a ring or a tree that is numbered from its root.
 */
export class Rows {
  /** Row r has its lower neighbours from `starts[r]`, and its higher ones from `middles[r]`. */
  private readonly starts: Int32Array;
  private readonly middles: Int32Array;
  private readonly columns: Int32Array;
  private readonly weights: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly inversePivots: Float64Array;

  constructor(graph: Graph, diagonal: readonly number[], weightOf: (link: number) => number) {
    const { size, from } = graph;
    this.diagonal = Float64Array.from(diagonal);
    this.starts = new Int32Array(size + 1);
    this.middles = new Int32Array(size);
    this.columns = new Int32Array(from.length);
    this.weights = new Float64Array(from.length);
    let at = 0;
    const put = (link: number): void => {
      this.columns[at] = from[link];
      this.weights[at++] = weightOf(link);
    };
    linksAt(graph, 'to').forEach((links, row) => {
      for (const link of links) if (from[link] <= row) put(link);
      this.middles[row] = at;
      for (const link of links) if (from[link] > row) put(link);
      this.starts[row + 1] = at;
    });
    this.inversePivots = this.factorise(graph, weightOf);
  }

  get entries(): number {
    return this.columns.length;
  }

  /** `into` = A·`vector` */
  times(vector: Float64Array, into: Float64Array): void {
    const { starts, diagonal } = this;
    for (let row = 1; row < into.length; row++) {
      into[row] = diagonal[row] * vector[row] - this.gather(starts[row], starts[row + 1], vector);
    }
  }

  /** `into` ≈ A⁻¹·`vector` */
  divide(vector: Float64Array, into: Float64Array): void {
    const { starts, middles, inversePivots } = this;
    for (let row = into.length - 1; row > 0; row--) {
      const higher = this.gather(middles[row], starts[row + 1], into);
      into[row] = (vector[row] + higher) * inversePivots[row];
    }
    for (let row = 1; row < into.length; row++) {
      into[row] += this.gather(starts[row], middles[row], into) * inversePivots[row];
    }
  }

  private gather(start: number, end: number, vector: Float64Array): number {
    const { columns, weights } = this;
    let sum = 0;
    for (let at = start; at < end; at++) sum += weights[at] * vector[columns[at]];
    return sum;
  }

  private factorise(graph: Graph, weightOf: (link: number) => number): Float64Array {
    const { starts, middles, columns, weights, diagonal } = this;
    const free = new Float64Array(graph.size).fill(1, 1);
    const lower = diagonal.map((_, row) => this.gather(starts[row], middles[row], free));
    // Compensation keeps the pivots positive only where the diagonal dominates the rows.
    const dominant = diagonal.every(
      (entry, row) => this.gather(starts[row], starts[row + 1], free) <= entry * (1 + 1e-12),
    );
    const share = dominant ? COMPENSATION : 0;

    const outgoing = linksAt(graph, 'from');
    const inverses = new Float64Array(graph.size);
    const column = new Float64Array(graph.size);
    for (let row = graph.size - 1; row > 0; row--) {
      for (const link of outgoing[row]) column[graph.to[link]] += weightOf(link);
      let pivot = diagonal[row];
      for (let at = middles[row]; at < starts[row + 1]; at++) {
        const other = columns[at];
        const back = column[other] + share * (lower[other] - column[other]);
        pivot -= weights[at] * back * inverses[other];
      }
      for (const link of outgoing[row]) column[graph.to[link]] = 0;
      // Rounding may cancel a pivot. Any positive one still gives the right answer, more slowly.
      inverses[row] = 1 / (pivot > 1e-12 * diagonal[row] ? pivot : diagonal[row]);
    }
    return inverses;
  }
}
