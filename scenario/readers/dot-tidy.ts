import { withJoints, withListsGrouped } from './dot-ends.js';
import { isKeyword, isName, isOperator, tokensOf, type Token } from './dot-tokens.js';
import type { AtLine } from './text.js';

/**
 * Rewrites the valid DOT that the parser rejects: comments and line ends inside statements, `};`,
 * strings that span lines or are joined with +, attribute lists in a row, ports, and groups of
 * nodes. Every statement starts on the line that it started on.
 */
export function tidyDot(text: string, atLine: AtLine): string {
  const tokens = withJoints(withListsGrouped(withPlainNames(tokensOf(text, atLine))));
  deferLineEnds(tokens);
  tokens.slice(1).forEach((second, at) => rewrite(tokens[at], second, tokens.at(at + 2)));
  return tokens.map(({ gap, word }) => gap + word).join('');
}

/** Joins `"a" + "b"`, and drops the port of `a:p`, so that each name is one token. */
function withPlainNames(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let gap = '';
  let inPort = false;
  for (let at = 0; at < tokens.length; at++) {
    const [last, { word }, next] = [result.at(-1), tokens[at], tokens.at(at + 1)];
    const isJoin = word === '+' && tokens[at - 1]?.word[0] === '"' && next?.word[0] === '"';
    gap += tokens[at].gap;
    if (last && next && (isJoin || (word === ':' && isName(last.word) && isName(next.word)))) {
      if (isJoin && !inPort) last.word = last.word.slice(0, -1) + next.word.slice(1);
      inPort ||= !isJoin;
      gap += next.gap;
      at++;
    } else {
      result.push({ gap, word });
      [gap, inPort] = ['', false];
    }
  }
  return result;
}

/** The parser takes no line end inside a phrase. */
function deferLineEnds(tokens: readonly Token[]): void {
  const binds = (word: string): boolean => word === '=' || isOperator(word);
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
  else if (first.word.toLowerCase() === 'subgraph') {
    // After a syntax error the parser retries this keyword as a node, which doubles its time at
    // each level. So `subgraph x {` becomes `{ subgraph=x`, with the name as an attribute.
    if (second.word === '{') first.word = '';
    else if (third?.word === '{') [first.word, third.word] = ['{ subgraph=', ' '];
  }
}
