import { Buckets, rowAt, type Rows } from './buckets.js';

/** Keeps the least and the greatest value of each series in each row, so that no peak is lost. */
export class Extremes {
  private readonly buckets: Buckets;
  /** Least, then greatest, for each series. */
  private readonly row: Float64Array;

  constructor(series: number, periodS: number) {
    this.row = new Float64Array(2 * series);
    this.buckets = new Buckets(2 * series, periodS, (earlier, later, column) =>
      column % 2 === 0 ? Math.min(earlier, later) : Math.max(earlier, later),
    );
    this.clear();
  }

  add(series: number, value: number): void {
    const { row } = this;
    if (value < row[2 * series]) row[2 * series] = value;
    if (value > row[2 * series + 1]) row[2 * series + 1] = value;
  }

  endSample(): void {
    if (!this.buckets.tick()) return;
    this.buckets.push(this.row);
    this.clear();
  }

  finish(): Rows {
    return this.buckets.finish(this.row);
  }

  private clear(): void {
    const { row } = this;
    for (let at = 0; at < row.length; at += 2) {
      row[at] = Infinity;
      row[at + 1] = -Infinity;
    }
  }
}

export interface Period {
  readonly fromS: number;
  readonly toS: number;
}

/** Where there was nothing to measure, `low` is above `high`. */
export interface Column extends Period {
  readonly low: number;
  readonly high: number;
}

/** What rows `start` up to `stop` hold of one series, or without `series` of all. */
function column(
  { values, width, spanS }: Rows,
  start: number,
  stop: number,
  series?: number,
): Column {
  const [first, end] = series === undefined ? [0, width] : [2 * series, 2 * series + 2];
  let [low, high] = [Infinity, -Infinity];
  for (let row = start; row < stop; row++) {
    for (let at = row * width + first; at < row * width + end; at += 2) {
      if (values[at] < low) low = values[at];
      if (values[at + 1] > high) high = values[at + 1];
    }
  }
  return { fromS: start * spanS, toS: stop * spanS, low, high };
}

export const columnAt = (rows: Rows, timeS: number, series?: number): Column =>
  column(rows, rowAt(rows, timeS), rowAt(rows, timeS) + 1, series);

/** Each series, over the rows of one column. */
export function columnsOver(rows: Rows, { fromS, toS }: Period): Column[] {
  const [start, stop] = [Math.round(fromS / rows.spanS), Math.round(toS / rows.spanS)];
  return Array.from({ length: rows.width / 2 }, (_, series) => column(rows, start, stop, series));
}

/** One series, or without `series` all as one, thinned to about `most` columns. */
export function thin(rows: Rows, period: Period, most: number, series?: number): Column[] {
  const firstRow = rowAt(rows, period.fromS - rows.spanS);
  const endRow = rowAt(rows, period.toS + rows.spanS) + 1;
  const stride = Math.ceil((endRow - firstRow) / most);
  const columns: Column[] = [];
  for (let start = firstRow; start < endRow; start += stride) {
    columns.push(column(rows, start, Math.min(start + stride, endRow), series));
  }
  return columns;
}
