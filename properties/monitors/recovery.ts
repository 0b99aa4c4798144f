import { idleLinks } from '../../simulation/reach.js';
import { waitsOf, type Wait } from '../faults/deadlines.js';
import { limitBehindWait } from '../faults/limits.js';
import { islandsOf } from '../islands.js';
import { count, earliest, excused, fails, holds, inapplicable, nameOf } from './verdict.js';
import { seconds, skipped, type Monitor } from './verdict.js';

/** Every link is back within the plan's time for what stopped it. */
export const recovery: Monitor = ({ run }) => {
  const { plant, plan, faults, scenario } = run;
  if (scenario.faults.length === 0) return inapplicable('there is no fault');
  if (plan.controller.strategy === 'proportional') {
    return inapplicable('proportional carries no data');
  }
  if (!faults.some(({ startS }) => startS <= plant.nowS)) {
    return skipped('the run ended before any fault struck');
  }

  const idle = new Set(idleLinks(plant, plan));
  // An actuator that has lost pulses may keep a link out, though no fault is in force.
  const neverStuck = !faults.some(({ fault }) => fault.kind === 'actuator-stuck');
  const waits = waitsOf(run).filter(
    ({ link, toS }) => toS < Infinity || neverStuck || idle.has(link),
  );
  const tookS = ({ toS, sinceS }: Wait): number => Math.min(toS, plant.nowS) - sinceS;
  const islands = islandsOf(run).length;
  const apart = islands > 1 ? `, in ${islands} islands` : '';

  const late = earliest(
    waits
      .filter((wait) => tookS(wait) > wait.allowedS)
      .map((wait) => ({ ...wait, timeS: wait.sinceS + wait.allowedS })),
  );
  if (late !== undefined) {
    const { timeS, link, toS, allowedS } = late;
    const state = toS < Infinity ? 'carried again only' : 'was still not carrying';
    const limit = `(limit ${seconds(allowedS)})${toS < Infinity ? '' : apart}`;
    const detail = `${nameOf(run, { link })} ${state} after ${seconds(tookS(late))} ${limit}`;
    return fails(detail, { timeS, link }, limitBehindWait(run, late, timeS));
  }
  if (idle.size > 0) {
    return skipped(
      `the run ended before recovery was due, with ${count(idle.size, 'link')} not carrying${apart}`,
    );
  }
  const kept = plant.wires.filter(({ healthy, buffer }) => healthy && !buffer.carrying).length;
  if (kept > 0) return excused(`${count(kept, 'healthy link')} cannot carry while the faults last`);

  const back = waits.filter((wait) => wait.toS < Infinity && tookS(wait) > 0);
  if (back.length === 0) return holds(`every healthy link carries${apart}`);
  const share = (wait: Wait): number => tookS(wait) / wait.allowedS;
  const worst = back.reduce((most, each) => (share(each) > share(most) ? each : most));
  const detail = `${nameOf(run, worst)} was back after ${seconds(tookS(worst))} (limit ${seconds(worst.allowedS)})`;
  return {
    ...holds(`every healthy link carries${apart}; ${detail}`),
    used: Number(share(worst).toPrecision(3)),
  };
};
