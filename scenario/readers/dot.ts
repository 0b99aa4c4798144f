import type {
  ClusterStatementASTNode,
  EdgeASTNode,
  LiteralASTNode,
  NodeASTNode,
} from '@ts-graphviz/ast';
import type { Draft } from '../draft.js';
import { checkLimit } from '../limits.js';
import { linkKey } from '../link-names.js';
import { checkDotSize } from './census.js';
import { readAttributes, type Attributes } from './dot-attributes.js';
import { joint } from './dot-ends.js';
import { lineOf, parseDot, subgraphName, textOf } from './dot-syntax.js';
import { Listing } from './listing.js';
import type { AtLine } from './text.js';

/** What `node [...]` and `edge [...]` have set so far. */
type Defaults = Record<'node' | 'edge', Attributes>;

/** What a graph or subgraph holds, which is still there if it is opened again. */
interface Scope {
  readonly defaults: Defaults;
  readonly nodes: Set<string>;
  readonly subgraphs: Map<string, Scope>;
}

interface Edge {
  readonly tail: string;
  readonly head: string;
  readonly line: number;
  attributes: Attributes;
}

/** Reads Graphviz DOT. An edge is a link in each direction in which Graphviz draws it. */
export function readDot(text: string, atLine: AtLine): Draft {
  checkDotSize(text, atLine);
  const { directed, strict, children } = parseDot(text, atLine);
  const listing = new Listing(atLine);
  const edges: Edge[] = [];
  const strictEdges = new Map<string, Edge>();
  /** From the graph inwards, to the subgraph that is being read. */
  const scopes: Scope[] = [];
  let pairs = 0;

  const defaultsOf = (owner: keyof Defaults): Attributes =>
    scopes.reduce((outer, { defaults }) => ({ ...outer, ...defaults[owner] }), {});

  function mention(id: LiteralASTNode): Set<string> {
    const [name, line] = [textOf(id), lineOf(id)];
    if (listing.addNode(name, line)) setAttributes([name], defaultsOf('node'), line);
    for (const { nodes } of scopes) nodes.add(name);
    return new Set([name]);
  }

  function setAttributes(nodes: Iterable<string>, attributes: Attributes, line: number): void {
    if (!('offsetPpm' in attributes)) return;
    for (const name of nodes) listing.setOffset(name, attributes.offsetPpm, line);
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

  /** With one end, the statement is about nodes. With more, it is about the edges between them. */
  function readChain(ends: readonly Set<string>[], statement: EdgeASTNode | NodeASTNode): void {
    const line = lineOf(statement);
    const own = readAttributes(statement.children, ends.length > 1 ? 'edge' : 'node', atLine);
    if (ends.length === 1) setAttributes(ends[0], own, line);
    const attributes = { ...defaultsOf('edge'), ...own };
    ends.slice(1).forEach((heads, at) => {
      // Two short groups can stand for very many edges.
      checkLimit('links', (pairs += ends[at].size * heads.size), atLine(line));
      // That limit does not bound a walk over tails that have no head.
      if (heads.size === 0) return;
      for (const tail of ends[at]) {
        for (const head of heads) addEdge({ tail, head, line, attributes }, own);
      }
    });
  }

  function readStatements(statements: ClusterStatementASTNode[], scope: Scope): void {
    scopes.push(scope);
    const ends: Set<string>[] = [];
    let subgraph = emptyScope();
    for (const statement of statements) {
      if (statement.type === 'Edge' || statement.type === 'Node') {
        const ids = idsOf(statement);
        const goesOn = ids.length > 1 && ids[ids.length - 1].value === joint;
        for (const id of goesOn ? ids.slice(0, -1) : ids) {
          ends.push(id.value === joint ? subgraph.nodes : mention(id));
        }
        if (!goesOn) readChain(ends.splice(0), statement);
      } else if (statement.type === 'Subgraph') {
        const name = subgraphName(statement);
        subgraph = (name && scope.subgraphs.get(name)) || emptyScope();
        if (name) scope.subgraphs.set(name, subgraph);
        readStatements(statement.children, subgraph);
      } else if (statement.type === 'Attribute') readAttributes([statement], 'graph', atLine);
      else if (statement.type === 'AttributeList') {
        const owner = owners[statement.kind];
        const attributes = readAttributes(statement.children, owner, atLine);
        if (owner !== 'graph') Object.assign(scope.defaults[owner], attributes);
      }
    }
    scopes.pop();
  }

  readStatements(children, emptyScope());
  for (const { tail, head, line, attributes } of edges) {
    const { latencyNs, dir = directed ? 'forward' : 'none' } = attributes;
    const [from, to] = dir === 'back' ? [head, tail] : [tail, head];
    listing.addLink({ from, to, bothWays: dir === 'both' || dir === 'none', latencyNs }, line);
  }
  return listing.toDraft();
}

const owners = { Graph: 'graph', Node: 'node', Edge: 'edge' } as const;

const emptyScope = (): Scope => ({
  defaults: { node: {}, edge: {} },
  nodes: new Set(),
  subgraphs: new Map(),
});

/** `tidyDot` leaves no group at the end of an edge. */
const idsOf = (statement: EdgeASTNode | NodeASTNode): LiteralASTNode[] =>
  statement.type === 'Node'
    ? [statement.id]
    : statement.targets.flatMap((target) => (target.type === 'NodeRef' ? [target.id] : []));
