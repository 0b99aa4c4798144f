/** What the tables of `sweep` and `outages` share. */
import type { Figures } from '../../studies/figures.js';
import type { Replayable, StudyResult } from '../../studies/result.js';
import { section, styled, table, verdictMark } from '../terminal.js';

export const yesOrNo = (answer: boolean): string => (answer ? 'yes' : 'no');

export const seconds = (timeS: number | null): string => timeS?.toFixed(2) ?? '-';

export function propertiesCell({ ok, failed, notJudged }: Figures): string {
  if (!ok) return `${verdictMark(false)} ${failed.join(', ')}`;
  if (notJudged.length === 0) return `${verdictMark(true)} hold`;
  return `${styled('yellow', '?')} not judged: ${notJudged.join(', ')}`;
}

/** The last line, which is a plain yes only if every row judged all of its properties. */
export function lastLine(result: StudyResult, verdict: string): string {
  const { ok, rows, shard, total } = result;
  const unjudged = rows.filter(({ notJudged }) => notJudged.length > 0).length;
  return [
    ok && unjudged > 0 ? styled('yellow', '?') : verdictMark(ok),
    verdict,
    ...(unjudged > 0 ? [`A property was not judged in ${unjudged} of them.`] : []),
    ...(shard === '1/1' ? [] : [`This is only shard ${shard}, of ${total} runs in all.`]),
  ].join(' ');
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
