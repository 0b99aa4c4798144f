import type { NodeState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';

import { bootDisturbance, episodesOf } from '../faults/episodes.js';
import { count, earliest, fails, holds, nameOf, unlessNoData, type Monitor } from './verdict.js';

const BEFORE_LATCH: readonly NodeState[] = ['counting', 'proportional', 'detecting'];

/** The node had yet to reframe, or to latch if its boot absorbs. */
function wasBooting({ journal, plan }: Simulation, node: number, atS: number): boolean {
  const state = journal.nodes[node].findLast(({ timeS }) => timeS <= atS)?.state ?? 'off';
  return (
    BEFORE_LATCH.includes(state) || (state === 'holding' && plan.controller.centring === 'reframe')
  );
}

export const noDataBeforeCentring: Monitor = unlessNoData(({ run }) => {
  const { plant, plan } = run;
  const undisturbed = bootDisturbance(run) === undefined;
  // A port goes by its readings, and this by the true occupancy.
  const limitFrames = plan.parameters.toleranceFrames + plan.parameters.jitterFrames;

  const early: { timeS: number; link: number; why: string }[] = [];
  let [total, absorbing] = [0, 0];
  plant.wires.forEach(({ from, to, buffer }, link) => {
    buffer.handovers.forEach(({ timeS, frames, absorbedFrames }, index) => {
      total++;
      if (absorbedFrames !== 0) absorbing++;
      const offFrames = Math.abs(frames - absorbedFrames);
      const inBoot = index === 0 && undisturbed;
      // Without a reframe, a sender that a fault has made late has no jump left to make.
      const awaited = plan.controller.centring === 'reframe' || inBoot;
      const why =
        (offFrames > limitFrames && `${count(offFrames, 'frame')} off centre`) ||
        (stillToReframe(run, to, timeS) && 'before its receiver had reframed') ||
        (awaited &&
          stillToReframe(run, from, timeS) &&
          !glitched(run, link, timeS) &&
          !missedPolls(run, to, from, timeS) &&
          'before its sender had reframed') ||
        (inBoot && !afterOwnDwell(run, to, timeS) && 'before the dwell was over');
      if (why) early.push({ timeS, link, why });
    });
  });

  const fault = earliest(early);
  if (fault !== undefined) {
    const { timeS, link, why } = fault;
    return fails(`${nameOf(run, { link })} began to carry ${why}`, { timeS, link });
  }
  const how = absorbing === 0 ? 'each near its zero' : `${absorbing} centred by absorbing`;
  return holds(`${count(total, 'handover')}, ${how}`);
});

/**
 * A sender that reboots within a glitch, and whose link stays calm, looks like a glitch. After that
 * the port has no more reason to doubt it than any other, unless the link is out for longer.
 */
function glitched(run: Simulation, link: number, atS: number): boolean {
  const { plant, plan } = run;
  const { history, buffer, from } = plant.wires[link];
  const sinceS = poweredOffS(run, from, atS);
  const returns = history.healthySpans.flatMap(({ fromS }, at, spans) =>
    sinceS <= fromS && fromS <= atS
      ? [{ fromS, outS: fromS - (spans[at - 1]?.toS ?? -Infinity) }]
      : [],
  );
  // A port counts in polls, and sees both ends of the gap up to a poll late.
  const lastLong = returns.findLastIndex(({ outS }) => outS > plan.glitchS + 4 * plant.pollS);
  return returns.slice(lastLong + 1).some(({ fromS }) => {
    const backS = buffer.handovers.find(({ timeS }) => timeS >= fromS)?.timeS ?? atS;
    return backS <= fromS + plan.rejoinS;
  });
}

/** When the node was last off, or its controller was. */
const poweredOffS = ({ journal }: Simulation, node: number, atS: number): number =>
  journal.nodes[node].findLast(({ timeS, state }) => timeS <= atS && state === 'off')?.timeS ?? 0;

const stillToReframe = (run: Simulation, node: number, atS: number): boolean =>
  wasBooting(run, node, atS) && !missedPolls(run, node, node, atS);

/** Since `booting` was powered, `node` missed polls. That stops its timers, and nobody can know. */
function missedPolls(run: Simulation, node: number, booting: number, atS: number): boolean {
  const poweredS = poweredOffS(run, booting, atS);
  return episodesOf(run).some(
    ({ fault, fromS, toS }) =>
      fault?.fault.kind === 'polls-missed' &&
      fault.fault.node === run.plant.nodes[node] &&
      fromS < atS &&
      toS > poweredS,
  );
}

/** The plant's clock says that a whole dwell has passed since the node last changed its offset. */
function afterOwnDwell({ journal, plan }: Simulation, node: number, atS: number): boolean {
  const reframe = journal.nodes[node].find(({ state }) => state === 'reframing');
  const { settlePolls } = plan.parameters;
  const settleS = (settlePolls * plan.controller.pollUs) / 1e6;
  return reframe === undefined || atS - reframe.timeS >= 0.98 * settleS;
}
