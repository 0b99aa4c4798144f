import type { Graph } from '../graph.js';
import { addScaled, dot } from './matrix.js';
import { Rows } from './rows.js';

/** An iteration ran out before it converged, so nothing built on it can be trusted. */
export class NotConverged extends Error {}

/** Links visited in one solve before it gives up: a few seconds' work. */
const WORK_LIMIT = 2e8;

export interface SolveOptions {
  /** The residual to reach, relative to the right side. */
  readonly tolerance?: number;
  /** A guess at the answer, give or take a constant. */
  readonly guess?: ArrayLike<number>;
}

/**
 * The matrix with −`weights[e]` at (to[e], from[e]) and the given diagonal, less the row and column
 * of node 0. For a Laplacian or its transpose, that pins node 0 and leaves one solution.
 */
export class PinnedMatrix {
  private readonly rows: Rows;

  constructor(
    graph: Graph,
    diagonal: readonly number[],
    weightOf: (link: number) => number = () => 1,
  ) {
    this.rows = new Rows(graph, diagonal, weightOf);
  }

  /** BiCGSTAB, preconditioned with the incomplete factors. Entry 0 of the answer is 0. */
  solve(
    rightSide: ArrayLike<number>,
    { tolerance = 1e-10, guess }: SolveOptions = {},
  ): Float64Array {
    const { rows } = this;
    const residual = Float64Array.from(rightSide).fill(0, 0, 1);
    const goal = tolerance ** 2 * dot(residual, residual);
    const [solution, shadow, direction, move, first, second] = Array.from(
      { length: 6 },
      () => new Float64Array(residual.length),
    );
    const aim = (along: Float64Array, image: Float64Array): void => {
      rows.divide(along, move);
      rows.times(move, image);
    };
    const advance = (image: Float64Array, step: number): number => {
      addScaled(solution, step || 0, move);
      addScaled(residual, -step || 0, image);
      return step || 0;
    };
    const restart = (): number => {
      shadow.set(residual);
      direction.set(residual);
      return dot(residual, residual);
    };
    if (guess) {
      for (let row = 1; row < move.length; row++) move[row] = guess[row] - guess[0];
      rows.times(move, first);
      advance(first, 1);
    }

    let alignment = restart();
    for (let work = 0, left = alignment; !(left <= goal); work += rows.entries) {
      if (work > WORK_LIMIT) throw new NotConverged();
      aim(direction, first);
      const firstStep = advance(first, alignment / dot(shadow, first));
      aim(residual, second);
      const secondStep = advance(second, dot(second, residual) / dot(second, second));
      left = dot(residual, residual);
      const next = dot(shadow, residual);
      const keep = (next / alignment) * (firstStep / secondStep);
      if (Number.isFinite(keep) && Math.abs(next) > 1e-12 * left) {
        for (let row = 1; row < direction.length; row++) {
          direction[row] = residual[row] + keep * (direction[row] - secondStep * first[row]);
        }
        alignment = next;
      } else {
        alignment = restart();
      }
    }
    return solution;
  }
}
