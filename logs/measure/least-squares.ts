import { apply, dot, invert, squareMatrix, zeros, type Matrix } from '../../plant/linear/matrix.js';

export interface Solution {
  readonly values: readonly number[];
  /** Their standard deviations. */
  readonly doubts: readonly number[];
}

/** The normal equations of a least-squares problem. */
export class Normal {
  readonly matrix: Matrix;
  readonly right: Float64Array;
  equations = 0;
  private squares = 0;

  constructor(readonly size: number) {
    this.matrix = zeros(size);
    this.right = new Float64Array(size);
  }

  /** Takes the unknowns' terms, then what they should add up to. */
  add(equation: ArrayLike<number>, weight = 1): void {
    const { size, matrix, right } = this;
    this.equations++;
    this.squares += weight * equation[size] ** 2;
    for (let row = 0; row < size; row++) {
      const term = weight * equation[row];
      right[row] += term * equation[size];
      for (let column = 0; column < size; column++) matrix[row][column] += term * equation[column];
    }
  }

  /** The sum of the squares by which the equations miss, with these values of the unknowns. */
  squaresLeft(values: readonly number[]): number {
    const { matrix, right, squares } = this;
    return Math.max(0, squares - 2 * dot(values, right) + dot(values, apply(matrix, values)));
  }

  /** Without the equations, each unknown would be thought to be zero, give or take its `spread`. */
  solve(spreads: readonly number[]): Solution {
    const { size, matrix, right } = this;
    const entry = (i: number, j: number): number => matrix[i][j] + (i === j ? spreads[i] ** -2 : 0);
    // The unknowns' units differ by many powers of ten.
    const scales = spreads.map((_, at) => entry(at, at) ** -0.5);
    const inverse = invert(squareMatrix(size, (i, j) => entry(i, j) * scales[i] * scales[j]));
    const scaled = apply(
      inverse,
      right.map((value, at) => value * scales[at]),
    );
    return {
      values: scaled.map((value, at) => value * scales[at]),
      doubts: scales.map((scale, at) => scale * Math.sqrt(Math.abs(inverse[at][at]))),
    };
  }
}

/** How far an equation is from holding. */
export const missOf = (equation: ArrayLike<number>, values: readonly number[]): number =>
  values.reduce((left, value, at) => left - value * equation[at], equation[values.length]);
