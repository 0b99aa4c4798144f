import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import { basins, keepLinks, TORN, type Graph } from '../plant/graph.js';

/** The faults that are in force at one moment. */
export interface Condition {
  readonly healthy: (link: number) => boolean;
  readonly polled: (node: number) => boolean;
  readonly steers: (node: number) => boolean;
}

/**
 * For each link, whether its two ends could share a frequency. A node that cannot steer follows
 * nobody, and a node that hears two unrelated clocks cannot match both.
 */
export function viability(graph: Graph, { healthy, polled, steers }: Condition): boolean[] {
  const { from, to } = graph;
  const basin = basins(keepLinks(graph, (link) => healthy(link) && steers(to[link])));
  const agrees = (link: number): boolean =>
    basin[from[link]] === basin[to[link]] && basin[to[link]] !== TORN;
  const torn = new Set(to.filter((_, link) => healthy(link) && !agrees(link)));
  return to.map((node, link) => healthy(link) && !torn.has(node) && polled(node));
}

/** A controller that asks for this much of its range has as good as none left. */
export const PINNED_SHARE = 0.99;

export const isPinned = ({ boards }: FrameModel, plan: Plan, node: number): boolean =>
  Math.abs(boards.commandPpt[node]) >= PINNED_SHARE * plan.parameters.rangePpt;

/** Pulses lost to a stuck actuator use up the controller's range until the node reboots. */
export const isSpent = (plant: FrameModel, plan: Plan, node: number): boolean =>
  isPinned(plant, plan, node) && plant.boards.commandPpt[node] !== plant.boards.appliedPpt[node];

export const isSteered = ({ boards }: FrameModel, node: number): boolean =>
  boards.jams[node] + boards.pollGaps[node] === 0;

/** The links that could carry, with the faults that are in force now. */
export function viableLinks(plant: FrameModel, plan: Plan): number[] {
  const { graph, wires, boards } = plant;
  return viability(graph, {
    healthy: (link) => wires[link].healthy,
    polled: (node) => boards.pollGaps[node] === 0,
    steers: (node) => isSteered(plant, node) && !isSpent(plant, plan, node),
  }).flatMap((viable, link) => (viable ? [link] : []));
}

/** The viable links that carry no data. With none, the network has recovered. */
export const idleLinks = (plant: FrameModel, plan: Plan): number[] =>
  viableLinks(plant, plan).filter((link) => !plant.wires[link].buffer.carrying);

/** The furthest from its midpoint that a link's band can end. */
export const reachFrames = ({ parameters }: Plan): number =>
  parameters.setpointLimitFrames + parameters.serviceBandFrames;

/** The time that a change takes to cross the network. */
export const crossingS = (plan: Plan): number =>
  Math.max(plan.controller.dwellS, 8 * plan.timeConstantS);
