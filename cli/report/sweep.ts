import type { SweepResult, SweepRow } from '../../studies/result.js';
import { valueText } from '../../studies/grid.js';
import { styled, verdictMark } from '../terminal.js';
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
  'certified',
  'boot (s)',
  'planned (s)',
  'peak (frames)',
  'least depth',
  'properties',
];

const cells = (row: SweepRow): string[] => [
  ...Object.values(row.values).map(valueText),
  yesOrNo(row.certified),
  seconds(row.bootS),
  seconds(row.plannedBootS),
  `${row.peakFrames ?? '-'}`,
  `${row.minBufferFrames ?? '-'}`,
  row.notRun ? `${verdictMark(false)} not run` : propertiesCell(row),
];

export function sweepReport(result: SweepResult): string[] {
  const { network, rows } = result;
  const good = rows.filter(({ ok, certified }) => ok && certified).length;
  const verdict = `Certified, with no property failing: ${good} of ${rows.length}.`;
  return [
    styled('bold', network),
    '',
    ...numberedTable([...Object.keys(rows[0].values), ...HEADER], rows.map(cells)),
    ...notes(
      'Not certified',
      rows.map(({ reasons }) => reasons),
    ),
    ...notes(
      'Not run',
      rows.map(({ notRun }) => (notRun ? [notRun] : [])),
    ),
    ...notes(
      'Outside the plan',
      rows.map(({ outsidePlan }) => outsidePlan),
    ),
    ...replays(rows),
    '',
    lastLine(result, verdict),
  ];
}
