/** What must hold at all times, whatever fails. */
import type { NodeState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { episodesOf } from '../faults/episodes.js';
import { lostBeyondPlan } from '../faults/losses.js';
import { bootWasDisturbed } from './undisturbed.js';
import { atMost, count, earliest, fails, figure, holds, nameOf, unlessNoData } from './verdict.js';
import type { Monitor } from './verdict.js';

export const noFrameLost: Monitor = unlessNoData(({ run }) => {
  const { plant, scenario } = run;
  const halfFrames = Math.floor(scenario.links.bufferFrames / 2);
  const lostFrames = plant.wires.reduce((sum, { buffer }) => sum + buffer.lostFrames, 0);
  if (lostFrames > 0) {
    const losses = plant.wires.flatMap(({ buffer, losses }, link) =>
      buffer.lostFrames > 0 ? [{ timeS: losses.at(0)?.timeS ?? plant.nowS, link }] : [],
    );
    const [first] = losses.toSorted((a, b) => a.timeS - b.timeS);
    const detail = `${count(lostFrames, 'frame')} lost, first on ${nameOf(run, first)}`;
    const beyond = losses.every(({ link }) => lostBeyondPlan(run, link));
    return { ...fails(detail, first), ...(beyond && { beyondPlan: true }) };
  }
  return atMost(
    halfFrames,
    plant.wires.map(({ buffer }, link) => ({ timeS: plant.nowS, link, value: buffer.peakFrames })),
    ({ value }) =>
      `buffers stayed within ${count(value, 'frame')} of their midpoints (limit ${halfFrames})`,
  );
});

const BEFORE_LATCH: readonly NodeState[] = ['counting', 'proportional', 'detecting'];

export const noDataBeforeCentring: Monitor = unlessNoData(({ run }) => {
  const { plant, plan } = run;
  const handovers = plant.wires.flatMap(({ buffer }, link) =>
    buffer.handovers.map((handover, index) => ({ ...handover, link, first: index === 0 })),
  );
  const undisturbed = !bootWasDisturbed(run);
  // A port goes by its readings, and this by the true occupancy.
  const limitFrames = plan.parameters.toleranceFrames + Math.ceil(plan.assumed.jitterFrames);

  const faults = handovers.flatMap(({ timeS, frames, absorbedFrames, link, first }) => {
    const { from, to } = plant.wires[link];
    const offFrames = Math.abs(frames - absorbedFrames);
    const early = (node: number): boolean => stillToReframe(run, node, timeS);
    // Without a reframe, a sender that is late has no jump left to make.
    const awaited = plan.controller.centring === 'reframe' || (first && undisturbed);
    const why =
      (offFrames > limitFrames && `${count(offFrames, 'frame')} off centre`) ||
      (early(to) && 'before its receiver had reframed') ||
      (awaited && early(from) && !glitched(run, link, timeS) && 'before its sender had reframed') ||
      (first && undisturbed && !afterOwnDwell(run, to, timeS) && 'before the dwell was over');
    return why ? [{ timeS, link, why }] : [];
  });
  const fault = earliest(faults);
  if (fault === undefined) {
    const absorbing = handovers.filter(({ absorbedFrames }) => absorbedFrames !== 0).length;
    const how = absorbing === 0 ? 'each near its zero' : `${absorbing} centred by absorbing`;
    return holds(`${count(handovers.length, 'handover')}, ${how}`);
  }
  const { timeS, link, why } = fault;
  return fails(`${nameOf(run, { link })} began to carry ${why}`, { timeS, link });
});

/** A sender that reboots within a glitch, and whose link stays calm, looks like a glitch. */
function glitched({ plant, plan }: Simulation, link: number, atS: number): boolean {
  const spans = plant.wires[link].history.healthySpans.filter(({ fromS }) => fromS <= atS);
  const [before, last] = [spans.at(-2), spans.at(-1)];
  if (before === undefined || last === undefined) return false;
  // A port counts in polls, and sees both ends of the gap up to a poll late.
  const brief = last.fromS - before.toS <= plan.glitchS + 4 * plant.pollS;
  return brief && atS <= last.fromS + plan.rejoinS;
}

/** Missed polls stop a node's timers, which no neighbour can know, so such a node is let off. */
function stillToReframe(run: Simulation, node: number, atS: number): boolean {
  const entries = run.journal.nodes[node].filter(({ timeS }) => timeS <= atS);
  const state = entries.at(-1)?.state ?? 'off';
  const reframes = run.plan.controller.centring === 'reframe';
  if (!(BEFORE_LATCH.includes(state) || (reframes && state === 'holding'))) return false;
  const bootedS = entries.findLast(({ state }) => state === 'off')?.timeS ?? 0;
  return !episodesOf(run).some(
    ({ fault, fromS, toS }) =>
      fault?.fault.kind === 'polls-missed' &&
      fault.fault.node === run.plant.nodes[node] &&
      fromS < atS &&
      toS > bootedS,
  );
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
