import { stripVTControlCharacters, styleText } from 'node:util';
import { jsonChunks } from './json.js';

type Style = 'bold' | 'dim' | 'green' | 'red' | 'yellow';

const colourful = process.stdout.isTTY && process.stdout.hasColors();

export const styled = (style: Style, text: string): string =>
  colourful ? styleText(style, text) : text;

/** Without its styles, for a file. */
export const plain = stripVTControlCharacters;

export const verdictMark = (holds: boolean): string =>
  holds ? styled('green', '✓') : styled('red', '✗');

/** Indented lines, with every column as wide as its widest cell. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const width = (cell = ''): number => stripVTControlCharacters(cell).length;
  const widest = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, width(row.at(column))), 0);
  const widths = rows.at(0)?.map((_, column) => widest(column)) ?? [];
  return rows.map((row) => {
    const cells = row.map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - width(cell)));
    return `  ${cells.join('  ')}`.trimEnd();
  });
}

/** A heading and its lines, or nothing if there are none. */
export const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : ['', styled('bold', heading), ...lines];

/** A pipe would queue every chunk in memory, so each waits until the reader has taken the last. */
function writeAsRead(chunks: Iterator<string>): void {
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    if (process.stdout.write(next.value)) continue;
    process.stdout.once('drain', () => writeAsRead(chunks));
    return;
  }
}

/** Prints a command's result, for a script or for a person. */
export function printResult(
  json: boolean | undefined,
  result: object,
  lines: () => string[],
): void {
  if (json) writeAsRead(jsonChunks(result));
  else process.stdout.write(`${lines().join('\n')}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`Warning: ${message}\n`);
}
