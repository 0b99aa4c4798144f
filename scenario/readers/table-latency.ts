import { ScenarioError, type Place } from '../error.js';
import { quote } from '../wording.js';
import { lengthRemedy } from './headings.js';
import type { Listing } from './listing.js';
import { decimalMarkOf, readQuantity, simplify, timeUnits, type DecimalMark } from './quantity.js';
import type { Columns } from './table-header.js';
import { cell, type Header, type Row } from './table-rows.js';

type Reader = (row: Row, place: Place) => number | undefined;

/** Reads each row's latency, in the notation that the whole column shows. */
export function latencyReader(
  rows: readonly Row[],
  header: Header,
  columns: Columns,
  listing: Listing,
): Reader {
  const values = rows.map((row) => cell(row, columns.latency));
  const mark = decimalMark(values, header.delimiter);
  const notation = { mark, units: timeUnits, unit: columns.latencyUnit };
  const checkComma = commaCheck(rows, header, columns, listing);
  return (row, place) => {
    checkComma(row, place);
    const latency = cell(row, columns.latency);
    if (latency) return readQuantity(latency, notation, place);
    if (cell(row, columns.length)) {
      const cause = `this row's ${quote(cell(header, columns.length))} is ignored`;
      listing.warn(place, cause, lengthRemedy);
    }
    return undefined;
  };
}

/** The mark that the column's own numbers show. With commas between cells, it is a point. */
function decimalMark(values: readonly string[], delimiter: string): DecimalMark | undefined {
  const [mark, other] = new Set(values.map(decimalMarkOf).filter(Boolean));
  if (other) return undefined;
  return (
    mark ?? (delimiter === ',' && !values.some((value) => value.includes(',')) ? '.' : undefined)
  );
}

/**
 * A decimal comma without quotes makes two cells, and in a row that leaves out its last cell the
 * count still fits. The next column shows whether a number belongs in it.
 */
function commaCheck(
  rows: readonly Row[],
  header: Header,
  columns: Columns,
  listing: Listing,
): (row: Row, place: Place) => void {
  const { latency } = columns;
  if (latency === undefined || header.delimiter !== ',') return () => undefined;
  const heading = cell(header, latency + 1);
  const isForText = /note|comment|remark|descr/.test(simplify(heading));
  const hasShortRows = rows.some(({ width }) => width < header.width);
  const isAllNumbers = rows.every((row) => /^\d/.test(cell(row, latency + 1)));
  const isOurs = Object.values(columns).includes(latency + 1);

  return (row, place) => {
    const [whole, next] = [cell(row, latency), cell(row, latency + 1)];
    if (!/^\d+,\d+( ?\p{L}?s)?$/u.test(`${whole},${next}`)) return;
    // An empty last cell hides the extra one.
    checkWidth(row.width, header.width, place);
    const cause = `${whole},${next} may be one latency with a decimal comma, or two cells`;
    const remedy = `Write the latency with a point, such as 312.5, or 312.0 if the next number belongs under ${quote(heading)}.`;
    if (isForText || (hasShortRows && !isAllNumbers && !isOurs)) {
      throw new ScenarioError(place, `${cause}.`, remedy);
    }
    if (row.width < header.width || (!isAllNumbers && !isOurs)) {
      listing.warn(place, `${cause}, and is read as two`, remedy);
    }
  };
}

export function checkWidth(cells: number, headings: number, place: Place): void {
  if (cells <= headings) return;
  throw new ScenarioError(
    place,
    `this row has ${cells} cells, but the header has ${headings}.`,
    'Give every column a heading, and put quotes around a cell with a separator in it, such as "312,5".',
  );
}
