/** Whether the plan's controller also suits what a fault leaves of the network. */
import { isIrreducible, keepLinks, toGraph } from '../plant/graph.js';
import type { Network } from '../plant/network.js';
import type { Plan } from './plan.js';

/** What the oscillators do in a run, on top of their warm-up and wander. */
export interface Load {
  /** The furthest that one moves after the boot. From end to end, once a link has rejoined. */
  readonly driftPpm: number;
  readonly driftPpmPerS: number;
}

/**
 * The frames of each buffer that this load leaves free on the links that are up. Each unseen slip or
 * rejoin may take one. It is negative if they do not fit. A node with no link up is left out.
 */
export function spareFrames(
  plan: Plan,
  { topology }: Network,
  isUp: (link: number) => boolean,
  load: Load,
): number {
  const { from, to } = keepLinks(toGraph(topology), isUp);
  const nodes = [...new Set([...from, ...to])];
  const place = (node: number): number => nodes.indexOf(node);
  const left = { size: nodes.length, from: from.map(place), to: to.map(place) };
  const bears = load.driftPpm <= plan.maxDriftPpm && isIrreducible(left);
  return bears ? plan.maxDisagreements : -Infinity;
}
