import type { ClusterStatementASTNode, EdgeASTNode, LiteralASTNode } from '@ts-graphviz/ast';
import type { Draft } from '../draft.js';
import { checkLimit } from '../limits.js';
import { linkKey } from '../topology.js';
import { readAttributes, type Attributes } from './dot-attributes.js';
import { lineOf, parseDot, subgraphName, textOf } from './dot-syntax.js';
import { Listing } from './listing.js';
import type { AtLine } from './text.js';

/** What `node [...]` and `edge [...]` have set so far. */
type Defaults = Record<'node' | 'edge', Attributes>;

interface Edge {
  readonly tail: string;
  readonly head: string;
  readonly line: number;
  attributes: Attributes;
}

/** Reads Graphviz DOT. An edge is a link in each direction in which Graphviz draws it. */
export function readDot(text: string, atLine: AtLine): Draft {
  const { directed, strict, children } = parseDot(text, atLine);
  const listing = new Listing(atLine);
  const edges: Edge[] = [];
  const strictEdges = new Map<string, Edge>();
  const subgraphDefaults = new Map<string, Defaults>();
  let pairs = 0;

  function mention(id: LiteralASTNode, defaults: Defaults, own: Attributes = {}): string {
    const [name, line] = [textOf(id), lineOf(id)];
    const isNew = listing.addNode(name, line);
    const { offsetPpm } = isNew ? { ...defaults.node, ...own } : own;
    if (offsetPpm !== undefined) listing.setOffset(name, offsetPpm, line);
    return name;
  }

  /** In a strict graph, an edge that is given again is the same edge, with more attributes. */
  function addEdge(edge: Edge, own: Attributes): void {
    const { tail, head } = edge;
    const key = linkKey(
      directed || tail < head ? { from: tail, to: head } : { from: head, to: tail },
    );
    const same = strictEdges.get(key);
    if (same) same.attributes = { ...same.attributes, ...own };
    else edges.push(edge);
    if (strict && !same) strictEdges.set(key, edge);
  }

  function readChain(statement: EdgeASTNode, defaults: Defaults): void {
    const line = lineOf(statement);
    const own = readAttributes(statement.children, 'edge', atLine);
    const attributes = { ...defaults.edge, ...own };
    const groups = statement.targets.map((target) =>
      (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) =>
        mention(id, defaults),
      ),
    );
    groups.slice(1).forEach((heads, at) => {
      // Two short groups can stand for very many edges.
      checkLimit('links', (pairs += groups[at].length * heads.length), atLine(line));
      for (const tail of groups[at]) {
        for (const head of heads) addEdge({ tail, head, line, attributes }, own);
      }
    });
  }

  /** `set` gathers the defaults of this subgraph, which hold again if it is opened again. */
  function readStatements(
    statements: ClusterStatementASTNode[],
    outer: Defaults,
    set: Defaults,
  ): void {
    for (const statement of statements) {
      const defaults = {
        node: { ...outer.node, ...set.node },
        edge: { ...outer.edge, ...set.edge },
      };
      if (statement.type === 'Edge') readChain(statement, defaults);
      else if (statement.type === 'Node') {
        mention(statement.id, defaults, readAttributes(statement.children, 'node', atLine));
      } else if (statement.type === 'Subgraph') {
        const name = subgraphName(statement);
        const own = (name && subgraphDefaults.get(name)) || noDefaults();
        if (name) subgraphDefaults.set(name, own);
        readStatements(statement.children, defaults, own);
      } else if (statement.type === 'Attribute') readAttributes([statement], 'graph', atLine);
      else if (statement.type === 'AttributeList') {
        const owner = owners[statement.kind];
        const attributes = readAttributes(statement.children, owner, atLine);
        if (owner !== 'graph') set[owner] = { ...set[owner], ...attributes };
      }
    }
  }

  readStatements(children, noDefaults(), noDefaults());
  for (const { tail, head, line, attributes } of edges) {
    const { latencyNs, dir = directed ? 'forward' : 'none' } = attributes;
    const [from, to] = dir === 'back' ? [head, tail] : [tail, head];
    listing.addLink({ from, to, bothWays: dir === 'both' || dir === 'none', latencyNs }, line);
  }
  return listing.toDraft();
}

const owners = { Graph: 'graph', Node: 'node', Edge: 'edge' } as const;

const noDefaults = (): Defaults => ({ node: {}, edge: {} });
