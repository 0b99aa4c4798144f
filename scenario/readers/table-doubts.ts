/** Rows and columns of a table that may not mean what they are read as. */
import { figure, listOf, quote } from '../wording.js';
import type { Listing } from './listing.js';
import { simplify } from './quantity.js';
import type { Columns } from './table-header.js';
import { cell, type Header, type Row } from './table-rows.js';
import type { AtLine } from './text.js';

/** NetBox's export does not give a port's type, so only the names are left to go by. */
const servicePort =
  /^(con(sole)?|psu?|pwr|power|outlet|inlet|pem|tty)(port|supply|s)?[\da-d]{0,3}$/;
const serviceDevice = /(^|[^a-z])(pdu|ups|console|oob-?con)([^a-z]|$)/i;
const inUse = /^(|connected|active|up|ok|installed|enabled|inservice|inuse|live|yes|y|true|1|x)$/;

/** `rows` are those that became links. */
export function warnOfRows(
  rows: readonly Row[],
  columns: Columns,
  listing: Listing,
  atLine: AtLine,
): void {
  const ends = (row: Row): string[] => [cell(row, columns.from), cell(row, columns.to)];
  const ports = (row: Row): string[] => [cell(row, columns.fromPort), cell(row, columns.toPort)];
  const warn = (
    doubtful: Row[],
    detail: (row: Row) => string,
    cause: string,
    remedy: string,
  ): void => {
    if (doubtful.length === 0) return;
    const named = doubtful.map((row) => `line ${figure(row.line)} (${detail(row)})`);
    listing.warn(atLine(doubtful[0].line), `${cause}: ${listOf(named, 'and', 8)}`, remedy);
  };
  const cable = (row: Row): string => ends(row).map(quote).join(' to ');

  warn(
    rows.filter(
      (row) =>
        ports(row).some((port) => servicePort.test(simplify(port))) ||
        ends(row).some((device) => serviceDevice.test(device)),
    ),
    cable,
    'what looks like a power or console cable is read as a link',
    `To leave such a row out, delete it${columns.areSides ? ', or write Power or Console in its "Type" column' : ''}.`,
  );
  warn(
    rows.filter((row) => !inUse.test(simplify(cell(row, columns.status)))),
    (row) => `${cable(row)}, ${quote(cell(row, columns.status))}`,
    'a cable that may not be in use is read as a link',
    'Every row counts, whatever its status. To leave one out, delete it, or filter before you export.',
  );
}

const unread: readonly [RegExp, string][] = [
  [/ppm/, 'Give the oscillators as clock.offsetsPpm in a scenario.'],
  [
    /^(count|quantity|qty|(numberof|num)?(cables|links))$/,
    'Give each parallel cable a row of its own.',
  ],
  [
    /^(is)?((un)?directed|oneway|unidirectional|simplex)$/,
    'Give directions in a column "Both ways".',
  ],
  [/^ugn|ugns?$/, 'If it is the logical latency, call it "ugn".'],
];

/** Other columns are the user's own, but these sound as if they would change the network. */
export function warnOfColumns(
  header: Header,
  columns: Columns,
  listing: Listing,
  atLine: AtLine,
): void {
  header.cells.forEach((heading, column) => {
    const remedy = unread.find(([pattern]) => pattern.test(simplify(heading)))?.[1];
    if (remedy === undefined || Object.values(columns).includes(column)) return;
    listing.warn(atLine(header.line), `the column ${quote(heading)} is ignored`, remedy);
  });
}
