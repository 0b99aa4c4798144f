import type { Draft } from '../draft.js';
import type { Place } from '../error.js';
import { checkLimit } from '../limits.js';
import { endsOf } from '../link-names.js';
import { readAttributes, type Attributes } from './dot-attributes.js';
import { listEdges, type Edge } from './dot-edges.js';
import { parseDot, type Attribute, type Socket, type Subgraph } from './dot-syntax.js';
import { Listing } from './listing.js';
import type { AtLine } from './text.js';

/** What a graph or subgraph holds, which is still there if it is opened again. */
interface Scope {
  /** What `node [...]` and `edge [...]` have set so far. */
  readonly defaults: Record<'node' | 'edge', Attributes>;
  readonly nodes: Map<string, Socket>;
  readonly subgraphs: Map<string, Scope>;
}

/** The nodes at one end of an edge. */
type Group = ReadonlyMap<string, Socket>;

/** Reads Graphviz DOT. */
export function readDot(text: string, atLine: AtLine): Draft {
  const graph = parseDot(text, atLine);
  const listing = new Listing(atLine(1));
  const edges: Edge[] = [];
  /** From the graph inwards, to the subgraph that is being read. */
  const scopes: Scope[] = [];

  const defaultsOf = (owner: 'node' | 'edge'): Attributes =>
    scopes.reduce((outer, { defaults }) => ({ ...outer, ...defaults[owner] }), {});

  function mention(sockets: readonly Socket[]): Group {
    for (const { node, place } of sockets) {
      if (listing.addNode(node, place))
        listing.setOffset(node, defaultsOf('node').offsetPpm, place);
      for (const { nodes } of scopes) nodes.set(node, { node });
    }
    return new Map(sockets.map((socket) => [`${socket.node}\n${socket.port}`, socket]));
  }

  function readChain(groups: readonly Group[], list: readonly Attribute[], place: Place): void {
    const own = readAttributes(list, groups.length > 1 ? 'edge' : 'node');
    if ('offsetPpm' in own) {
      for (const { node } of groups[0].values()) listing.setOffset(node, own.offsetPpm, place);
    }
    const defaults = defaultsOf('edge');
    const { tailport, headport } = { ...defaults, ...own };
    groups.slice(1).forEach((heads, at) => {
      // Two short groups can stand for very many edges.
      checkLimit('links', edges.length + groups[at].size * heads.size, place);
      // That limit does not bound a walk over tails that have no head.
      if (heads.size === 0) return;
      for (const { node: from, port: fromPort = tailport } of groups[at].values()) {
        for (const { node: to, port: toPort = headport } of heads.values()) {
          edges.push({ ends: endsOf({ from, to, fromPort, toPort }), place, own, defaults });
        }
      }
    });
  }

  function readSubgraph({ name, statements }: Subgraph): Group {
    const siblings = scopes.at(-1)?.subgraphs;
    const scope = (name && siblings?.get(name)) || emptyScope();
    if (name) siblings?.set(name, scope);
    scopes.push(scope);
    for (const statement of statements) {
      if ('ends' in statement) {
        const groups = statement.ends.map((end) =>
          Array.isArray(end) ? mention(end) : readSubgraph(end),
        );
        readChain(groups, statement.attributes, statement.place);
      } else {
        const attributes = readAttributes(statement.attributes, statement.owner);
        if (statement.owner !== 'graph') Object.assign(scope.defaults[statement.owner], attributes);
      }
    }
    scopes.pop();
    return scope.nodes;
  }

  readSubgraph(graph);
  listEdges(edges, graph, listing);
  return listing.toDraft();
}

const emptyScope = (): Scope => ({
  defaults: { node: {}, edge: {} },
  nodes: new Map(),
  subgraphs: new Map(),
});
