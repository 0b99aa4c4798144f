import { ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';
import { quote, shorten } from '../wording.js';
import type { AtLine } from './text.js';

/** A comment, an edge operator, a bare name or number, blanks, or any one other character. */
const simpleToken = /\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|-[->]|-?[\w.\u0080-\uffff]+|\s+|[^]/y;

export interface Token {
  /** The blanks before it, with comments reduced to their line ends. */
  gap: string;
  word: string;
}

/** Splits DOT into words, and refuses those that the parser would misread. */
export function tokensOf(text: string, atLine: AtLine): Token[] {
  const tokens: Token[] = [];
  let gap = '';
  let line = 1;
  let depth = 0;
  for (let at = 0; at < text.length;) {
    const word = tokenAt(text, at);
    const lineEnds = word.includes('\n') ? word.replace(/[^\n]/g, '') : '';
    if (/^(\s|#|\/[/*])/.test(word)) gap += lineEnds || ' ';
    else {
      if (word === '{') checkLimit('nesting', depth++, atLine(line));
      if (word === '}') depth--;
      const misreading = misreadingOf(tokens.at(-1)?.word ?? '', gap, word);
      if (misreading) throw new ScenarioError(atLine(line), ...misreading);
      tokens.push({ gap, word: word[0] === '"' ? word.replace(/(?<!\\)\n/g, ' \\\n') : word });
      gap = '';
    }
    at += word.length;
    line += lineEnds.length;
  }
  return tokens;
}

export const isKeyword = (word: string): boolean =>
  /^(node|edge|(sub|di)?graph|strict)$/i.test(word);
export const isOperator = (word: string): boolean => word === '->' || word === '--';
export const isName = (word = ''): boolean => /^["<]/.test(word) || isBare(word);
const isBare = (word: string): boolean => /^-?[\w.\u0080-\uffff]/.test(word);

/** The cause and the remedy, if the parser would take this word for something it is not. */
function misreadingOf(previous: string, gap: string, word: string): [string, string] | undefined {
  const isHead = isOperator(previous) && isKeyword(word) && word.toLowerCase() !== 'subgraph';
  if (isHead || (isKeyword(previous) && isOperator(word))) {
    return [
      `the keyword ${quote(isHead ? word : previous)} is at the end of an edge.`,
      'Put quotes around a node of that name.',
    ];
  }
  if (!isBare(word)) return undefined;
  // Graphviz reads fpga-1 as the two nodes "fpga" and "-1", and 10.0.0.1 as three.
  const whole = !gap && isBare(previous) ? previous + word : word;
  if (!/.-|\./.test(whole) || /^-?\d*\.\d*$/.test(whole)) return undefined;
  return [`${shorten(whole)} is not a single word in DOT.`, `Put it in quotes: ${quote(whole)}.`];
}

/** A quoted or HTML string is one token. One that is never closed runs to the end. */
function tokenAt(text: string, start: number): string {
  let end = start + 1;
  if (text[start] === '"') {
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    return text.slice(start, end + 1);
  }
  if (text[start] === '<') {
    for (let open = 1; open > 0 && end < text.length; end++) {
      open += Number(text[end] === '<') - Number(text[end] === '>');
    }
    return text.slice(start, end);
  }
  simpleToken.lastIndex = start;
  return simpleToken.exec(text)?.[0] ?? text[start];
}
