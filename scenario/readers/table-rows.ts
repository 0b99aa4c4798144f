import Papa from 'papaparse';
import { ScenarioError } from '../error.js';
import { isHeader } from './table-header.js';
import type { AtLine } from './text.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** Titles and notes may come before the header, but it must be within this many characters. */
const headerSearchLength = 65_536;

/** The delimiter is the one under which some line is a header, so it is never guessed from data. */
export function findHeader(text: string): (Row & { delimiter: string; rest: string }) | undefined {
  let end = 0;
  for (const [index, line] of text.slice(0, headerSearchLength).split('\n').entries()) {
    end += line.length + 1;
    if (!/from|source|src/i.test(line)) continue;
    for (const delimiter of ['\t', ';', ',', '|']) {
      const [cells = []] = Papa.parse<string[]>(line, { delimiter }).data;
      if (isHeader(cells)) return { cells, line: index + 1, delimiter, rest: text.slice(end) };
    }
  }
  return undefined;
}

/** Hands over each row as it is read. `text` starts at `firstLine` of its file. */
export function readRows(
  text: string,
  delimiter: string,
  firstLine: number,
  atLine: AtLine,
  take: (row: Row) => void,
): void {
  let line = firstLine;
  // The parser takes a quote as one only at the very start of a cell.
  const quotedOrPadding = `(?<=^|[${delimiter} "])("[^"]*")|(?<=^|[${delimiter}]) +(?=")`;
  const unpadded = text.replace(new RegExp(quotedOrPadding, 'gm'), '$1');
  Papa.parse<string[]>(unpadded, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (errors.length > 0) {
        const remedy = 'Put quotes around the whole cell, and double any quote inside it.';
        throw new ScenarioError(atLine(line), 'a quote is not closed, or text follows it.', remedy);
      }
      take({ cells: data, line: line++ });
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

/** Trims the cells, and drops the empty ones at the row's end. */
export function tidy(cells: readonly string[]): string[] {
  // Text that is pasted from a web page brings no-break and zero-width spaces with it.
  const trimmed = cells.map((cell) =>
    cell
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/[^\S\n]+/g, ' ')
      .trim(),
  );
  return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
}
