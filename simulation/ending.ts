import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { Journal } from './journal.js';
import { crossingS, idleLinks, isSteered } from './reach.js';

import type { FrequencyWatch } from './watch.js';

/** The final frequencies are measured over this long, so a run goes on a little longer. */
export const MEASURE_S = 1;
/** With polls so long that this many take more than that, it is measured over them. */
const MEASURE_POLLS = 4;
/** After a fault, the settled frequency is watched for at least this long. */
const WATCH_S = 2 * MEASURE_S;
const WATCH_PERIODS = 2;

/** Decides when a run has nothing more to show. */
export class Ending {
  private lastIdleCheck = { changeS: -1, idle: true };

  constructor(
    private readonly plant: FrameModel,
    private readonly journal: Journal,
    private readonly watch: FrequencyWatch,
    private readonly plan: Plan,
  ) {}

  /** Call it regularly, once every fault has its time. Without faults, `lastFaultS` is undefined. */
  reached(lastFaultS: number | undefined): boolean {
    const { plant, plan } = this;
    const { nowS } = plant;
    const undisturbedS = Math.max(plan.bootS, lastFaultS ?? 0);
    if (nowS <= undisturbedS) return false;

    const watchedS = 8 * plan.timeConstantS + 2 * MEASURE_S + WATCH_S;
    const quietS =
      lastFaultS === undefined ? MEASURE_S : Math.max(crossingS(plan) + MEASURE_S, watchedS);
    if (plan.controller.strategy === 'proportional') return nowS > undisturbedS + quietS;

    // By then every deadline has passed, so the run has failed if it is not over.
    const longestS = Math.max(plan.mergeS, plan.followS) + quietS;
    const changeS = Math.max(this.journal.lastChangeS, lastFaultS ?? 0);
    if (nowS > Math.min(Math.max(undisturbedS, changeS), undisturbedS + longestS) + longestS) {
      return true;
    }
    if (nowS <= changeS + Math.max(quietS, MEASURE_POLLS * plant.pollS)) return false;
    if (this.anyIdle(changeS)) return false;
    // The others come to a clock that nothing steers, perhaps slowly and with every link carrying.
    if (nowS <= undisturbedS + plan.followS && this.anyUnsteered()) return false;
    // A walk is a step in each period, and a fast one keeps the clocks out of step.
    const periodS = plan.parameters.reframePolls * plant.pollS;
    const watchedEnough = nowS > this.watch.watchingSinceS + WATCH_PERIODS * periodS;
    if (lastFaultS !== undefined && !watchedEnough) return false;
    // Only time tells a walk from a shift, so the run goes on until the frequency is at rest.
    const walkingS = this.watch.stretches.at(-1)?.walkingS ?? -Infinity;
    return nowS > walkingS + quietS + plan.recoveryS / 2;
  }

  private anyUnsteered(): boolean {
    return this.plant.nodes.some((_, node) => !isSteered(this.plant, node));
  }

  private anyIdle(changeS: number): boolean {
    if (changeS !== this.lastIdleCheck.changeS) {
      this.lastIdleCheck = { changeS, idle: idleLinks(this.plant, this.plan).length > 0 };
    }
    return this.lastIdleCheck.idle;
  }
}
