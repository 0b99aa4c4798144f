import type { Link } from '../plant/network.js';
import type { Simulation } from '../simulation/index.js';

export interface CableResult {
  /** Its two directions, as places in `links`. */
  readonly links: readonly [number, number];
  /** The sum of their logical latencies, which no clock's zero affects. Null if one never carried. */
  readonly roundTripFrames: number | null;
}

export function cablesOf({ scenario, plant }: Simulation): CableResult[] {
  const { links } = scenario.topology;
  const { from, to } = plant.graph;
  const latency = (link: number): number =>
    plant.wires[link].history.latencies.at(-1)?.frames ?? NaN;
  const paired = new Uint8Array(links.length);
  const cables: CableResult[] = [];
  const pairUp = (fits: (there: Link, back: Link) => boolean): void =>
    links.forEach((there, link) => {
      if (paired[link]) return;
      const back = plant.linksIn[from[link]].find(
        (other) => from[other] === to[link] && !paired[other] && fits(there, links[other]),
      );
      if (back === undefined) return;
      paired[link] = paired[back] = 1;
      const frames = latency(link) + latency(back);
      cables.push({ links: [link, back], roundTripFrames: Number.isNaN(frames) ? null : frames });
    });
  pairUp((there, back) => there.fromPort === back.toPort && there.toPort === back.fromPort);
  // Separate sockets to send and to receive still make a round trip.
  pairUp(() => true);
  return cables;
}
