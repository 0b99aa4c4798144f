import { LineCounter } from 'yaml';
import { valueAt, type Draft } from '../draft.js';
import { ScenarioError, type Place } from '../error.js';
import { checkLimit, limits } from '../limits.js';
import { quote } from '../wording.js';
import { formatList } from './formats.js';

/** Names a line of the file that is being read, counting from 1. */
export type AtLine = (line: number) => Place;

/** Finds the line that holds a position in the text. */
export function lineFinder(text: string): (offset: number) => number {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) lines.addNewLine(index + 1);
  return (offset) => lines.linePos(offset).line;
}

export interface Text {
  /** With no byte-order mark, and with `\n` ending each line. */
  readonly text: string;
  /** The bytes were not valid Unicode, so letters outside ASCII may be wrong. */
  readonly isGuess: boolean;
}

/** A file's text, whatever its encoding and line endings. */
export function toText(source: string | Uint8Array, place: Place): Text {
  checkLimit('fileBytes', source.length, place);
  const { text, isGuess } =
    typeof source === 'string' ? { text: source, isGuess: false } : decode(source);
  if (text.includes('\0')) {
    const cause = text.startsWith('PK')
      ? 'this is a workbook or an archive.'
      : 'this is not text: it has a zero byte.';
    throw new ScenarioError(
      place,
      cause,
      `Save it as text, in UTF-8. The formats are ${formatList}.`,
    );
  }
  // Old DOS tools end a file with Ctrl-Z.
  return { text: text.replace(/^\ufeff+|\cZ$/g, '').replace(/\r\r\n|\r\n?/g, '\n'), isGuess };
}

function decode(bytes: Uint8Array): Text {
  const encoding = declaredEncoding(bytes) ?? 'utf-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isGuess: false };
  } catch {
    // Some good Unicode in it means that the rest is damage, and not a code page.
    const damaged = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    if (/[^\0-\x7f\ufffd]/.test(damaged)) return { text: damaged, isGuess: true };
    // Unless it streams, Node 20 decodes this code page as Latin-1, which has no "€" or "š".
    return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), isGuess: true };
  }
}

/** Lost bytes, or a run of accents and signs that no Western word has: another code page's letters. */
const garbled = /\ufffd|\P{ASCII}{4}|\P{ASCII}[^\p{ASCII}\p{L}]|[^\p{ASCII}\p{L}]\P{ASCII}/u;

/** A wrong guess at the encoding matters only where it reaches a node's name. */
export function checkGuessedNames({ data, placeOf }: Draft): void {
  const links = valueAt(data, ['topology', 'links']);
  if (!Array.isArray(links)) return;
  links.forEach((link, row) => {
    for (const name of [valueAt(link, ['from']), valueAt(link, ['to'])]) {
      if (typeof name !== 'string' || !garbled.test(name.slice(0, limits.nameLength))) continue;
      const cause = `the file's encoding is mixed or unknown, so a name reads as ${quote(name)}.`;
      throw new ScenarioError(placeOf(['topology', 'links', row]), cause, 'Save it as UTF-8.');
    }
  });
}

/** UTF-16 shows in its byte-order mark or, without one, in the zero half of an ASCII letter. */
function declaredEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** Refuses text that would take a syntax tree too much memory, without building one. */
export function checkTokens(text: string, place: Place): void {
  const token = /[\w"'.\u0080-\uffff]+|[^ \t]/g;
  let tokens = 0;
  while (tokens <= limits.tokens && token.test(text)) tokens++;
  checkLimit('tokens', tokens, place);
}
