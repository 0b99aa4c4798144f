import type { Plan } from '../planner/index.js';
import { flightFrames } from '../plant/latencies.js';
import { linkNames } from '../scenario/link-names.js';
import type { Scenario } from '../scenario/scenario.js';

/**
 * What each link's board adds to make its lead. It is the plan's figure, however long the cable
 * really is. Undefined unless both the links and the plan have stamps.
 */
export function boardFlightsFrames(
  { topology, links, clock }: Scenario,
  { latencies }: Plan,
): number[] | undefined {
  if (!links.stamped || latencies === null) return undefined;
  // A name also tells apart parallel cables that have no ports.
  const planned = new Map(
    linkNames({ links: latencies }).map((name, link) => [name, latencies[link].flightFrames]),
  );
  return linkNames(topology).map(
    (name, link) => planned.get(name) ?? flightFrames(topology.links[link], clock.nominalHz),
  );
}
