import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { Wire } from '../plant/frames/wire.js';
import { basins, keepLinks, TORN } from '../plant/graph.js';

/**
 * The links whose two ends could share a frequency, with the faults that are in force now. A node
 * that cannot steer follows nobody, and a node that hears two unrelated clocks cannot match both.
 */
export function viableLinks({ graph, wires, boards }: FrameModel, plan: Plan): number[] {
  const { rangePpt, windupPpt } = plan.parameters;
  const steers = (node: number): boolean => {
    const commandPpt = boards.commandPpt[node];
    // Pulses lost to a stuck actuator use up the controller's range until the node reboots.
    const spent =
      commandPpt !== boards.appliedPpt[node] && Math.abs(commandPpt) >= rangePpt - windupPpt;
    return boards.jams[node] + boards.pollGaps[node] === 0 && !spent;
  };
  const basin = basins(keepLinks(graph, (link) => wires[link].healthy && steers(graph.to[link])));
  const agrees = ({ from, to }: Wire): boolean => basin[from] === basin[to] && basin[to] !== TORN;
  const torn = new Set(wires.filter((wire) => wire.healthy && !agrees(wire)).map(({ to }) => to));
  return wires.flatMap(({ healthy, to }, link) =>
    healthy && !torn.has(to) && boards.pollGaps[to] === 0 ? [link] : [],
  );
}

/** The viable links that carry no data. With none, the network has recovered. */
export const idleLinks = (plant: FrameModel, plan: Plan): number[] =>
  viableLinks(plant, plan).filter((link) => !plant.wires[link].buffer.carrying);

/** The link stopped carrying too recently to be expected back. */
export const isRecovering = ({ wires, nowS }: FrameModel, plan: Plan, link: number): boolean =>
  (wires[link].buffer.withdrawalsS.at(-1) ?? -Infinity) > nowS - plan.recoveryS;
