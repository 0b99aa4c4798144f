/**
 * A node moves its time only once a lead is at the edge of its band. Along one-way links those edges
 * add up. Where one chain is early and another late, the node at which they meet is pushed both
 * ways, stays put, and its inputs bear the sum.
 */
import { linksAt, type Graph } from '../plant/graph.js';
import { largest } from '../plant/linear/matrix.js';

/** The search grows with the links times the pairs of inputs, and is not made beyond this. */
const MOST_WORK = 1e6;

/** At least this many edges of a band can fall on one link. It is 1 on two-way links, and on a ring. */
export function chainGain(graph: Graph): number {
  const senders = linksAt(graph, 'to').map((links) => links.map((link) => graph.from[link]));
  const pairs = senders.reduce((sum, { length }) => sum + length ** 2, 0);
  if (pairs * graph.from.length > MOST_WORK) return 1;
  const borne = senders.flatMap((inputs, receiver) => {
    // A node that stays put passes nothing on.
    const upstream = (node: number): readonly number[] => (node === receiver ? [] : senders[node]);
    return inputs.map((sender) =>
      shareOf(inputs.map((other) => hopsApart(upstream, sender, other))),
    );
  });
  return largest(borne, 1);
}

/** The offset at which one input's excess balances that of the others, which are this far from it. */
function shareOf(distances: readonly number[]): number {
  let pushed = 1;
  const shares = distances
    .toSorted((a, b) => b - a)
    .map((distance, at) => (pushed += distance - 1) / (at + 2));
  return largest(shares);
}

/** The fewest links by which some one node reaches both. */
function hopsApart(upstream: (node: number) => readonly number[], a: number, b: number): number {
  const searches = [a, b].map((start) => ({ hops: new Map([[start, 0]]), edge: [start] }));
  let fewest = a === b ? 0 : Infinity;
  for (let depth = 1; depth < fewest; depth++) {
    searches.forEach((search, side) => {
      const reached = new Set(search.edge.flatMap(upstream));
      search.edge = [...reached].filter((node) => !search.hops.has(node));
      for (const node of search.edge) {
        search.hops.set(node, depth);
        fewest = Math.min(fewest, depth + (searches[1 - side].hops.get(node) ?? Infinity));
      }
    });
  }
  return fewest;
}
