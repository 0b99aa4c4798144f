import type { Place } from '../error.js';
import { cableKey, linkKey, opposite, pairKey, type Ends } from '../link-names.js';
import { quoteLink } from '../wording.js';
import type { Attributes } from './dot-attributes.js';
import type { DotGraph } from './dot-syntax.js';
import type { Listing } from './listing.js';
import { readLogicalLatency } from './logical-latency.js';

export interface Edge {
  readonly ends: Ends;
  readonly place: Place;
  /** What the edge's own statement sets, and the defaults that were in force there. */
  readonly own: Attributes;
  readonly defaults: Attributes;
}

/** An edge is a link in each direction in which Graphviz draws it. */
export function listEdges(edges: readonly Edge[], graph: DotGraph, listing: Listing): void {
  const kept = graph.strict ? merged(edges, graph.directed, listing) : edges;
  for (const { ends, place, own, defaults } of kept) {
    const { latencyNs, logicalLatency, dir } = { ...defaults, ...own };
    const isTwoWay = dir === undefined ? !graph.directed || undefined : /both|none/.test(dir);
    const link = dir === 'back' ? opposite(ends) : ends;
    const logicalLatencyFrames = readLogicalLatency(logicalLatency, listing, place);
    listing.addLink({ ...link, bothWays: isTwoWay, latencyNs, logicalLatencyFrames }, place);
  }
}

/** In a strict graph, an edge that is given again is the same edge, with more attributes. */
function merged(edges: readonly Edge[], directed: boolean, listing: Listing): Edge[] {
  const byPair = new Map<string, Edge>();
  for (const edge of edges) {
    const key = (directed ? pairKey : cableKey)(edge.ends);
    const first = byPair.get(key) ?? edge;
    const again = first.ends.from === edge.ends.from ? edge.ends : opposite(edge.ends);
    const ends = { ...again, ...first.ends };
    if (linkKey(ends) !== linkKey({ ...first.ends, ...again })) {
      listing.warn(
        edge.place,
        `"strict" merges ${quoteLink(again)} into ${quoteLink(ends)}, though their ports differ`,
        'Remove "strict" to keep them as parallel cables.',
      );
    }
    byPair.set(key, { ...first, ends, own: { ...first.own, ...edge.own } });
  }
  return [...byPair.values()];
}
