import {
  parse,
  type FileRange,
  type GraphASTNode,
  type LiteralASTNode,
  type SubgraphASTNode,
} from '@ts-graphviz/ast';
import { ScenarioError } from '../error.js';
import { limits } from '../limits.js';
import { quote, shorten } from '../wording.js';
import { tidyDot } from './dot-tidy.js';
import type { AtLine } from './text.js';

export const lineOf = ({ location }: { location?: FileRange }): number => location?.start.line ?? 1;

/** A backslash at the end of a line continues a quoted string. */
export const textOf = ({ value }: LiteralASTNode): string => value.replaceAll('\\\n', '');

/** `tidyDot` moves a subgraph's name into its first statement. */
export const subgraphName = ({ children: [first] }: SubgraphASTNode): string | undefined =>
  first?.type === 'Attribute' && textOf(first.key) === 'subgraph' ? textOf(first.value) : undefined;

export function parseDot(text: string, atLine: AtLine): GraphASTNode {
  const source = tidyDot(text, atLine);
  try {
    const options = { maxASTNodes: 0, maxInputSize: 0, maxEdgeChainDepth: limits.dotChain };
    return parse(source, options).children.find(({ type }) => type === 'Graph') as GraphASTNode;
  } catch (error) {
    const { message, cause } = error as Error;
    const { found, location } = (cause ?? {}) as { found?: string | null; location?: FileRange };
    const place = atLine(lineOf({ location }));
    if (/chain/i.test(message)) {
      const cause = `this chain has more than ${limits.dotChain} links, which is the limit.`;
      throw new ScenarioError(place, cause, 'Split it into several statements.');
    }
    const unexpected = found ? `${quote(found)} is not expected here.` : 'the file ends too early.';
    throw new ScenarioError(
      place,
      `this DOT cannot be read: ${message.startsWith('Expected') ? unexpected : shorten(message, 120)}`,
      'Give one graph, and put quotes around names with spaces or punctuation.',
    );
  }
}
