import { limitBehindLosses, limitBehindSlip } from '../faults/limits.js';
import { hiddenSlips } from '../faults/slips.js';
import { count, earliest, fails, holds, nameOf, unlessNoData, type Monitor } from './verdict.js';

/** While a link carries, only a stall of its own, too short to be seen, changes its latency. */
export const latencyConstant: Monitor = unlessNoData(({ run }) => {
  const { plant, plan } = run;
  const slips = hiddenSlips(run);
  const large = slips.filter(({ frames }) => frames > plan.hiddenSlipFrames);
  const missed = large.find(({ unpolled }) => !unpolled) ?? large.at(0);
  if (missed !== undefined) {
    const { link, frames, toS } = missed;
    const detail = `${nameOf(run, { link })} carried on through a stall of ${count(frames, 'frame')} (limit ${plan.hiddenSlipFrames})`;
    return fails(detail, { timeS: toS, link }, limitBehindSlip(missed));
  }

  const changes = plant.wires.flatMap(({ history }, link) =>
    history.latencies
      .filter(({ cause }) => cause !== 'handover' && cause !== 'stall')
      .map((change) => ({ ...change, link })),
  );
  const change =
    earliest(changes.filter(({ link }) => !limitBehindLosses(run, [link]))) ?? earliest(changes);
  if (change !== undefined) {
    const { timeS, link, cause } = change;
    const detail = `${nameOf(run, { link })} changed its logical latency while it carried, by ${cause}`;
    return fails(detail, { timeS, link }, limitBehindLosses(run, [link]));
  }

  const slipFrames = slips.reduce((sum, { frames }) => sum + frames, 0);
  return holds(
    slips.length === 0
      ? 'no logical latency changed while its link carried'
      : `only ${count(slips.length, 'unseen stall')}, of ${count(slipFrames, 'frame')} in all, changed a latency under data`,
  );
});
