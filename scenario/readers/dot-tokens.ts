import { ScenarioError } from '../error.js';
import { quote, shorten } from '../wording.js';
import type { AtLine } from './text.js';

/** A comment, an edge operator, a bare name or number, blanks, or any one other character. */
const simpleToken = /\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|-[->]|-?[\w.\u0080-\uffff]+|\s+|[^]/y;

export interface Token {
  /** As it is written. A keyword is in lower case, and the end of the file is empty. */
  readonly word: string;
  /** The text of a name. Keywords and punctuation have none. */
  readonly name?: string;
  readonly line: number;
}

export const isKeyword = (word: string): boolean =>
  /^(node|edge|(sub|di)?graph|strict)$/i.test(word);
const isBare = (word: string): boolean => /^-?[\w.\u0080-\uffff]/.test(word);

/** Splits DOT into words. */
export function* tokensOf(text: string, atLine: AtLine): Generator<Token, never> {
  let line = 1;
  let previous = '';
  for (let at = 0; at < text.length; at += previous.length) {
    const word = tokenAt(text, at);
    if (word === undefined) {
      const cause = `this DOT cannot be read: the ${text[at]} here is never closed.`;
      throw new ScenarioError(atLine(line), cause, 'Close it, or remove it.');
    }
    if (isBare(word)) checkWhole(isBare(previous) ? previous + word : word, line, atLine);
    if (isKeyword(word)) yield { word: word.toLowerCase(), line };
    else if (!/^(\s|#|\/[/*])/.test(word)) yield { word, name: nameOf(word), line };
    if (word.includes('\n')) line += word.split('\n').length - 1;
    previous = word;
  }
  for (;;) yield { word: '', line: text.endsWith('\n') ? line - 1 : line };
}

function nameOf(word: string): string | undefined {
  if (word.startsWith('<')) return word.slice(1, -1);
  if (!word.startsWith('"')) return isBare(word) ? word : undefined;
  return word.slice(1, -1).replace(/\\[^]|\n/g, (escape) => escapes.get(escape) ?? escape);
}

const escapes = new Map([
  ['\\"', '"'],
  ['\\\n', ''],
  ['\n', ' '],
]);

/** Graphviz reads fpga-1 as the two nodes "fpga" and "-1", and 10.0.0.1 as three. */
function checkWhole(word: string, line: number, atLine: AtLine): void {
  if (!/.-|\./.test(word) || /^-?\d*\.\d*$/.test(word)) return;
  const cause = `${shorten(word)} is not a single word in DOT.`;
  throw new ScenarioError(atLine(line), cause, `Put it in quotes: ${quote(word)}.`);
}

/** A quoted or HTML string is one token, or none if it is never closed. */
function tokenAt(text: string, start: number): string | undefined {
  let end = start + 1;
  if (text[start] === '"') {
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    return end < text.length ? text.slice(start, end + 1) : undefined;
  }
  if (text[start] === '<') {
    let open = 1;
    for (; open > 0 && end < text.length; end++) {
      open += Number(text[end] === '<') - Number(text[end] === '>');
    }
    return open === 0 ? text.slice(start, end) : undefined;
  }
  simpleToken.lastIndex = start;
  return simpleToken.exec(text)?.[0];
}
