import { exceeds } from '../../planner/exceeds.js';
import type { Stall } from '../../plant/frames/history.js';
import type { Simulation } from '../../simulation/index.js';
import { episodesOf, noticeS } from './episodes.js';

export interface Slip extends Stall {
  readonly link: number;
  /** Its port was missing polls, so the link's own move in the gap could mask it. */
  readonly unpolled: boolean;
}

/** The stalls that a link carried on through, though its port had had time to see them. */
export function hiddenSlips(run: Simulation, lagS = noticeS(run)): Slip[] {
  const { plant, faults } = run;
  if (!faults.some(({ fault }) => fault.kind === 'link-stall')) return [];
  const gaps = episodesOf(run).filter(({ fault }) => fault?.fault.kind === 'polls-missed');

  const slips = plant.wires.flatMap(({ history, buffer, to }, link) => {
    const blind = gaps.filter(
      ({ fault }) => fault && 'node' in fault.fault && fault.fault.node === plant.nodes[to],
    );
    return history.stalls.flatMap((stall) => {
      const seenS = blind.reduce(
        (atS, { fromS, toS }) =>
          fromS <= atS && stall.fromS <= toS ? Math.max(atS, toS + lagS) : atS,
        stall.toS + lagS,
      );
      const spell = buffer.handovers.findLastIndex(({ timeS }) => timeS <= stall.fromS);
      const carried = spell >= 0 && (buffer.withdrawalsS.at(spell) ?? plant.nowS) > seenS;
      return carried && stall.frames > 0
        ? [{ ...stall, link, unpolled: seenS > stall.toS + lagS }]
        : [];
    });
  });
  return slips.sort((a, b) => a.toS - b.toS);
}

/**
 * The frames that links had lost by then while a booting node followed them. Until a link carries,
 * its moves are large, and it takes two jumps in a row to stop it.
 */
export function slippedInBootFrames({ plant, plan, journal }: Simulation, byS: number): number {
  const wasCounting = (link: number, atS: number): boolean =>
    journal.links[link].findLast(({ timeS }) => timeS <= atS)?.state === 'counting';
  return plant.wires
    .flatMap(({ history }, link) =>
      history.stalls.filter(({ fromS, toS }) => fromS <= byS && wasCounting(link, toS)),
    )
    .reduce((sum, { frames }) => sum + Math.min(frames, 2 * plan.parameters.jumpFrames), 0);
}

/** When the slips that may pass unseen came to more than the plan allows. Infinity if never. */
export function slipsSpentS(run: Simulation): number {
  const { hiddenSlipFrames, maxSlipFrames } = run.plan;
  let sumFrames = 0;
  // One that is seen late has reached the control sum by then.
  const last = hiddenSlips(run, 2 * run.plant.pollS)
    .filter(({ frames }) => frames <= hiddenSlipFrames)
    .find(({ frames }) => exceeds((sumFrames += frames), maxSlipFrames));
  return last?.fromS ?? Infinity;
}

/** Since it last started to carry, the link's own small slips had cost it more frames than it has room for. */
export function slippedOut({ plant, plan }: Simulation, link: number, atS: number): boolean {
  const { history, buffer } = plant.wires[link];
  const sinceS = buffer.handovers.findLast(({ timeS }) => timeS < atS)?.timeS ?? Infinity;
  const slips = history.stalls.filter(
    ({ toS, frames }) => sinceS <= toS && toS <= atS && frames <= plan.hiddenSlipFrames,
  );
  // One slip alone is a glitch, whether or not it is seen.
  return (
    slips.length > 1 && slips.reduce((sum, { frames }) => sum + frames, 0) > plan.maxSlipFrames
  );
}
