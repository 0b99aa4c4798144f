/** What the tables of `sweep` and `outages` share. */
import type { Figures } from '../../studies/figures.js';
import type { Heading, Replayable } from '../../studies/result.js';
import { section, styled, table, verdictMark } from '../terminal.js';

export const yesOrNo = (answer: boolean): string => (answer ? 'yes' : 'no');

export const seconds = (timeS: number | null): string => timeS?.toFixed(2) ?? '-';

export const shardNote = ({ shard, total }: Heading): string =>
  shard === '1/1' ? '' : ` This is shard ${shard} of ${total} runs.`;

export function propertiesCell({ ok, failed, notJudged }: Figures): string {
  const unjudged = notJudged.length > 0 ? `; ${notJudged.length} not judged` : '';
  return `${verdictMark(ok)} ${ok ? 'hold' : failed.join(', ')}${unjudged}`;
}

/** The rows are numbered, for the lists that follow the table. */
export const numberedTable = (header: readonly string[], rows: readonly string[][]): string[] =>
  table([
    ['#', ...header].map((cell) => styled('dim', cell)),
    ...rows.map((cells, at) => [`${at + 1}`, ...cells]),
  ]);

/** Each distinct note once, after the rows that have it. */
export function notes(heading: string, ofRows: readonly (readonly string[])[]): string[] {
  const rowsOf = new Map<string, number[]>();
  ofRows.forEach((texts, at) => {
    for (const text of texts) rowsOf.set(text, [...(rowsOf.get(text) ?? []), at + 1]);
  });
  return section(
    heading,
    [...rowsOf].map(([text, rows]) => `  ${rows.join(', ')}: ${text}`),
  );
}

export const replays = (rows: readonly Replayable[]): string[] =>
  section('Replay a row', table(rows.map(({ replay }, at) => [`${at + 1}`, replay])));
