import Papa from 'papaparse';
import { ScenarioError } from '../error.js';
import { isHeader } from './table-header.js';
import type { AtLine } from './text.js';

export interface Row {
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  /** How many cells were written. */
  readonly width: number;
  readonly line: number;
}

export interface Header extends Row {
  readonly delimiter: string;
  /** The text after it. */
  readonly rest: string;
}

export const cell = ({ cells }: Row, column: number | undefined): string =>
  column === undefined ? '' : (cells[column] ?? '');

/** Titles and notes may come before the header, but it must be within this many characters. */
const headerSearchLength = 65_536;

/** The delimiter is the one under which some line is a header, so it is never guessed from data. */
export function findHeader(text: string): Header | undefined {
  let end = 0;
  for (const [index, line] of text.slice(0, headerSearchLength).split('\n').entries()) {
    end += line.length + 1;
    for (const delimiter of ['\t', ';', ',', '|']) {
      if (!line.includes(delimiter)) continue;
      const [cells = []] = Papa.parse<string[]>(line, { delimiter }).data;
      if (isHeader(cells)) return { ...toRow(cells, index + 1), delimiter, rest: text.slice(end) };
    }
  }
  return undefined;
}

/** Hands over each row as it is read. */
export function readRows(header: Header, atLine: AtLine, take: (row: Row) => void): void {
  const { rest, delimiter } = header;
  let line = header.line + 1;
  // The parser takes a quote as one only at the very start of a cell.
  const quotedOrPadding = `(?<=^|[${delimiter} "])("[^"]*")|(?<=^|[${delimiter}]) +(?=")`;
  const unpadded = rest.replace(new RegExp(quotedOrPadding, 'gm'), '$1');
  Papa.parse<string[]>(unpadded, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (errors.length > 0) {
        const remedy = 'Put quotes around the whole cell, and double any quote inside it.';
        throw new ScenarioError(atLine(line), 'a quote is not closed, or text follows it.', remedy);
      }
      take(toRow(data, line++));
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

function toRow(cells: readonly string[], line: number): Row {
  // Text that is pasted from a web page brings no-break and zero-width spaces with it.
  const trimmed = cells.map((cell) =>
    cell
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/[^\S\n]+/g, ' ')
      .trim(),
  );
  return { cells: trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1), width: cells.length, line };
}
