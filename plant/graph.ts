import type { Topology } from './network.js';

/** A directed graph on the nodes 0 to `size` − 1. Link e runs from `from[e]` to `to[e]`. */
export interface Graph {
  readonly size: number;
  readonly from: readonly number[];
  readonly to: readonly number[];
}

type Edges = {
  readonly nodes: Topology['nodes'];
  readonly links: readonly { readonly from: string; readonly to: string }[];
};

export function toGraph({ nodes, links }: Edges): Graph {
  const numbers = new Map(nodes.map((name, number) => [name, number]));
  const numberOf = (name: string): number => {
    const number = numbers.get(name);
    if (number === undefined) throw new RangeError(`A link names the unknown node "${name}".`);
    return number;
  };
  return {
    size: nodes.length,
    from: links.map(({ from }) => numberOf(from)),
    to: links.map(({ to }) => numberOf(to)),
  };
}

/** For each node, the links that have it as their `end`, in order. */
export function linksAt(graph: Graph, end: 'from' | 'to'): number[][] {
  // Each list is made at its full length, because a push reserves room for many more.
  const counts = countsAt(graph, end);
  const links = counts.map((count) => new Array<number>(count));
  graph[end].forEach((node, link) => (links[node][links[node].length - counts[node]--] = link));
  return links;
}

function countsAt(graph: Graph, end: 'from' | 'to'): number[] {
  const counts = new Array<number>(graph.size).fill(0);
  for (const node of graph[end]) counts[node]++;
  return counts;
}

export const inDegrees = (graph: Graph): number[] => countsAt(graph, 'to');

/** The same nodes, with only some of the links. */
export function keepLinks(graph: Graph, keep: (link: number) => boolean): Graph {
  return {
    size: graph.size,
    from: graph.from.filter((_, link) => keep(link)),
    to: graph.to.filter((_, link) => keep(link)),
  };
}

/** Every link has its own partner in the other direction. */
export function isTwoWay({ size, from, to }: Graph): boolean {
  const surplus = new Map<number, number>();
  from.forEach((source, link) => {
    const pair = Math.min(source, to[link]) * size + Math.max(source, to[link]);
    surplus.set(pair, (surplus.get(pair) ?? 0) + Math.sign(source - to[link]));
  });
  return [...surplus.values()].every((count) => count === 0);
}

/** The most links that run from one node to one other. */
export function mostParallel({ size, from, to }: Graph): number {
  const counts = new Map<number, number>();
  return from.reduce((most, source, link) => {
    const pair = source * size + to[link];
    const count = (counts.get(pair) ?? 0) + 1;
    counts.set(pair, count);
    return Math.max(most, count);
  }, 1);
}

/** The strongly connected components, by Kosaraju's method. No link runs to an earlier one. */
export function components(graph: Graph): number[][] {
  const outgoing = linksAt(graph, 'from');
  const finished: number[] = [];
  const tried = new Array<number>(graph.size).fill(-1);
  for (let start = 0; start < graph.size; start++) {
    if (tried[start] >= 0) continue;
    tried[start] = 0;
    // An explicit stack, because a long ring would overflow the call stack.
    for (const path = [start]; path.length > 0;) {
      const node = path[path.length - 1];
      if (tried[node] === outgoing[node].length) {
        finished.push(node);
        path.pop();
        continue;
      }
      const next = graph.to[outgoing[node][tried[node]++]];
      if (tried[next] < 0) {
        tried[next] = 0;
        path.push(next);
      }
    }
  }

  const incoming = linksAt(graph, 'to');
  const placed = new Set<number>();
  return finished.reverse().flatMap((start) => {
    if (placed.has(start)) return [];
    const component = new Set([start]);
    for (const node of component) {
      placed.add(node);
      for (const link of incoming[node]) {
        if (!placed.has(graph.from[link])) component.add(graph.from[link]);
      }
    }
    return [[...component].sort((a, b) => a - b)];
  });
}

/** The groups of nodes that links join, whichever way they run. */
export const weakComponents = ({ size, from, to }: Graph): number[][] =>
  components({ size, from: from.concat(to), to: to.concat(from) });

export const isIrreducible = (graph: Graph): boolean => components(graph).length === 1;

/** In `basins`: the node hears several groups that do not hear each other. */
export const TORN = -1;

/**
 * For each node, which group sets its frequency: the number of the one component upstream of it
 * that has no link coming in, or `TORN`. Nodes in the same basin can share a frequency.
 */
export function basins(graph: Graph): number[] {
  const incoming = linksAt(graph, 'to');
  const basinOf = new Array<number | undefined>(graph.size);
  components(graph).forEach((members, component) => {
    const heard = members.flatMap((node) =>
      incoming[node].map((link) => basinOf[graph.from[link]]),
    );
    const [basin = component, other] = new Set(heard.filter((each) => each !== undefined));
    for (const node of members) basinOf[node] = other === undefined ? basin : TORN;
  });
  return basinOf as number[];
}
