/** What must hold at all times, whatever fails. */
import type { NodeState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { bootWasDisturbed } from './boot.js';
import { atMost, count, earliest, fails, figure, holds, nameOf, skipped } from './verdict.js';
import type { Monitor } from './verdict.js';

export const noFrameLost: Monitor = ({ run }) => {
  const { plant, scenario } = run;
  const halfFrames = Math.floor(scenario.links.bufferFrames / 2);
  const lostFrames = plant.wires.reduce((sum, { buffer }) => sum + buffer.lostFrames, 0);
  if (lostFrames > 0) {
    const losses = plant.wires.flatMap(({ buffer, losses }, link) =>
      buffer.lostFrames > 0 ? [{ timeS: losses.at(0)?.timeS ?? plant.nowS, link }] : [],
    );
    const [first] = losses.toSorted((a, b) => a.timeS - b.timeS);
    return fails(`${count(lostFrames, 'frame')} lost, first on ${nameOf(run, first)}`, first);
  }
  if (!plant.hasCarried) return skipped('no link carried data');
  return atMost(
    halfFrames,
    plant.wires.map(({ buffer }, link) => ({ timeS: plant.nowS, link, value: buffer.peakFrames })),
    ({ value }) =>
      `buffers stayed within ${count(value, 'frame')} of their midpoints (limit ${halfFrames})`,
  );
};

const BEFORE_REFRAME: readonly NodeState[] = ['counting', 'proportional', 'detecting', 'holding'];

export const noDataBeforeCentring: Monitor = ({ run }) => {
  const { plant, plan } = run;
  const handovers = plant.wires.flatMap(({ buffer }, link) =>
    buffer.handovers.map((handover, index) => ({ ...handover, link, first: index === 0 })),
  );
  if (handovers.length === 0) return skipped('no link carried data');
  const undisturbed = !bootWasDisturbed(run);

  const faults = handovers.flatMap(({ timeS, frames, absorbedFrames, link, first }) => {
    const { from, to } = plant.wires[link];
    const offFrames = Math.abs(frames - absorbedFrames);
    const early = (node: number): boolean => stillToReframe(run, node, timeS);
    const why =
      (offFrames > plan.parameters.toleranceFrames && `${count(offFrames, 'frame')} off centre`) ||
      (early(to) && 'before its receiver had reframed') ||
      (early(from) && 'before its sender had reframed') ||
      (first && undisturbed && !afterOwnDwell(run, to, timeS) && 'before the dwell was over');
    return why ? [{ timeS, link, why }] : [];
  });
  const fault = earliest(faults);
  if (fault === undefined) return holds(`${count(handovers.length, 'handover')}, each centred`);
  const { timeS, link, why } = fault;
  return fails(`${nameOf(run, { link })} began to carry ${why}`, { timeS, link });
};

/** Missed polls stop a node's timers, which no neighbour can know, so such a node is let off. */
function stillToReframe(
  { journal, faults, scenario }: Simulation,
  node: number,
  atS: number,
): boolean {
  const state = journal.nodes[node].findLast(({ timeS }) => timeS <= atS)?.state ?? 'off';
  const name = scenario.topology.nodes[node];
  const paused = faults.some(
    ({ fault, startS }) => fault.kind === 'polls-missed' && fault.node === name && startS < atS,
  );
  return BEFORE_REFRAME.includes(state) && !paused;
}

/** The plant's clock says that a whole dwell has passed since the node last changed its offset. */
function afterOwnDwell({ journal, plan }: Simulation, node: number, atS: number): boolean {
  const reframe = journal.nodes[node].find(({ state }) => state === 'reframing');
  const { settlePolls } = plan.parameters;
  const settleS = (settlePolls * plan.controller.pollUs) / 1e6;
  return reframe === undefined || atS - reframe.timeS >= 0.98 * settleS;
}

export const correctionInRange: Monitor = ({ run: { plant, scenario } }) => {
  const { rangePpm } = scenario.actuator;
  return atMost(
    rangePpm,
    plant.nodes.map((_, node) => ({
      timeS: plant.nowS,
      node,
      value: plant.boards.peakCommandPpt[node] / 1e6,
    })),
    ({ value }) => `the largest correction was ${figure(value)} ppm (limit ${rangePpm})`,
  );
};
