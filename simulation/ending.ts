import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { Journal } from './journal.js';
import type { FrequencyWatch } from './watch.js';

/** The final frequencies are measured over this long, so a run goes on a little longer. */
export const MEASURE_S = 1;
/** With polls so long that this many take more than that, it is measured over them. */
const MEASURE_POLLS = 4;

interface Run {
  readonly plant: FrameModel;
  readonly journal: Journal;
  readonly watch: FrequencyWatch;
  readonly plan: Plan;
}

/** The run has nothing more to show. Without faults, `lastFaultS` is undefined. */
export function isOver(
  { plant, journal, watch, plan }: Run,
  lastFaultS: number | undefined,
): boolean {
  const { nowS, pollS } = plant;
  const measureS = Math.max(MEASURE_S, MEASURE_POLLS * pollS);
  // What a fault has changed crosses the network within a boot's time.
  const quietS = lastFaultS === undefined ? measureS : plan.bootS + 2 * measureS;
  const undisturbedS = Math.max(plan.bootS, lastFaultS ?? 0);
  if (plan.controller.strategy === 'proportional') return nowS > undisturbedS + quietS;

  const changeS = Math.max(journal.lastChangeS, lastFaultS ?? 0);
  // A link that is still out was due by then, and so was one that stopped at the last moment.
  const dueS =
    Math.min(Math.max(undisturbedS, changeS), undisturbedS + plan.recoveryS) + plan.recoveryS;
  if (nowS <= undisturbedS) return false;
  if (nowS <= changeS + quietS || !watch.isWhole) return nowS > dueS + quietS;
  // Only time tells a walk from a shift, so the run goes on while the frequency moves.
  const moving = lastFaultS !== undefined && nowS <= watch.movingS + quietS;
  return !moving || nowS > changeS + 2 * Math.min(plan.settleS, plan.recoveryS) + quietS;
}
