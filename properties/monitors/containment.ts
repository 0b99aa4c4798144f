import {
  count,
  firstBreach,
  holds,
  nameOf,
  seconds,
  unlessNoData,
  type Monitor,
} from './verdict.js';

/** A link stops carrying only for a fault of its own, or of its two nodes. */
export const othersKeepCarrying: Monitor = unlessNoData(({ run, contract }) => {
  const strays = run.plant.wires.flatMap(({ buffer }, link) =>
    buffer.withdrawalsS
      .filter((timeS) => !contract.absenceAt(link, timeS))
      .map((timeS) => ({ timeS, link })),
  );
  const others = new Set(strays.map(({ link }) => link)).size - 1;
  const verdict = firstBreach(
    contract,
    strays,
    (stop) =>
      `${nameOf(run, stop)} stopped at ${seconds(stop.timeS)} with no fault of its own` +
      (others > 0 ? `, and so did ${count(others, 'other link')}` : ''),
  );
  return verdict ?? holds('no link stopped carrying, except for a fault of its own');
});
