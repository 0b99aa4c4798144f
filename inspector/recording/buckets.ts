/** A table with a row for each stretch of `spanS`, from time 0. */
export interface Rows {
  readonly values: Float64Array<ArrayBuffer>;
  readonly width: number;
  readonly count: number;
  readonly spanS: number;
}

type Merge = (earlier: number, later: number, column: number) => number;

/** 32 MiB a table. */
const MOST_VALUES = 2 ** 22;
const MOST_ROWS = 2 ** 14;
const FEWEST_ROWS = 8;

/** Rows in fixed memory: when it is full, neighbours merge and each row spans twice as long. */
export class Buckets {
  private readonly values: Float64Array<ArrayBuffer>;
  private readonly capacity: number;
  private count = 0;
  private samplesPerRow = 1;
  private samples = 0;

  constructor(
    private readonly width: number,
    private readonly periodS: number,
    private readonly merge: Merge,
  ) {
    const evenRows = 2 * Math.floor(MOST_VALUES / width / 2);
    this.capacity = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, evenRows));
    this.values = new Float64Array(this.capacity * width);
  }

  /** Counts a sample. True if it ends a row, which the caller then pushes. */
  tick(): boolean {
    return ++this.samples >= this.samplesPerRow;
  }

  push(row: ArrayLike<number>): void {
    this.values.set(row, this.count++ * this.width);
    this.samples = 0;
    if (this.count === this.capacity) this.halve();
  }

  /** Ends the table with the row that was under way. */
  finish(row: ArrayLike<number>): Rows {
    if (this.samples > 0 || this.count === 0) this.push(row);
    const { values, width, count } = this;
    const spanS = this.samplesPerRow * this.periodS;
    return { values: values.slice(0, count * width), width, count, spanS };
  }

  private halve(): void {
    const { values, width, merge } = this;
    this.count /= 2;
    this.samplesPerRow *= 2;
    for (let row = 0; row < this.count; row++) {
      for (let column = 0; column < width; column++) {
        const earlier = 2 * row * width + column;
        values[row * width + column] = merge(values[earlier], values[earlier + width], column);
      }
    }
  }
}

/** The row whose stretch holds `timeS`, or the nearest. */
export const rowAt = ({ count, spanS }: Rows, timeS: number): number =>
  Math.max(0, Math.min(count - 1, Math.floor(timeS / spanS)));
