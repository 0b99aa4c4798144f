/**
 * Logical latencies that a user gives. Each is a flight, plus half a buffer, plus the difference of
 * two nodes' times. The times are free, so only the sums round the cycles say anything of the flights.
 */
import { toGraph, type Graph } from './graph.js';
import type { Link, Network, Topology } from './network.js';

/** Whole frames, rounded up, since a counter rounds down. */
export const flightFrames = ({ latencyNs }: Link, nominalHz: number): number =>
  Math.max(0, Math.ceil((latencyNs * nominalHz) / 1e9 - 1e-9));

type Cabling = Pick<Network, 'topology'> & {
  readonly clock: Pick<Network['clock'], 'nominalHz'>;
  readonly links: Pick<Network['links'], 'bufferFrames'>;
};

/** One link of a cycle, which may run along it or against it. */
export interface Hop {
  readonly link: number;
  readonly along: boolean;
}

export interface Fit {
  /** Each node's time, less what it would be without the given figures. */
  readonly timesFrames: readonly number[];
  /** What each link's figure leaves over, beyond its flight. 0 if it has none. */
  readonly excessFrames: readonly number[];
  /** No times leave every link less than this, either way. */
  readonly slackFrames: number;
  /** The cycle that shows it. Empty if the slack is 0. */
  readonly cycle: readonly Hop[];
}

const MOST_SLACK_FRAMES = 2 ** 40;

/** With `flightsStretch`, no excess may take a flight below nothing, if that can be done. */
export function fitTimes({ topology, clock, links }: Cabling, flightsStretch = false): Fit {
  const graph = toGraph(topology);
  const flights = topology.links.map((link) => flightFrames(link, clock.nominalHz));
  const halfFrames = Math.floor(links.bufferFrames / 2);
  const gaps = topology.links.map(({ logicalLatencyFrames: frames }, link) =>
    frames === undefined ? undefined : frames - halfFrames - flights[link],
  );
  const floored = (slack: number): Solution =>
    solve(graph, gaps, slack, (link) => Math.min(slack, flights[link]));
  const within =
    flightsStretch && floored(MOST_SLACK_FRAMES).cycle.length === 0
      ? floored
      : (slack: number): Solution => solve(graph, gaps, slack, () => slack);

  let [failed, slackFrames] = [-1, 0];
  while (within(slackFrames).cycle.length > 0)
    [failed, slackFrames] = [slackFrames, 2 * slackFrames + 1];
  while (slackFrames - failed > 1) {
    const middle = Math.floor((failed + slackFrames) / 2);
    if (within(middle).cycle.length > 0) failed = middle;
    else slackFrames = middle;
  }
  const { timesFrames } = within(slackFrames);
  const excessFrames = gaps.map((gap, link) =>
    gap === undefined ? 0 : gap - timesFrames[graph.to[link]] + timesFrames[graph.from[link]],
  );
  return { timesFrames, excessFrames, slackFrames, cycle: failed < 0 ? [] : within(failed).cycle };
}

/** The topology with the flights that fit its given latencies, nearest to those that it has. */
export function withFittedFlights(network: Cabling): Topology {
  const { topology, clock } = network;
  const { excessFrames } = fitTimes(network, true);
  const links = topology.links.map((link, at) => {
    if (excessFrames[at] === 0) return link;
    const frames = Math.max(0, flightFrames(link, clock.nominalHz) + excessFrames[at] - 0.5);
    return { ...link, latencyNs: (frames * 1e9) / clock.nominalHz };
  });
  return { ...topology, links };
}

type Solution = Pick<Fit, 'timesFrames' | 'cycle'>;

/** Bellman–Ford, for times that leave each link at most `over` too much and `under` too little. */
function solve(
  { size, from, to }: Graph,
  gaps: readonly (number | undefined)[],
  over: number,
  under: (link: number) => number,
): Solution {
  const timesFrames = Array<number>(size).fill(0);
  const lastHops = Array<Hop | undefined>(size).fill(undefined);
  const start = ({ link, along }: Hop): number => (along ? from : to)[link];
  for (;;) {
    let moved = -1;
    const lower = (hop: Hop, node: number, frames: number): void => {
      if (timesFrames[start(hop)] + frames >= timesFrames[node]) return;
      timesFrames[node] = timesFrames[start(hop)] + frames;
      lastHops[(moved = node)] = hop;
    };
    gaps.forEach((gap, link) => {
      if (gap === undefined) return;
      lower({ link, along: true }, to[link], gap + under(link));
      lower({ link, along: false }, from[link], over - gap);
    });
    if (moved < 0) return { timesFrames, cycle: [] };

    // Hops that lead back to where they began can lower their times for ever.
    const path: Hop[] = [];
    const seen = new Map<number, number>();
    for (let hop; (hop = lastHops[moved]) && !seen.has(moved); moved = start(hop)) {
      seen.set(moved, path.push(hop) - 1);
    }
    if (seen.has(moved)) return { timesFrames, cycle: path.slice(seen.get(moved)).reverse() };
  }
}
