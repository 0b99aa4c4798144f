/** The grammar of https://graphviz.org/doc/info/lang.html, with the lists `a, b` that Graphviz takes too. */
import { ScenarioError, type Place } from '../error.js';
import { checkLimit } from '../limits.js';
import { Cursor } from './dot-cursor.js';
import type { AtLine } from './text.js';

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly place: Place;
}

export interface Socket {
  readonly node: string;
  readonly port?: string;
  readonly place?: Place;
}

export interface Subgraph {
  readonly name?: string;
  readonly statements: readonly Statement[];
}

/** Attributes for what follows, or a chain. A chain with one end is about nodes, not edges. */
export type Statement = { readonly attributes: readonly Attribute[] } & (
  | { readonly owner: 'graph' | 'node' | 'edge' }
  | { readonly ends: readonly (Socket[] | Subgraph)[]; readonly place: Place }
);

export interface DotGraph extends Subgraph {
  readonly strict: boolean;
  readonly directed: boolean;
}

export function parseDot(text: string, atLine: AtLine): DotGraph {
  const words = new Cursor(text, atLine);
  const strict = Boolean(words.accept('strict'));
  const directed = words.expect('graph', 'digraph') === 'digraph';
  const [operator, wrongOperator] = directed ? ['->', '--'] : ['--', '->'];

  function body(depth: number): Subgraph {
    checkLimit('nesting', depth, words.place);
    const name = words.next.name === undefined ? undefined : words.name();
    const statements: Statement[] = [];
    words.expect('{');
    while (!words.accept('}')) if (!words.accept(';')) statements.push(statement(depth));
    return { name, statements };
  }

  function statement(depth: number): Statement {
    const { place } = words;
    const owner = words.accept('graph', 'node', 'edge');
    if (owner) {
      if (words.next.word === '[') return { owner, attributes: attributes(words) };
      const cause = `the keyword "${owner}" has no attributes after it.`;
      throw new ScenarioError(place, cause, 'Put quotes around a node of that name.');
    }
    const ends = [end(depth)];
    if (Array.isArray(ends[0]) && ends[0].length === 1 && words.accept('=')) {
      const attribute = { name: ends[0][0].node, value: words.value(), place };
      words.accept(',');
      return { owner: 'graph', attributes: [attribute] };
    }
    while (words.accept(operator)) ends.push(end(depth));
    if (words.next.word === wrongOperator) {
      const cause = `the edges of a ${directed ? 'digraph' : 'graph'} take the "${operator}" operator.`;
      throw new ScenarioError(
        words.place,
        cause,
        `Write ${operator}, and set the direction with dir.`,
      );
    }
    return { ends, attributes: attributes(words), place };
  }

  const end = (depth: number): Socket[] | Subgraph =>
    words.accept('subgraph') || words.next.word === '{' ? body(depth + 1) : sockets(words);

  const graph = body(0);
  words.accept(';');
  words.expect('');
  return { ...graph, strict, directed };
}

function sockets(words: Cursor): Socket[] {
  const list: Socket[] = [];
  do {
    const { place } = words;
    const node = words.name();
    const port = words.accept(':') && words.value();
    // A compass point after the port only places the line.
    if (words.accept(':')) words.name();
    list.push({ node, port: port?.trim() || undefined, place });
  } while (words.accept(','));
  return list;
}

function attributes(words: Cursor): Attribute[] {
  const list: Attribute[] = [];
  while (words.accept('[')) {
    while (!words.accept(']')) {
      const { place } = words;
      if (words.accept(',', ';')) continue;
      const name = words.value();
      words.expect('=');
      list.push({ name, value: words.value(), place });
    }
  }
  return list;
}
