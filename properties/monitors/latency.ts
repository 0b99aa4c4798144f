import type { Wire } from '../../plant/frames/wire.js';
import { boardFlightsFrames } from '../../simulation/flights.js';
import { firstLate } from '../contract/spells.js';
import { count, earliest, fails, firstBreach, holds, inapplicable, nameOf } from './verdict.js';
import { unlessNoData, type Monitor } from './verdict.js';

/** A stamp comes about once a poll, and the port stops at the poll after it, which may be late. */
const STAMP_POLLS = 4;

/** It was carrying at `fromS`, and had not stopped by `toS`. */
function carriedThrough({ buffer }: Wire, fromS: number, toS: number, nowS: number): boolean {
  const spell = firstLate(buffer.handovers, ({ timeS }) => timeS > fromS) - 1;
  return spell >= 0 && (buffer.withdrawalsS.at(spell) ?? nowS) > toS;
}

/** While a link carries, only a stall of its own, too short to be seen, changes its latency. */
export const latencyConstant: Monitor = unlessNoData(({ run, contract }) => {
  const { plant, plan } = run;
  const slips = plant.wires.flatMap((wire, link) =>
    wire.history.stalls
      .filter(({ frames }) => frames > 0)
      .filter(({ fromS, toS }) => carriedThrough(wire, fromS, toS + plan.rejoinS, plant.nowS))
      .map(({ toS, frames }) => ({ timeS: toS + plan.rejoinS, link, frames })),
  );
  const changes = [
    ...slips
      .filter(({ frames }) => frames > plan.hiddenSlipFrames)
      .map(({ timeS, link, frames }) => {
        const what = `carried on through a stall of ${count(frames, 'frame')} (limit ${plan.hiddenSlipFrames})`;
        return { timeS, link, what };
      }),
    ...plant.wires.flatMap(({ history }, link) =>
      history.latencies
        .filter(({ cause }) => ['pointer move', 'overflow', 'underflow'].includes(cause))
        .map(({ timeS, cause }) => {
          return { timeS, link, what: `changed its logical latency while it carried, by ${cause}` };
        }),
    ),
  ];
  const slipFrames = slips.reduce((sum, { frames }) => sum + frames, 0);
  return (
    firstBreach(contract, changes, (it) => `${nameOf(run, it)} ${it.what}`, contract.beyondAt) ??
    holds(
      slips.length === 0
        ? 'no logical latency changed while its link carried'
        : `only ${count(slips.length, 'unseen stall')}, of ${count(slipFrames, 'frame')} in all, changed a latency under data`,
    )
  );
});

/** A stamped link starts at its planned latency, and stops at the first stamp that shows another. */
export const latencyAsPlanned: Monitor = (evidence) =>
  evidence.run.plant.stamps === undefined
    ? inapplicable('the links have no stamps')
    : unlessNoData(carriedAsPlanned)(evidence);

const carriedAsPlanned: Monitor = ({ run, contract }) => {
  const { plant, plan, scenario } = run;
  const flightsFrames = boardFlightsFrames(scenario, plan) ?? [];
  const planned = (link: number): number =>
    flightsFrames[link] + plant.wires[link].buffer.halfFrames;
  const wrong = plant.wires.flatMap((wire, link) => {
    const { latencies } = wire.history;
    const noticeS = STAMP_POLLS * plant.pollS + wire.latencyS;
    const starts = wire.buffer.handovers.map(({ timeS }) => {
      const { frames } = latencies[firstLate(latencies, (each) => each.timeS > timeS) - 1];
      return { timeS, frames };
    });
    // A port whose polls are missed has no next poll to stop at.
    const kept = latencies.filter(
      ({ timeS }) =>
        carriedThrough(wire, timeS, timeS + noticeS, plant.nowS) &&
        !contract.beyondAt(timeS, timeS + noticeS),
    );
    return [...starts, ...kept]
      .filter(({ frames }) => frames !== planned(link))
      .map(({ timeS, frames }) => ({ timeS, link, frames }));
  });
  const first = earliest(wrong);
  if (first === undefined) {
    const links = plant.wires.filter(({ buffer }) => buffer.handovers.length > 0).length;
    return holds(`${count(links, 'link')} carried, each only at its planned latency`);
  }
  const { timeS, link, frames } = first;
  const detail = `${nameOf(run, first)} carried at a latency of ${frames} frames, and the plan has ${planned(link)}`;
  return fails(detail, { timeS, link });
};
