import { ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';
import { quote, shorten } from '../wording.js';
import type { AtLine } from './text.js';

/** A comment, an edge operator, a bare name or number, blanks, or any one other character. */
const simpleToken = /\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|-[->]|-?[\w.\u0080-\uffff]+|\s+|[^]/y;

interface Token {
  /** The blanks before it, with comments reduced to their line ends. */
  gap: string;
  word: string;
}

/**
 * Rewrites the valid DOT that the parser rejects (comments and line ends inside statements, `};`,
 * strings that span lines or are joined with +, attribute lists in a row), and refuses what it
 * would misread. Every statement starts on the line that it started on.
 */
export function tidyDot(text: string, atLine: AtLine): string {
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
  deferLineEnds(tokens);
  tokens.slice(1).forEach((second, at) => rewrite(tokens[at], second, tokens.at(at + 2)));
  return tokens.map(({ gap, word }) => gap + word).join('');
}

/** The parser takes no line end inside a phrase, and no blank beside a port's colon. */
function deferLineEnds(tokens: readonly Token[]): void {
  const binds = (word: string): boolean => /^[=:+]$/.test(word) || isOperator(word);
  let deferred = '';
  tokens.forEach((token, at) => {
    const previous = tokens[at - 1]?.word ?? '';
    deferred += token.gap;
    if (binds(previous) || isKeyword(previous) || binds(token.word) || /^[,;[]$/.test(token.word)) {
      token.gap = isKeyword(previous) ? ' ' : '';
    } else [token.gap, deferred] = [deferred, ''];
  });
}

function rewrite(first: Token, second: Token, third: Token | undefined): void {
  if (/^[;{} ]$/.test(first.word) && second.word === ';') second.word = ' ';
  else if (first.word === ']' && second.word === '[') [first.word, second.word] = [' ', ''];
  else if (first.word.endsWith('"') && second.word === '+' && third?.word[0] === '"') {
    [first.word, second.word, third.word] = [first.word.slice(0, -1), '', third.word.slice(1)];
  } else if (first.word.toLowerCase() === 'subgraph') {
    // After a syntax error the parser retries this keyword as a node, which doubles its time at
    // each level. So `subgraph x {` becomes `{ subgraph=x`, with the name as an attribute.
    if (second.word === '{') first.word = '';
    else if (third?.word === '{') [first.word, third.word] = ['{ subgraph=', ' '];
  }
}

const isKeyword = (word: string): boolean => /^(node|edge|(sub|di)?graph|strict)$/i.test(word);
const isOperator = (word: string): boolean => word === '->' || word === '--';
const isBare = (word: string): boolean => /^-?[\w.\u0080-\uffff]/.test(word);

/** The cause and the remedy, if the parser would take this word for something it is not. */
function misreadingOf(previous: string, gap: string, word: string): [string, string] | undefined {
  if ((isOperator(previous) && isKeyword(word)) || (isKeyword(previous) && isOperator(word))) {
    return [
      `the keyword ${quote(isKeyword(word) ? word : previous)} is at the end of an edge.`,
      'Write a group of nodes as {a b}, and put quotes around a node of that name.',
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
