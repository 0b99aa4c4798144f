import { components, toGraph } from '../plant/graph.js';
import type { Topology } from '../plant/network.js';
import { ScenarioError, type Place } from './error.js';
import { arrow, listOf, quote } from './wording.js';

/** Refuses a network in which some node cannot reach another, and says how to mend it. */
export function checkConnected(
  topology: Topology,
  placeOf: (node: string) => Place,
  advise = (remedy: string): string => remedy,
): void {
  const parts = components(toGraph(topology)).map((part) => part.map((at) => topology.nodes[at]));
  if (parts.length === 1) return;
  checkStrays(topology, placeOf);

  const partOf = new Map(parts.flatMap((part) => part.map((node) => [node, part] as const)));
  const bridges = topology.links.filter(({ from, to }) => partOf.get(from) !== partOf.get(to));
  const withoutBridge = (end: 'from' | 'to'): string[][] => {
    const bridged = new Set(bridges.map((link) => partOf.get(link[end])));
    return parts.filter((part) => !bridged.has(part));
  };
  const [sources, sinks] = [withoutBridge('to'), withoutBridge('from')];

  // The largest part counts as the network, and in a tie the one that was named first.
  const main = topology.nodes
    .map((node) => partOf.get(node) ?? [])
    .reduce((largest, part) => (part.length > largest.length ? part : largest));
  const cutOff = topology.nodes.filter((node) => partOf.get(node) !== main);

  // A link from a part that nothing leaves to a part that nothing enters closes a loop.
  const source = sources.find((part) => part !== main) ?? main;
  // An island is joined to the network, and never to another island.
  const isIsland = sinks.includes(source) && source !== main;
  const others = isIsland ? [] : sinks.filter((part) => part !== source);
  const sink = others.find((part) => !sources.includes(part)) ?? others.at(0) ?? main;
  const opposite = bridges.find(
    ({ from, to }) => partOf.get(from) === source && partOf.get(to) === sink,
  );
  const [from, to] = opposite ? [opposite.to, opposite.from] : [sink[0], source[0]];

  const cause = `${areCutOff(cutOff)}: no path leads from ${quote(from)} to ${quote(to)}, so the clocks cannot all follow one another.`;
  const mend = isIsland
    ? `Add a two-way link between ${quote(from)} and ${quote(to)}.`
    : `Add the link ${arrow(from, to)}${opposite ? `, or make ${arrow(to, from)} two-way` : ''}.`;
  const isEnough = isIsland ? parts.length === 2 : sources.length === 1 && sinks.length === 1;
  const advice = isEnough ? mend : `${mend} More links may be needed after that.`;
  throw new ScenarioError(placeOf((source === main ? sink : source)[0]), cause, advise(advice));
}

const areCutOff = (nodes: readonly string[]): string =>
  nodes.length === 1
    ? `node ${quote(nodes[0])} is cut off`
    : `nodes ${listOf(nodes.map(quote), 'and')} are cut off`;

/** A node without any link is most often a spare, or a drawing's caption. */
function checkStrays({ nodes, links }: Topology, placeOf: (node: string) => Place): void {
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const strays = nodes.filter((node) => !linked.has(node));
  if (strays.length === 0 || links.length === 0) return;
  const them = strays.length === 1 ? 'it' : 'them';
  throw new ScenarioError(
    placeOf(strays[0]),
    `${areCutOff(strays)}: no link reaches or leaves ${them}.`,
    `Remove ${them}, or join ${them} to the network, as with a two-way link between ${quote(links[0].from)} and ${quote(strays[0])}.`,
  );
}
