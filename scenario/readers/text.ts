import { LineCounter } from 'yaml';
import type { Place } from '../error.js';
import { checkLimit, limits } from '../limits.js';
import { notText } from './not-text.js';

/** Names a line of the file that is being read, counting from 1. */
export type AtLine = (line: number) => Place;

/** Finds the line that holds a position in the text. */
export function lineFinder(text: string): (offset: number) => number {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) lines.addNewLine(index + 1);
  return (offset) => lines.linePos(offset).line;
}

/** A file's text, with no byte-order mark, and with `\n` ending each line. */
export async function toText(
  source: string | Uint8Array,
  place: Place,
): Promise<{ text: string; isGuess: boolean }> {
  checkLimit('fileBytes', source.length, place);
  const { text, isGuess } =
    typeof source === 'string'
      ? { text: source, isGuess: false }
      : (await import('./decode.js')).decode(source);
  if (text.includes('\0')) throw notText(source, text, place);
  // Old DOS tools end a file with Ctrl-Z.
  return { text: text.replace(/^\ufeff+|\cZ$/g, '').replace(/\r\r\n|\r\n?/g, '\n'), isGuess };
}

/** Refuses text that would take a syntax tree too much memory, without building one. */
export function checkTokens(text: string, place: Place): void {
  const token = /[\w"'.\u0080-\uffff]+|[^ \t]/g;
  let tokens = 0;
  while (tokens <= limits.tokens && token.test(text)) tokens++;
  checkLimit('tokens', tokens, place);
}
