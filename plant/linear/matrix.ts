/** A square matrix, as its rows. */
export type Matrix = Float64Array[];

export const squareMatrix = (
  size: number,
  entry: (row: number, column: number) => number,
): Matrix =>
  Array.from({ length: size }, (_, row) =>
    Float64Array.from({ length: size }, (_, column) => entry(row, column)),
  );

export const identity = (size: number): Matrix => squareMatrix(size, (i, j) => (i === j ? 1 : 0));

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < left.length; at++) sum += left[at] * right[at];
  return sum;
}

/** `into += scale · vector` */
export function addScaled(into: Float64Array, scale: number, vector: Float64Array): void {
  for (let at = 0; at < into.length; at++) into[at] += scale * vector[at];
}

export const apply = (matrix: Matrix, vector: ArrayLike<number>): number[] =>
  matrix.map((row) => dot(row, vector));

/** Quick when `left` is sparse. */
export function multiply(left: Matrix, right: Matrix): Matrix {
  return left.map((row) => {
    const product = new Float64Array(row.length);
    for (let at = 0; at < row.length; at++)
      if (row[at] !== 0) addScaled(product, row[at], right[at]);
    return product;
  });
}

/** Gauss–Jordan elimination with partial pivoting. */
export function invert(matrix: Matrix): Matrix {
  const left = matrix.map((row) => row.slice());
  const right = identity(matrix.length);
  for (let column = 0; column < left.length; column++) {
    let pivot = column;
    for (let row = column + 1; row < left.length; row++) {
      if (Math.abs(left[row][column]) > Math.abs(left[pivot][column])) pivot = row;
    }
    const divisor = left[pivot][column];
    for (const half of [left, right]) {
      const scaled = half[pivot].map((entry) => entry / divisor);
      half[pivot] = half[column];
      half[column] = scaled;
    }
    left.forEach((entries, row) => {
      const factor = -entries[column];
      if (row === column || factor === 0) return;
      addScaled(entries, factor, left[column]);
      addScaled(right[row], factor, right[column]);
    });
  }
  return right;
}

/** The largest of any number of values: spreading them into `Math.max` would overflow the stack. */
export function largest(values: Iterable<number>, least = -Infinity): number {
  let most = least;
  for (const value of values) most = Math.max(most, value);
  return most;
}

export const smallest = (values: readonly number[]): number =>
  -largest(values.map((each) => -each));
