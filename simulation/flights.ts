import type { Plan } from '../planner/index.js';
import { flightFrames } from '../plant/latencies.js';
import { linkKey } from '../scenario/link-names.js';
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
  const planned = new Map(latencies.map((link) => [linkKey(link), link.flightFrames]));
  return topology.links.map(
    (link) => planned.get(linkKey(link)) ?? flightFrames(link, clock.nominalHz),
  );
}
