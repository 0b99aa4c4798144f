import { components, keepLinks } from '../plant/graph.js';
import type { Simulation } from '../streams/index.js';

/** The groups of powered nodes that are joined, either way, by links that carry data. */
export function islandsOf({ plant }: Simulation): number[][] {
  const { wires, graph, boards } = plant;
  const { from, to } = keepLinks(
    graph,
    (link) => wires[link].buffer.carrying && wires[link].healthy,
  );
  return components({ size: graph.size, from: from.concat(to), to: to.concat(from) })
    .filter(([node]) => boards[node].outages === 0)
    .sort(([a], [b]) => a - b);
}
