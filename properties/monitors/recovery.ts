import type { Span } from '../../plant/frames/history.js';
import { islandsOf } from '../islands.js';
import { beyond, count, earliest, excused, fails, holds, inapplicable } from './verdict.js';
import { nameOf, seconds, skipped, type Evidence, type Monitor } from './verdict.js';

/** A time for which a link was up, but did not carry. */
interface Wait extends Span {
  readonly link: number;
  /** When it was due back. Infinity if the contract sets no time. */
  readonly timeS: number;
  /** How long that is after its cause had ended. */
  readonly allowedS: number;
}

/** Every link is back within the plan's time for what stopped it. */
export const recovery: Monitor = (evidence) => {
  const { run, contract } = evidence;
  const { plant, plan, faults, scenario } = run;
  // A boot may also end with some link left out, such as a stamped one that does not fit its buffer.
  const troubled = contract.spells.length > 0 || (run.journal.bootS !== null && !run.watch.isWhole);
  if (scenario.faults.length === 0 && !troubled) return inapplicable('there is no fault');
  if (plan.controller.strategy === 'proportional') {
    return inapplicable('proportional carries no data');
  }
  if (!troubled && !faults.some(({ startS }) => startS <= plant.nowS)) {
    return skipped('the run ended before any fault struck');
  }

  const waits = waitsOf(evidence);
  const tookS = ({ toS, timeS, allowedS }: Wait): number =>
    Math.min(toS, plant.nowS) - (timeS - allowedS);
  const islands = islandsOf(run).length;
  const apart = islands > 1 ? `, in ${islands} islands` : '';

  const isTorn = ({ link }: Wait): boolean => contract.debtOf(link) === 'torn';
  const allLate = waits.filter((wait) => tookS(wait) > wait.allowedS);
  const late = earliest(allLate.filter((wait) => !isTorn(wait))) ?? earliest(allLate);
  if (late !== undefined) {
    const { timeS, link, toS, allowedS } = late;
    const state = toS < Infinity ? 'carried again only' : 'was still not carrying';
    const limit = `(limit ${seconds(allowedS)})${toS < Infinity ? '' : apart}`;
    const detail = `${nameOf(run, { link })} ${state} after ${seconds(tookS(late))} ${limit}`;
    const torn = isTorn(late) ? 'that it hears two clocks which cannot hear each other' : undefined;
    return beyond(fails(detail, { timeS, link }), contract.unsound ?? torn);
  }
  const idle = waits.filter(({ toS }) => toS === Infinity);
  const links = count(idle.length, 'healthy link');
  if (idle.some(({ timeS }) => timeS < Infinity)) {
    return skipped(`the run ended before recovery was due, with ${links} not carrying${apart}`);
  }
  if (idle.length > 0) return excused(`${links} cannot carry while the faults last`);

  const back = waits.filter((wait) => tookS(wait) > 0);
  if (back.length === 0) return holds(`every healthy link carries${apart}`);
  const share = (wait: Wait): number => tookS(wait) / wait.allowedS;
  const worst = back.reduce((most, each) => (share(each) > share(most) ? each : most));
  const detail = `${nameOf(run, worst)} was back after ${seconds(tookS(worst))} (limit ${seconds(worst.allowedS)})`;
  return {
    ...holds(`every healthy link carries${apart}; ${detail}`),
    used: Number(share(worst).toPrecision(3)),
  };
};

/** Every wait, but for those that `boot-within-bound` answers for. */
const waitsOf = (evidence: Evidence): Wait[] =>
  evidence.run.plant.wires.flatMap(({ buffer: { handovers, withdrawalsS }, history }, link) => {
    const idle = [0, ...withdrawalsS].map((fromS, spell) => ({
      fromS,
      toS: handovers.at(spell)?.timeS ?? Infinity,
    }));
    const booted = handovers.length > 0 && evidence.contract.inBoot === undefined;
    return history
      .healthyWithin(booted ? idle.slice(1) : idle)
      .map((span) => ({ ...span, link, ...deadline(evidence, link, span.fromS) }));
  });

function deadline(
  { run: { plan }, contract }: Evidence,
  link: number,
  fromS: number,
): Pick<Wait, 'timeS' | 'allowedS'> {
  const { recoveryS } = plan;
  const own = contract.absenceAt(link, fromS);
  // An upset that begins before the link is due puts that off, until its own end.
  const upset = contract.upsetAt(fromS, own?.toS ?? Math.max(fromS, plan.bootS));
  if (own && own.toS >= (upset?.toS ?? 0)) return { timeS: own.toS, allowedS: own.allowedS };
  if (upset && upset.toS < Infinity) return { timeS: upset.toS, allowedS: recoveryS };
  if (upset && contract.debtOf(link) === 'none') return { timeS: Infinity, allowedS: recoveryS };
  const sinceS = Math.max(fromS, upset ? contract.lastChangeS : plan.bootS);
  return { timeS: sinceS + recoveryS, allowedS: recoveryS };
}
