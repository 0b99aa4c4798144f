import { linksAt, type Graph } from '../graph.js';
import { addScaled, dot } from './matrix.js';

/** An iteration ran out before it converged, so nothing built on it can be trusted. */
export class NotConverged extends Error {}

const RELATIVE_RESIDUAL = 1e-10;
/** Links visited in one solve before it gives up: a few seconds' work. */
const WORK_LIMIT = 2e8;

/**
 * The matrix with −`weights[e]` at (to[e], from[e]) and the given diagonal, less the row and column
 * of node 0. For a Laplacian or its transpose, that pins node 0 and leaves one solution.
 */
export class PinnedMatrix {
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly weights: Float64Array;

  constructor(
    graph: Graph,
    private readonly diagonal: readonly number[],
    weightOf: (link: number) => number = () => 1,
  ) {
    const rows = linksAt(graph, 'to');
    const links = rows.flat();
    this.columns = Int32Array.from(links, (link) => graph.from[link]);
    this.weights = Float64Array.from(links, weightOf);
    this.starts = new Int32Array(graph.size + 1);
    rows.forEach(({ length }, row) => (this.starts[row + 1] = this.starts[row] + length));
  }

  /** BiCGSTAB, preconditioned with a Gauss–Seidel sweep each way. Entry 0 of the answer is 0. */
  solve(rightSide: ArrayLike<number>): Float64Array {
    const residual = Float64Array.from(rightSide);
    residual[0] = 0;
    const goal = RELATIVE_RESIDUAL ** 2 * dot(residual, residual);
    const solution = new Float64Array(residual.length);
    let [shadow, direction] = [residual.slice(), residual.slice()];
    let alignment = dot(shadow, residual);

    const advance = (
      along: Float64Array,
      length: (image: Float64Array) => number,
    ): { image: Float64Array; step: number } => {
      const guess = this.sweep(along);
      const image = this.times(guess);
      const step = length(image) || 0;
      addScaled(solution, step, guess);
      addScaled(residual, -step, image);
      return { image, step };
    };

    for (let work = 0; !(dot(residual, residual) <= goal); work += this.columns.length) {
      if (work > WORK_LIMIT) throw new NotConverged();
      const first = advance(direction, (image) => alignment / dot(shadow, image));
      const second = advance(residual, (image) => dot(image, residual) / dot(image, image));
      const next = dot(shadow, residual);
      const keep = (next / alignment) * (first.step / second.step);
      if (Number.isFinite(keep) && Math.abs(next) > 1e-12 * dot(residual, residual)) {
        direction = direction.map(
          (d, i) => residual[i] + keep * (d - second.step * first.image[i]),
        );
        alignment = next;
      } else {
        [shadow, direction] = [residual.slice(), residual.slice()];
        alignment = dot(shadow, residual);
      }
    }
    return solution;
  }

  private times(vector: Float64Array): Float64Array {
    const product = new Float64Array(vector.length);
    for (let row = 1; row < vector.length; row++) {
      product[row] = this.diagonal[row] * vector[row] - this.neighbours(row, vector);
    }
    return product;
  }

  private sweep(rightSide: Float64Array): Float64Array {
    const guess = new Float64Array(rightSide.length);
    const relax = (row: number): void => {
      guess[row] = (rightSide[row] + this.neighbours(row, guess)) / this.diagonal[row];
    };
    for (let row = 1; row < guess.length; row++) relax(row);
    for (let row = guess.length - 1; row > 0; row--) relax(row);
    return guess;
  }

  private neighbours(row: number, vector: Float64Array): number {
    let sum = 0;
    for (let at = this.starts[row]; at < this.starts[row + 1]; at++) {
      sum += this.weights[at] * vector[this.columns[at]];
    }
    return sum;
  }
}
