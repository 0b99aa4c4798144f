/** A square matrix, as its rows. */
export type Matrix = Float64Array[];

export const squareMatrix = (
  size: number,
  entry: (row: number, column: number) => number,
): Matrix =>
  zeros(size).map((entries, row) => {
    for (let column = 0; column < size; column++) entries[column] = entry(row, column);
    return entries;
  });

/** The rows share a buffer: one for each would cost more than a small matrix's arithmetic. */
export function zeros(size: number): Matrix {
  const buffer = new ArrayBuffer(8 * size * size);
  const rows: Matrix = [];
  for (let row = 0; row < size; row++) rows.push(new Float64Array(buffer, 8 * size * row, size));
  return rows;
}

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
  const product = zeros(left.length);
  left.forEach((entries, row) => {
    for (let at = 0; at < entries.length; at++) {
      if (entries[at] !== 0) addScaled(product[row], entries[at], right[at]);
    }
  });
  return product;
}

/** `matrix /= divisor` */
export function divide(matrix: Matrix, divisor: number): void {
  for (const row of matrix) for (let at = 0; at < row.length; at++) row[at] /= divisor;
}

/** Gauss–Jordan elimination with partial pivoting. */
export function invert(matrix: Matrix): Matrix {
  const left = squareMatrix(matrix.length, (i, j) => matrix[i][j]);
  const right = identity(matrix.length);
  for (let column = 0; column < left.length; column++) {
    let pivot = column;
    for (let row = column + 1; row < left.length; row++) {
      if (Math.abs(left[row][column]) > Math.abs(left[pivot][column])) pivot = row;
    }
    const divisor = left[pivot][column];
    for (const half of [left, right]) {
      [half[pivot], half[column]] = [half[column], half[pivot]];
      divide([half[column]], divisor);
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
