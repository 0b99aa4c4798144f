import { isName, isOperator, type Token } from './dot-tokens.js';

/** A node's name that no file can hold. It stands for the subgraph beside it. */
export const joint = '\0';

const inserted = (word: string): Token => ({ gap: ' ', word });
const jointToken = (): Token => inserted(`"${joint}"`);

/**
 * The parser takes only plain names at the end of an edge, where Graphviz takes any subgraph. So
 * `a -> {b} -> c` becomes the three statements `a -> joint`, `{b}` and `joint -> c`.
 */
export function withJoints(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const isHead: boolean[] = [];
  let followsOperator = false;
  tokens.forEach((token, at) => {
    const next = tokens.at(at + 1)?.word ?? '';
    result.push(token);
    if (isOperator(token.word) && /^(\{|subgraph)$/i.test(next)) {
      result.push(jointToken());
      followsOperator = true;
    } else if (token.word === '{') {
      isHead.push(followsOperator);
      followsOperator = false;
    } else if (token.word === '}' && (isHead.pop() || isOperator(next) || next === '[')) {
      result.push(jointToken());
    }
  });
  return result;
}

/** Turns a list of nodes, `a, b`, into the group `{a b}`. */
export function withListsGrouped(tokens: readonly Token[]): Token[] {
  let inAttributes = false;
  const separates = tokens.map(({ word }, at) => {
    if (word === '[' || word === ']') inAttributes = word === '[';
    if (word !== ',' || inAttributes || tokens[at - 2]?.word === '=') return false;
    return isName(tokens[at - 1]?.word) && isName(tokens[at + 1]?.word);
  });
  return tokens.flatMap((token, at) => {
    if (separates[at]) return { gap: token.gap, word: ' ' };
    if (separates[at + 1] && !separates[at - 1]) return [inserted('{'), token];
    if (separates[at - 1] && !separates[at + 1]) return [token, inserted('}')];
    return token;
  });
}
