/** What GraphML, GML, node-link JSON and edge lists have in common: nodes and edges with attributes. */
import type { Draft } from '../draft.js';
import { ScenarioError, type Place } from '../error.js';
import { groupBy } from '../group.js';
import { cableKey, endsOf, opposite } from '../link-names.js';
import { quote } from '../wording.js';
import type { ListedLink } from './cables.js';
import { find, latencyOf, offsetOf, type Item } from './graph-attributes.js';
import { Listing } from './listing.js';
import { readLogicalLatency } from './logical-latency.js';

export interface GraphNode extends Item {
  readonly id: string;
}

export interface GraphEdge extends Item {
  readonly source: string;
  readonly target: string;
  readonly directed: boolean;
}

export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly isMultigraph?: boolean;
  /** For a file that does not say whether it is directed: how to say so. */
  readonly directionRemedy?: string;
  readonly place: Place;
}

export const undirectedGuess =
  'the file does not say whether it is directed, so each edge is read as a two-way cable';

export function fromGraph({ nodes, edges, isMultigraph, directionRemedy, place }: Graph): Draft {
  const listing = new Listing(place);
  if (directionRemedy) listing.warn(place, undirectedGuess, directionRemedy);
  const names = nameNodes(nodes, listing);
  for (const node of nodes) {
    const name = names.get(node.id) ?? node.id;
    listing.addNode(name, node.place);
    listing.setOffset(name, offsetOf(node), node.place);
  }

  const firstSenders = new Map<string, string>();
  for (const edge of edges) {
    const [from, to] = [edge.source, edge.target].map((id) => {
      const name = nodes.length > 0 ? names.get(id) : id.normalize();
      if (name !== undefined) return name;
      const cause = `an edge names ${quote(id)}, but no node has that id.`;
      throw new ScenarioError(edge.place, cause, 'Add the node, or correct the edge.');
    });
    const [fromPort, toPort] = [find(edge, 'fromPort')?.[1], find(edge, 'toPort')?.[1]];
    const ends = endsOf({ from, to, fromPort, toPort });
    // An undirected edge has no order: turn it to lie like the first between its nodes.
    const sender = edge.directed ? from : (firstSenders.get(cableKey(ends)) ?? from);
    if (!edge.directed) firstSenders.set(cableKey(ends), sender);
    const logical = find(edge, 'logicalLatency')?.[1];
    const link: ListedLink = {
      ...(sender === from || (fromPort ?? toPort) ? ends : opposite(ends)),
      bothWays: edge.directed ? undefined : true,
      latencyNs: latencyOf(edge, listing),
      logicalLatencyFrames: readLogicalLatency(logical, listing, edge.place),
    };
    if (from === to) listing.skipLoop(link, edge.place);
    else listing.addLink(link, edge.place);
  }
  return listing.toDraft(isMultigraph);
}

/** Where the ids only count the nodes, as `0` and `n0` do, the labels are the names. */
function nameNodes(nodes: readonly GraphNode[], listing: Listing): Map<string, string> {
  const areCounted = nodes.every(({ id }) => /^n?\d+(::n\d+)*$/.test(id));
  const labelOf = (node: GraphNode): string =>
    (areCounted && (find(node, 'label') ?? find(node, 'name'))?.[1]) || node.id.normalize();
  const byLabel = groupBy(nodes, labelOf);
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const node of nodes) {
    const label = labelOf(node);
    const name = byLabel.get(label)?.length === 1 ? label : `${label} (${node.id})`;
    if (names.has(node.id) || taken.has(name)) {
      const cause = `a second node is called ${quote(names.has(node.id) ? node.id : name)}.`;
      throw new ScenarioError(node.place, cause, 'Give each node an id and a label of its own.');
    }
    if (name !== label) {
      const cause = `other nodes have the label ${quote(label)} too, so this one is ${quote(name)}`;
      listing.warn(node.place, cause, 'Give each node a label of its own to choose its name.');
    }
    names.set(node.id, name);
    taken.add(name);
  }
  return names;
}

/** yEd calls every graph directed, so its arrowheads decide: one gives a direction. */
export const asDrawn = (edge: GraphEdge, atSource: boolean, atTarget: boolean): GraphEdge =>
  atSource && !atTarget
    ? { ...edge, source: edge.target, target: edge.source }
    : { ...edge, directed: edge.directed && atSource !== atTarget };
