import Papa from 'papaparse';
import type { StudyResult } from '../../studies/result.js';
import { printResult } from '../terminal.js';
import { outagesReport } from './outages.js';
import { sweepReport } from './sweep.js';

const COLUMNS = {
  outages: ['lost', 'partitioned', 'certified', 'ok', 'peakFrames', 'outageS', 'stoppedLinks'],
  sweep: ['certified', 'ok', 'bootS', 'plannedBootS', 'peakFrames', 'minBufferFrames', 'outageS'],
};
const LAST_COLUMNS = ['lostFrames', 'failed', 'notJudged', 'outsidePlan', 'reasons', 'replay'];

export function printStudy(result: StudyResult, format: { json?: boolean; csv?: boolean }): void {
  printResult(format.json, result, () => {
    if (format.csv) return [csv(result)];
    return result.command === 'sweep' ? sweepReport(result) : outagesReport(result);
  });
}

/** The columns have the names of the JSON keys, after one for each key that was varied. */
function csv({ command, rows }: StudyResult): string {
  const columns = [...COLUMNS[command], ...LAST_COLUMNS];
  const varied = rows.map((row) => ('values' in row ? row.values : {}));
  const data = rows.map((row, at) => [
    ...Object.values(varied[at]).map((value) =>
      typeof value === 'object' ? JSON.stringify(value) : value,
    ),
    ...columns.map((column) => {
      const value = Reflect.get(row, column) as unknown;
      return Array.isArray(value) ? value.join(' ') : value;
    }),
  ]);
  const fields = [...Object.keys(varied[0]), ...columns];
  // A node may be called `=A1`, and must not become a formula in a spreadsheet.
  return Papa.unparse({ fields, data }, { newline: '\n', escapeFormulae: true });
}
