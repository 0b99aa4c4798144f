import { ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';
import { quote } from '../wording.js';
import type { AtLine } from './text.js';

/** A comment, an edge operator, a bare name or number, blanks, or any one other character. */
const simpleToken = /\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|-[->]|-?[\w.\u0080-\uffff]+|\s+|[^]/y;

const isKeyword = (token: string): boolean => /^(node|edge|(sub|di)?graph|strict)$/i.test(token);

/**
 * Rewrites the valid DOT that the parser rejects (comments inside statements, strings that span
 * lines or are joined with +, attribute lists in a row), and refuses what it would misread.
 * Every statement keeps its line.
 */
export function tidyDot(text: string, atLine: AtLine): string {
  const tokens: string[] = [];
  let blank = '';
  let line = 1;
  let depth = 0;
  for (let at = 0; at < text.length;) {
    const token = tokenAt(text, at);
    const lineEnds = token.includes('\n') ? token.replace(/[^\n]/g, '') : '';
    const previous = tokens.at(-1)?.trimStart() ?? '';
    at += token.length;

    if (/^(\s|#|\/[/*])/.test(token) || (token === ';' && previous === ';')) {
      blank += lineEnds || ' ';
    } else if (token === '[' && previous === ']') {
      tokens.push(tokens.splice(-1)[0].replace(']', ' '));
    } else {
      if (token === '{') checkLimit('nesting', depth++, atLine(line));
      if (token === '}') depth--;
      const misreading = misreadingOf(previous, blank, token);
      if (misreading) throw new ScenarioError(atLine(line), ...misreading);
      if (token[0] === '"' && previous === '+' && tokens.at(-2)?.endsWith('"')) {
        const [first, plus] = tokens.splice(-2);
        const gap = (plus + blank).replace(/[^\n]/g, '');
        tokens.push(first.slice(0, -1), gap.replaceAll('\n', '\\\n'), continued(token).slice(1));
      } else tokens.push(blank + (token[0] === '"' ? continued(token) : token));
      blank = '';
    }
    line += lineEnds.length;
  }
  return tokens.join('');
}

/** The parser takes a line end in a string only after a backslash. */
const continued = (string: string): string => string.replace(/(?<!\\)\n/g, ' \\\n');

function misreadingOf(
  previous: string,
  blank: string,
  token: string,
): [string, string] | undefined {
  const isOperator = (text: string): boolean => text === '->' || text === '--';
  if ((isOperator(previous) && isKeyword(token)) || (isKeyword(previous) && isOperator(token))) {
    return [
      `the keyword ${quote(isKeyword(token) ? token : previous)} is at the end of an edge.`,
      'Write a group of nodes as {a b}, and put quotes around a node of that name.',
    ];
  }
  // Graphviz reads fpga-1 as two nodes, "fpga" and "-1", which nobody means.
  if (
    !blank &&
    /^-[\w.]/.test(token) &&
    /^-?[\w.\u0080-\uffff]/.test(previous) &&
    !/^[\d.]+e$/i.test(previous)
  ) {
    return [
      `${previous}${token} has a hyphen in it.`,
      `Put it in quotes: ${quote(previous + token)}.`,
    ];
  }
  return undefined;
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
