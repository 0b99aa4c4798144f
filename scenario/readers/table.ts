import type { Draft } from '../draft.js';
import { ScenarioError, type Place } from '../error.js';
import { quote } from '../wording.js';
import { Census } from './census.js';
import { Listing } from './listing.js';
import { decimalMarkOf, readQuantity, timeUnits, type DecimalMark } from './quantity.js';
import { isHeader, readBothWays, readHeader } from './table-header.js';
import { findHeader, readRows, tidy, type Row } from './table-rows.js';
import type { AtLine } from './text.js';

/** Reads a cabling table in CSV or TSV. Each row is a link. */
export function readTable(text: string, atLine: AtLine): Draft {
  const header = findHeader(text);
  if (!header) {
    throw new ScenarioError(
      atLine(1),
      'no row names the columns "from" and "to".',
      'Add a header such as "from,to,latencyNs", separated by commas, semicolons or tabs.',
    );
  }
  const headings = tidy(header.cells);
  const columns = readHeader(headings, atLine(header.line));
  const census = new Census();
  const written: Row[] = [];
  readRows(header.rest, header.delimiter, header.line + 1, atLine, (row) => {
    const ends = [cell(row, columns.from).trim(), cell(row, columns.to).trim()];
    if (ends[0] && ends[0] !== headings[columns.from])
      census.count(1, ends, () => atLine(row.line));
    written.push(row);
  });
  const rows = written
    .map(({ cells, line }) => ({ cells: tidy(cells), line, width: cells.length }))
    // Tables that were joined end to end repeat their header.
    .filter(({ cells }) => cells.length > 0 && cells.join() !== headings.join());
  const mark = decimalMark(
    rows.map((row) => cell(row, columns.latency)),
    header.delimiter,
  );
  const notation = { mark, units: timeUnits, unit: columns.latencyUnit };

  const listing = new Listing(atLine);
  const spellings = new Map<string, string>();
  for (const row of rows) {
    const place = atLine(row.line);
    const [from, to] = [cell(row, columns.from), cell(row, columns.to)];
    const latency = cell(row, columns.latency);
    // An empty last cell hides the extra one that a decimal comma makes.
    const isSplit =
      row.width > header.cells.length &&
      columns.latency !== undefined &&
      /^\d+,\d+$/.test(latency + header.delimiter + cell(row, columns.latency + 1));
    checkWidth(isSplit ? row.width : row.cells.length, headings.length, place);
    checkEnds(row, Boolean(from && to), place);
    for (const name of [from, to]) checkSpelling(name, spellings, place);
    const isUndirected = cell(row, columns.type).toLowerCase() === 'undirected';
    const bothWays = isUndirected || readBothWays(cell(row, columns.bothWays), place);
    const latencyNs = latency ? readQuantity(latency, notation, place) : undefined;
    listing.addLink({ from, to, bothWays, latencyNs }, row.line);
  }
  return listing.toDraft();
}

const cell = ({ cells }: Row, column: number | undefined): string =>
  column === undefined ? '' : (cells[column] ?? '');

/** The mark that the column's own numbers show. With commas between cells, it is a point. */
function decimalMark(values: readonly string[], delimiter: string): DecimalMark | undefined {
  const [mark, other] = new Set(values.map(decimalMarkOf).filter(Boolean));
  if (other) return undefined;
  return (
    mark ?? (delimiter === ',' && !values.some((value) => value.includes(',')) ? '.' : undefined)
  );
}

function checkWidth(cells: number, headings: number, place: Place): void {
  if (cells > headings) {
    throw new ScenarioError(
      place,
      `this row has ${cells} cells, but the header has ${headings}.`,
      'Give every column a heading, and put quotes around a cell with a separator in it, such as "312,5".',
    );
  }
}

function checkEnds({ cells }: Row, hasEnds: boolean, place: Place): void {
  if (!hasEnds || isHeader(cells)) {
    throw new ScenarioError(
      place,
      `the row that starts with ${quote(cells.find(Boolean) ?? '')} does not name both ends of a link.`,
      'Fill in "from" and "to", or remove the row. Notes may go above the header.',
    );
  }
}

/** In a typed table, `bern` or `Bern.` beside `Bern` is more likely a slip than a node. */
function checkSpelling(name: string, spellings: Map<string, string>, place: Place): void {
  const folded = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[.,;:]$/, '');
  const first = spellings.get(folded) ?? name;
  spellings.set(folded, first);
  if (first === name) return;
  const cause = `${quote(name)} and ${quote(first)} differ only in letter case or a final mark.`;
  throw new ScenarioError(place, cause, 'Spell a node one way, or give two nodes distinct names.');
}
