import { components, keepLinks, linksAt } from '../../plant/graph.js';
import type { Simulation } from '../../simulation/index.js';
import { episodesOf } from './episodes.js';
import { wasCarrying } from './past.js';

/**
 * Rounding lets each node that follows through a link hold back a frame of its pull. Gives the
 * number of such nodes if failures had left more of them than a buffer has room for, or else 0.
 */
export function excessFollowers(run: Simulation, link: number, atS: number): number {
  const { plant, plan } = run;
  const { guardFrames, jitterFrames, serviceBandFrames, setpointLimitFrames } = plan.parameters;
  const roomFrames = guardFrames - jitterFrames - serviceBandFrames - setpointLimitFrames;
  const failed = episodesOf(run).some(
    ({ fromS, overS, links }) => links.length > 0 && fromS <= atS && atS <= overS,
  );
  if (!failed) return 0;
  // The plan says that this is so of the whole graph.
  if (plan.maxDriftPpmPerS === 0) return plant.graph.size;

  const left = keepLinks(plant.graph, (each) => wasCarrying(plant.wires[each], atS - plant.pollS));
  const [incoming, outgoing] = [linksAt(left, 'to'), linksAt(left, 'from')];
  const followers = components(left)
    .filter((members) =>
      members.every((node) => incoming[node].every((each) => members.includes(left.from[each]))),
    )
    .map((leaders) => {
      const reached = new Set(leaders);
      for (const node of reached) for (const each of outgoing[node]) reached.add(left.to[each]);
      return reached.has(plant.graph.to[link]) ? reached.size - leaders.length : 0;
    })
    .reduce((most, each) => Math.max(most, each));
  return followers > 0 && followers >= roomFrames - 1 ? followers : 0;
}
