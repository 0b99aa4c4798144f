import type { OutageRow, OutagesResult } from '../../studies/result.js';
import { section } from '../terminal.js';
import {
  lastLine,
  notes,
  numberedTable,
  propertiesCell,
  replays,
  seconds,
  yesOrNo,
} from './rows.js';

const HEADER = [
  'lost',
  'partitioned',
  'rest certified',
  'others stopped',
  'outage (s)',
  'peak (frames)',
  'properties',
];

const cells = (row: OutageRow): string[] => [
  row.lost,
  yesOrNo(row.partitioned),
  yesOrNo(row.certified),
  `${row.stoppedLinks}`,
  seconds(row.outageS),
  `${row.peakFrames ?? '-'}`,
  propertiesCell(row),
];

export function outagesReport(result: OutagesResult): string[] {
  const { network, rows } = result;
  const heading = `Each lost for ${rows[0].fault.forS} s and then restored, worst first`;
  return [
    network,
    ...section(heading, numberedTable(HEADER, rows.map(cells))),
    ...notes(
      'Why what is left is not certified',
      rows.map(({ reasons }) => reasons),
    ),
    ...notes(
      'Outside the plan',
      rows.map(({ outsidePlan }) => outsidePlan),
    ),
    ...replays(rows),
    '',
    lastLine(result, verdict(rows)),
  ];
}

function verdict(rows: readonly OutageRow[]): string {
  const among = (test: (row: OutageRow) => boolean): number => rows.filter(test).length;
  const tally = (amount: number, one: string, many: string): string =>
    amount === 0 ? `none ${one}` : `${amount} ${amount === 1 ? one : many}`;
  const [failing, partitioning] = [among(({ ok }) => !ok), among((row) => row.partitioned)];
  const uncertified = among(({ certified }) => !certified);
  return (
    `Of ${rows.length} ${rows.length === 1 ? 'loss' : 'losses'}, ` +
    `${tally(failing, 'fails', 'fail')} a property, ` +
    `${tally(partitioning, 'partitions', 'partition')} the network, and ` +
    `${tally(uncertified, 'leaves', 'leave')} one that cannot be certified.`
  );
}
