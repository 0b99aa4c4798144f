import { components, keepLinks, linksAt } from '../../plant/graph.js';
import type { Simulation } from '../../simulation/index.js';
import { episodesOf, noticeS } from './episodes.js';
import { wasCarrying } from './past.js';
import { rampsOf } from './ramps.js';

/**
 * The plan is for a graph in which every node can pull on every other. True if failures had left
 * the link's node among followers, which cannot: with clocks that moved, or with more of them than
 * a buffer has room for, since rounding lets each hold back a frame.
 */
export function wasOverloaded(run: Simulation, link: number, atS: number): boolean {
  const { plant, plan } = run;
  const { guardFrames, jitterFrames, serviceBandFrames, setpointLimitFrames } = plan.parameters;
  const roomFrames = guardFrames - jitterFrames - serviceBandFrames - setpointLimitFrames;
  const failed = episodesOf(run).some(
    ({ fromS, overS, links }) => links.length > 0 && fromS <= atS && atS <= overS,
  );
  if (!failed) return false;
  // The plan says that this is so of the whole graph.
  if (plan.maxDriftPpmPerS === 0) return true;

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
  const moved =
    plan.assumed.warmUpPpm + plan.assumed.wanderPpb > 0 ||
    rampsOf(run).some(({ fromS }) => fromS <= atS);
  return followers >= (moved ? 2 : Math.max(2, roomFrames - 1));
}

/** When a healthy link was stopped for that cause, well away from its midpoint. */
export const overloadedStops = (run: Simulation): number[] =>
  run.plant.wires.flatMap((wire, link) =>
    wire.buffer.peakFrames < run.plan.parameters.guardFrames - run.plan.parameters.jitterFrames
      ? []
      : wire.buffer.withdrawalsS.filter(
          (atS) => wasUnbroken(run, link, atS) && wasOverloaded(run, link, atS),
        ),
  );

const wasUnbroken = (run: Simulation, link: number, atS: number): boolean =>
  run.plant.wires[link].history.healthySpans.some(
    ({ fromS, toS }) => fromS <= atS - noticeS(run) && atS < toS,
  );
