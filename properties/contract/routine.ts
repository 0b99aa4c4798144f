/** Which failures are not routine, and for how long. */
import { exceeds } from '../../planner/exceeds.js';
import type { Plan } from '../../planner/index.js';
import { isPause, type Failure } from './failures.js';
import type { Remains } from './remains.js';
import { meeting, type Spell } from './spells.js';

/** A port counts in polls, and sees each end of a gap a little late. */
const GAP_POLLS = 4;

const nameOf = ({ fault }: Failure): string =>
  `the ${fault.kind} of ${'node' in fault ? `node ${fault.node}` : `${fault.from} -> ${fault.to}`}`;

/** `others` are the spells that drifts cause, in order and apart. */
export function failureSpells(
  failures: readonly Failure[],
  others: readonly Spell[],
  remains: Remains,
  plan: Plan,
  bootEndS: number,
): Spell[] {
  const spells: Spell[] = [];
  const permanent: Failure[] = [];
  const briefS = plan.glitchS + (GAP_POLLS * plan.controller.pollUs) / 1e6;
  let [dueS, lastEndS] = [0, 0];
  for (const failure of failures) {
    const { fault, fromS, toS, allowedS, disagreedFrames } = failure;
    const lasts = toS === Infinity;
    const endS = lasts ? fromS : toS;
    const inBoot = fromS < bootEndS;
    lastEndS = Math.max(lastEndS, endS, inBoot ? plan.bootS : 0);
    const overS = lastEndS + plan.recoveryS;
    const spell = (part: Spell['part'], why: string, untilS: number, advice?: string): void => {
      spells.push({ part, fromS, toS: untilS, cause: nameOf(failure) + why, advice });
      dueS = Math.max(dueS, untilS);
    };
    const checkRemains = (untilS: number): void => {
      const harm = remains.harmOf([...permanent, failure], disagreedFrames);
      if (harm !== undefined) spell('upset', `, which ${harm}`, untilS);
    };

    if (isPause(fault)) {
      spell('beyond', '', lasts ? Infinity : overS);
    } else if (inBoot) {
      const advice =
        `The boot was disturbed by ${nameOf(failure)}, and no setting makes its bounds cover that. ` +
        'Use afterBootS to strike a running network.';
      spell('upset', ', in the boot', overS, advice);
    } else if (exceeds(dueS, fromS) || meeting(others, fromS)) {
      spell('upset', ', before the last fault was over', overS);
    } else if (fault.kind === 'node-down' && toS - fromS <= briefS) {
      spell('upset', ', as brief as a glitch', overS);
    } else if (!lasts && remains.bootsUnplanned(failure, permanent)) {
      spell('upset', ', after which it boots in a way that was not planned', overS);
    } else if (!lasts) {
      checkRemains(overS);
    }
    if (lasts && dueS < Infinity) {
      checkRemains(Infinity);
      permanent.push(failure);
    }
    // A stamped link brings its moves back into the sum, and the loop needs time to answer them.
    dueS = Math.max(dueS, endS + allowedS + (plan.latencies ? plan.lagS : 0));
  }
  return spells;
}

/** Routine ends once disagreements could have used up a buffer's room, or moved the frequency by `driftPpm`. */
export function tooManyDisagreements(
  failures: readonly Failure[],
  remains: Remains,
  plan: Plan,
  driftPpm: number,
): Spell[] {
  if (!failures.at(-1)?.disagreedFrames) return [];
  const mostFrames = Math.max(
    0,
    Math.floor(Math.min(plan.maxDisagreements, remains.spareFrames([]), driftPpm / plan.shiftPpm)),
  );
  const first = failures.find(({ disagreedFrames }) => disagreedFrames > mostFrames);
  if (first === undefined) return [];
  const cause = `more than ${mostFrames} rejoins and unseen slips`;
  const advice = `There were ${cause}, which is all that the plan has room for. Set links.stamped, or raise links.bufferFrames and clock.driftPpm.`;
  return [{ part: 'upset', fromS: first.fromS, toS: Infinity, cause, shifts: true, advice }];
}
