import { linksAt, toGraph } from '../../plant/graph.js';
import type { Scenario } from '../../scenario/index.js';
import { RECORD_COUNTERS } from '../cc-samples.js';
import { fitLink } from './link-fit.js';
import type { Track } from './track.js';
import type { Tracks } from './wiring.js';

/** For each of a board's links, which of its recorded counters is that link's. */
export function socketsOf(scenario: Scenario, tracks: Tracks, node: number): number[] {
  const graph = toGraph(scenario.topology);
  const receiver = tracks.get(node) as Track;
  const moves = (port: number): boolean => receiver.blocks.some(({ counters }) => counters[port]);
  const free = [...Array(RECORD_COUNTERS).keys()].sort((a, b) => +moves(b) - +moves(a));
  const take = (port = -1): number => (port < 0 ? port : free.splice(free.indexOf(port), 1)[0]);
  const links = linksAt(graph, 'to')[node];
  return links
    .map((link) => {
      const sender = tracks.get(graph.from[link]);
      const misfit = (port: number): number =>
        fitLink({ scenario, receiver, port, sender }, 0)?.misfit ?? Infinity;
      const fits = sender ? free.filter(moves).map((port) => ({ port, misfit: misfit(port) })) : [];
      return take(fits.sort((a, b) => a.misfit - b.misfit || 0).at(0)?.port);
    })
    .map((port) => (port < 0 ? take(free.at(0)) : port));
}
