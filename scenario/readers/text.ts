import { ScenarioError, type Place } from '../error.js';
import { checkLimit, limits } from '../limits.js';

/** Names a line of the file that is being read, counting from 1. */
export type AtLine = (line: number) => Place;

/** A file's text, whatever its encoding, with no byte-order mark and with `\n` ending each line. */
export function toText(source: string | Uint8Array, place: Place): string {
  checkLimit('fileBytes', source.length, place);
  const text = typeof source === 'string' ? source : decode(source, place);
  if (text.includes('\0')) {
    const cause = text.startsWith('PK') ? 'this is a workbook or an archive.' : 'this is not text.';
    throw new ScenarioError(place, cause, 'Save it as CSV, YAML, JSON or DOT, in UTF-8.');
  }
  // Old DOS tools end a file with Ctrl-Z.
  return text.replace(/^\ufeff+|\cZ$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
}

function decode(bytes: Uint8Array, place: Place): string {
  const declared = declaredEncoding(bytes);
  try {
    return new TextDecoder(declared ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // With some good UTF-8 in it, reading it all as a code page would give one name two spellings.
    const isMixed = (): boolean => /[^\0-\x7f\ufffd]/.test(new TextDecoder().decode(bytes));
    if (!bytes.includes(0) && (declared || isMixed())) {
      throw new ScenarioError(place, 'the encoding is mixed or unknown.', 'Save it as UTF-8.');
    }
    // Unless it streams, Node 20 decodes this code page as Latin-1, which has no "€" or "š".
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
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
