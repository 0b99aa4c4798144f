import type { Draft } from '../draft.js';
import { ScenarioError, type Place } from '../error.js';
import { checkLimit } from '../limits.js';
import { endsOf } from '../link-names.js';
import { quote } from '../wording.js';
import { Listing } from './listing.js';
import { readLogicalLatency } from './logical-latency.js';
import { warnOfColumns, warnOfRows } from './table-doubts.js';
import { isHeader, noHeader, readBothWays, readHeader, type Columns } from './table-header.js';
import { checkWidth, latencyReader } from './table-latency.js';
import { cell, findHeader, readRows, type Row } from './table-rows.js';
import { deviceNamer, isDataCable } from './table-sides.js';
import type { AtLine } from './text.js';

/** Reads a cabling table in CSV or TSV. Each row is a link, or a cable if it has sides A and B. */
export function readTable(text: string, atLine: AtLine): Draft {
  const header = findHeader(text);
  if (!header) throw noHeader(text, atLine(1));
  const columns = readHeader(header.cells, atLine(header.line));
  const rows: Row[] = [];
  readRows(header, atLine, (row) => {
    // Tables that were joined end to end repeat their header.
    if (row.cells.length === 0 || row.cells.join() === header.cells.join()) return;
    checkLimit('links', rows.push(row), atLine(row.line));
  });

  const listing = new Listing(atLine(1));
  const latencyOf = latencyReader(rows, header, columns, listing);
  const namesOf = deviceNamer(rows, columns);
  const spellings = new Map<string, string>();
  const linked: Row[] = [];
  for (const row of rows) {
    const place = atLine(row.line);
    checkWidth(row.cells.length, header.cells.length, place);
    if (columns.areSides && !isDataCable(row, columns, listing, place)) continue;
    const [from, to] = namesOf(row);
    checkEnds(row, Boolean(from && to), place);
    for (const name of [from, to]) checkSpelling(name, spellings, place);
    const [fromPort, toPort] = [columns.fromPort, columns.toPort].map(
      (it) => cell(row, it) || undefined,
    );
    const ends = endsOf({ from, to, fromPort, toPort });
    const latencyNs = latencyOf(row, place);
    const logical = cell(row, columns.logicalLatency);
    const logicalLatencyFrames = readLogicalLatency(logical, listing, place);
    const bothWays = isTwoWay(row, columns, place);
    listing.addLink({ ...ends, bothWays, latencyNs, logicalLatencyFrames }, place);
    linked.push(row);
  }
  warnOfRows(linked, columns, listing, atLine);
  warnOfColumns(header, columns, listing, atLine);
  return { ...listing.toDraft(), mayBeCables: true };
}

function isTwoWay(row: Row, columns: Columns, place: Place): boolean | undefined {
  const type = cell(row, columns.type).toLowerCase();
  if (type === 'undirected') return true;
  const stated = readBothWays(cell(row, columns.bothWays), place);
  if (stated !== undefined) return stated;
  return type === 'directed' ? false : columns.areSides || undefined;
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
