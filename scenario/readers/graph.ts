/** What GraphML, GML, node-link JSON and edge lists have in common: nodes and edges with attributes. */
import type { Draft } from '../draft.js';
import { ScenarioError, type Place } from '../error.js';
import { groupBy } from '../group.js';
import { cableKey, endsOf, opposite } from '../link-names.js';
import { quote } from '../wording.js';
import type { ListedLink } from './cables.js';
import { headings, lengthRemedy } from './headings.js';
import { Listing } from './listing.js';
import { ppmUnits, readQuantity, simplify, timeUnits } from './quantity.js';

interface Item {
  /** Names and values, as they are written. The first of a name counts. */
  readonly attributes: readonly (readonly [string, string])[];
  readonly place: Place;
}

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
  readonly place: Place;
}

export function fromGraph({ nodes, edges, isMultigraph, place }: Graph): Draft {
  const listing = new Listing(place);
  const names = nameNodes(nodes, listing);
  for (const node of nodes) {
    const [name = '', [, offset] = []] = [names.get(node.id), find(node, /^offsetppm$/)];
    listing.addNode(name, node.place);
    const notation = { mark: '.', units: ppmUnits, unit: 'ppm' } as const;
    if (offset) listing.setOffset(name, readQuantity(offset, notation, node.place), node.place);
  }

  const firstSenders = new Map<string, string>();
  for (const edge of edges) {
    const [from, to] = [edge.source, edge.target].map((id) => {
      const name = nodes.length > 0 ? names.get(id) : id.normalize();
      if (name !== undefined) return name;
      const cause = `an edge names ${quote(id)}, but no node has that id.`;
      throw new ScenarioError(edge.place, cause, 'Add the node, or correct the edge.');
    });
    const [fromPort, toPort] = [headings.fromPort, headings.toPort].map(
      (it) => find(edge, it)?.[1],
    );
    const ends = endsOf({ from, to, fromPort, toPort });
    // An undirected edge has no order: turn it to lie like the first between its nodes.
    const sender = edge.directed ? from : (firstSenders.get(cableKey(ends)) ?? from);
    if (!edge.directed) firstSenders.set(cableKey(ends), sender);
    const link: ListedLink = {
      ...(sender === from || (fromPort ?? toPort) ? ends : opposite(ends)),
      bothWays: edge.directed ? undefined : true,
      latencyNs: latencyOf(edge, listing),
    };
    if (from === to) listing.skipLoop(link, edge.place);
    else listing.addLink(link, edge.place);
  }
  return listing.toDraft(isMultigraph);
}

/** An attribute that has a value, by its simplified name. */
function find({ attributes }: Item, heading: RegExp): [string, string] | undefined {
  const found = attributes.find(([name, value]) => value.trim() && heading.test(simplify(name)));
  return found && [found[0], found[1].replace(/\s+/g, ' ').trim().normalize()];
}

/** Where the ids only count the nodes, as `0` and `n0` do, the labels are the names. */
function nameNodes(nodes: readonly GraphNode[], listing: Listing): Map<string, string> {
  const areCounted = nodes.every(({ id }) => /^n?\d+(::n\d+)*$/.test(id));
  const labelOf = (node: GraphNode): string =>
    (areCounted && (find(node, /^label$/) ?? find(node, /^name$/))?.[1]) || node.id.normalize();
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

function latencyOf(edge: GraphEdge, listing: Listing): number | undefined {
  const [name, value] = find(edge, headings.latency) ?? find(edge, /laten|delay/) ?? [];
  if (name === undefined || value === undefined) {
    const [length] = find(edge, headings.length) ?? [];
    if (length) listing.warn(edge.place, `this edge's ${quote(length)} is ignored`, lengthRemedy);
    return undefined;
  }
  const match = headings.latency.exec(simplify(name));
  if (match && (match[1] || /\d\s?\p{L}+$/u.test(value))) {
    const mark = value.includes(',') ? undefined : '.';
    return readQuantity(value, { mark, units: timeUnits, unit: match[1] }, edge.place);
  }
  const cause = `this edge's ${quote(name)} has no known unit, and is ignored`;
  listing.warn(
    edge.place,
    cause,
    'If it is the latency, name it latencyNs, latencyUs or latencyMs.',
  );
  return undefined;
}

/** yEd calls every graph directed, so its arrowheads decide: one gives a direction. */
export const asDrawn = (edge: GraphEdge, atSource: boolean, atTarget: boolean): GraphEdge =>
  atSource && !atTarget
    ? { ...edge, source: edge.target, target: edge.source }
    : { ...edge, directed: edge.directed && atSource !== atTarget };
