/** The cablings that a plan is for. */
import { inDegrees, toGraph } from '../plant/graph.js';
import { largest } from '../plant/linear/matrix.js';
import { cablingsOf, type Topology } from '../plant/network.js';
import { design, type Design } from './design.js';

export interface PlannedCabling {
  /** As `alsoFor` gives it. Null for the scenario's own. */
  readonly name: string | null;
  readonly nodes: number;
  readonly links: number;
  readonly ports: number;
  /** How long it would take to boot with a build of its own. With this one, all take the plan's. */
  readonly bootS: number;
  /** No other would take longer. */
  readonly costliest: boolean;
  /** Tells it from another cabling. */
  readonly fingerprint: string;
}

export const portsOf = (topology: Topology): number => largest(inDegrees(toGraph(topology)));

export function plannedCablings(planned: Design): PlannedCabling[] {
  const { request } = planned;
  const all = cablingsOf(request);
  const bootsS = all.map((topology) => {
    const alone = all.length === 1 ? planned : design({ ...request, topology, alsoFor: [] });
    return Math.ceil(alone.timing.bootS * 1e3) / 1e3;
  });
  return all.map((topology, at) => ({
    name: at === 0 ? null : (topology.name ?? `alsoFor.${at - 1}`),
    nodes: topology.nodes.length,
    links: topology.links.length,
    ports: portsOf(topology),
    bootS: bootsS[at],
    costliest: at === bootsS.indexOf(largest(bootsS)),
    fingerprint: fingerprintOf(topology),
  }));
}

/** The sum of the links' FNV-1a hashes, so that their order does not matter. */
export function fingerprintOf({ links }: Topology): string {
  let sum = 0;
  for (const { from, to, latencyNs } of links) {
    const text = `${from}\n${to}\n${latencyNs}`;
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    // Without this, links that exchange their last characters could leave the sum as it was.
    sum = (sum + Math.imul(hash ^ (hash >>> 15), 0x85ebca6b)) >>> 0;
  }
  return sum.toString(16).padStart(8, '0');
}
