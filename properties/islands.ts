import { keepLinks, weakComponents } from '../plant/graph.js';
import type { Simulation } from '../simulation/index.js';

/** The groups of powered nodes that are joined, either way, by links that carry data. */
export function islandsOf({ plant: { wires, graph, boards } }: Simulation): number[][] {
  const carrying = keepLinks(graph, (link) => wires[link].buffer.carrying && wires[link].healthy);
  return weakComponents(carrying)
    .filter(([node]) => boards.isOn(node))
    .sort(([a], [b]) => a - b);
}
