import type { Table } from './shown.js';

/** About 2 MB of the page for each table. */
const MOST_VALUES = 2 ** 18;
const MOST_ROWS = 2 ** 13;
const FEWEST_ROWS = 8;

/** A table over a known time, which may be filled in any order. */
export class Grid {
  private readonly values: (number | null)[];
  private readonly count: number;
  private readonly spanS: number;

  /** A row spans two of the log's periods at least, so that none falls between two polls. */
  constructor(
    readonly width: number,
    durationS: number,
    periodS: number,
  ) {
    const room = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.floor(MOST_VALUES / width)));
    this.count = Math.max(1, Math.min(room, Math.floor(durationS / periodS / 2)));
    this.spanS = durationS / this.count;
    this.values = Array<null>(this.count * width).fill(null);
  }

  set(timeS: number, column: number, value: number): void {
    this.values[this.placeOf(timeS, column)] = value;
  }

  /** Keeps the least and the greatest value of a series, as `Extremes` does. */
  widen(timeS: number, series: number, value: number): void {
    const { values } = this;
    const at = this.placeOf(timeS, 2 * series);
    values[at] = Math.min(values[at] ?? value, value);
    values[at + 1] = Math.max(values[at + 1] ?? value, value);
  }

  finish(): Table {
    const { width, count, spanS } = this;
    const values = this.values.map((value) => value && Math.round(value * 1e3) / 1e3);
    return { values, width, count, spanS };
  }

  private placeOf(timeS: number, column: number): number {
    return Math.min(this.count - 1, Math.floor(timeS / this.spanS)) * this.width + column;
  }
}
