/** The plan is for the whole graph, and what failures leave of it may bear less. */
import { exceeds } from '../../planner/exceeds.js';
import { plan as planOf, type Plan } from '../../planner/index.js';
import { components, keepLinks, linksAt, type Graph } from '../../plant/graph.js';
import type { Simulation } from '../../simulation/index.js';
import { crossingS, reachFrames } from '../../simulation/reach.js';
import { episodesOf, noticeS } from './episodes.js';
import { pausesAt, wasCarrying, wasHealthy } from './past.js';
import { rampsOf } from './ramps.js';
import { driftedPpm } from './tolerance.js';

/** Failures had left the link in a network that its buffers are too shallow for, or only just. */
export const wasOverloaded = (run: Simulation, link: number, atS: number): boolean =>
  [atS, atS - crossingS(run.plan)].some((momentS) => overloadedAt(run, link, momentS));

function overloadedAt(run: Simulation, link: number, atS: number): boolean {
  const { plant, plan } = run;
  const failed = episodesOf(run).some(
    ({ fromS, overS, links }) => links.length > 0 && fromS <= atS && atS <= overS,
  );
  if (!failed) return false;
  // The plan says that this is so of the whole graph.
  if (plan.maxDriftPpmPerS === 0) return true;

  const paused = new Set(pausesAt(run, atS).map(({ node }) => node));
  const left = keepLinks(
    plant.graph,
    (each) =>
      !paused.has(plant.graph.to[each]) && wasCarrying(plant.wires[each], atS - plant.pollS),
  );
  const node = plant.graph.to[link];
  const ramps = rampsOf(run).filter(({ fromS }) => fromS <= atS);
  const moved = plan.assumed.warmUpPpm + plan.assumed.wanderPpb > 0 || ramps.length > 0;
  // Followers cannot pull back, and rounding lets each of them hold back a frame.
  const roomFrames = plan.parameters.guardFrames - plan.parameters.jitterFrames - reachFrames(plan);
  if (followersAround(left, node) >= (moved ? 2 : Math.max(2, roomFrames - 1))) return true;

  const plans = [wasCarrying, wasHealthy].flatMap((joins) =>
    [node, plant.graph.from[link]].map((end) =>
      planFor(run, end, (each) => joins(plant.wires[each], atS - plant.pollS)),
    ),
  );
  const movedPpm = driftedPpm(run, atS);
  return plans.some((itsPlan) => {
    const drifted = ramps.some(
      ({ toS, ppmPerS }) =>
        atS <= toS + crossingS(plan) && exceeds(ppmPerS, itsPlan.maxDriftPpmPerS),
    );
    const tooFar = exceeds(movedPpm, itsPlan.maxDriftPpm);
    return (
      itsPlan !== plan &&
      (drifted || tooFar || itsPlan.minBufferFrames > run.scenario.links.bufferFrames)
    );
  });
}

/** How many nodes, this one among them, can only follow some group that hears nobody else. */
function followersAround(left: Graph, node: number): number {
  const [incoming, outgoing] = [linksAt(left, 'to'), linksAt(left, 'from')];
  return components(left)
    .filter((members) =>
      members.every((each) => incoming[each].every((link) => members.includes(left.from[link]))),
    )
    .map((leaders) => {
      const reached = new Set(leaders);
      for (const each of reached) for (const link of outgoing[each]) reached.add(left.to[link]);
      return reached.has(node) ? reached.size - leaders.length : 0;
    })
    .reduce((most, each) => Math.max(most, each));
}

const planned = new WeakMap<Simulation, Map<string, Plan>>();

/** As if the nodes that these links tie to this one were a network of their own. */
function planFor(run: Simulation, node: number, joins: (link: number) => boolean): Plan {
  const { scenario, plant } = run;
  const { from, to } = plant.graph;
  const members = new Set(
    components(keepLinks(plant.graph, joins)).find((group) => group.includes(node)),
  );
  const kept = plant.wires.map(
    (_, link) => joins(link) && members.has(from[link]) && members.has(to[link]),
  );
  if (members.size < 2 || !kept.includes(false)) return run.plan;
  const known = planned.get(run) ?? new Map<string, Plan>();
  planned.set(run, known);
  const key = kept.map(Number).join('');
  const earlier = known.get(key);
  if (earlier !== undefined) return earlier;
  const topology = {
    nodes: plant.nodes.filter((_, each) => members.has(each)),
    links: scenario.topology.links.filter((_, link) => kept[link]),
  };
  const itsPlan = planOf({ ...scenario, topology });
  known.set(key, itsPlan);
  return itsPlan;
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
