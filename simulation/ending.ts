import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { Journal } from './journal.js';

/** The final frequencies are measured over this long, so a run goes on a little longer. */
export const MEASURE_S = 1;
/** With polls so long that this many take more than that, it is measured over them. */
const MEASURE_POLLS = 4;
/** After a fault, the settled frequency is measured this many times. */
const WATCHES = 4;

/** No link that is up is waiting to carry. */
export const isWhole = ({ wires }: FrameModel, { controller }: Plan): boolean =>
  controller.strategy === 'proportional' ||
  wires.every(({ healthy, buffer }) => buffer.carrying || !healthy);

/** The run has nothing more to show. Without faults, `lastFaultS` is undefined. */
export function isOver(
  { plant, journal, plan }: { plant: FrameModel; journal: Journal; plan: Plan },
  lastFaultS: number | undefined,
): boolean {
  const { nowS, pollS } = plant;
  const measureS = Math.max(MEASURE_S, MEASURE_POLLS * pollS);
  const quietS = lastFaultS === undefined ? measureS : plan.settleS + WATCHES * measureS;
  const undisturbedS = Math.max(plan.bootS, lastFaultS ?? 0);
  if (plan.controller.strategy === 'proportional') return nowS > undisturbedS + quietS;

  // By then every link was due, and so was one that stopped at the last moment.
  const longestS = plan.recoveryS + quietS;
  const changeS = Math.max(journal.lastChangeS, lastFaultS ?? 0);
  if (nowS > Math.min(Math.max(undisturbedS, changeS), undisturbedS + longestS) + longestS) {
    return true;
  }
  return nowS > undisturbedS && nowS > changeS + quietS && isWhole(plant, plan);
}
