import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import { keepLinks, weakComponents } from '../plant/graph.js';
import { largest, smallest } from '../plant/linear/matrix.js';
import type { Journal } from './journal.js';
import { FrequencyMeter } from './meter.js';
import { idleLinks, isRecovering, viableLinks } from './reach.js';

/** The final frequencies are measured over this long, so a run goes on a little longer. */
export const MEASURE_S = 1;

/** Islands get this many rounds to show that they are closing, and at most this many to merge. */
export const FEWEST_ROUNDS = 3;
const MOST_ROUNDS = 12;

/** One stretch of the plan's recovery time, after the boot and the last fault. */
export interface Round {
  /** Each node's mean frequency in it. */
  readonly ppm: readonly number[];
  /** From the slowest node to the fastest, added up over the groups that should each agree. */
  readonly spreadPpm: number;
}

/** Decides when a run has nothing more to show. */
export class Ending {
  /** The last few only, so that memory does not grow with time. */
  readonly rounds: Round[] = [];
  private roundsDone = 0;
  private roundEndS: number | undefined;
  private lastIdleCheck = { changeS: -1, idle: true };
  private readonly meter: FrequencyMeter;

  constructor(
    private readonly plant: FrameModel,
    private readonly journal: Journal,
    private readonly plan: Plan,
    nominalHz: number,
  ) {
    this.meter = new FrequencyMeter(plant, nominalHz, 1);
  }

  /** Call it regularly, once every fault has its time. Without faults, `lastFaultS` is undefined. */
  reached(lastFaultS: number | undefined): boolean {
    const { plant, plan } = this;
    if (plant.nowS < (lastFaultS ?? 0)) return false;
    if (plant.nowS >= Math.max(plan.bootS, lastFaultS ?? 0)) this.countRounds();

    // A fault's effects may take a dwell to cross the network.
    const dwellS = Math.max(plan.controller.dwellS, 8 * plan.timeConstantS);
    const quietS = MEASURE_S + (lastFaultS === undefined ? 0 : dwellS);
    if (plan.controller.strategy === 'proportional') {
      return plant.nowS > Math.max(plan.bootS, lastFaultS ?? 0) + quietS;
    }
    const changeS = Math.max(this.journal.lastChangeS, lastFaultS ?? 0);
    // Buffers that a drift has filled are still coming back while nodes keep reframing.
    const activeS = Math.max(changeS, lastFaultS === undefined ? 0 : this.journal.lastReframeS);
    const quiet = plant.nowS > activeS + quietS && plant.nowS > plan.bootS;
    return (quiet && !this.anyIdle(changeS)) || this.outOfRounds();
  }

  private anyIdle(changeS: number): boolean {
    if (changeS !== this.lastIdleCheck.changeS) {
      this.lastIdleCheck = { changeS, idle: idleLinks(this.plant, this.plan).length > 0 };
    }
    return this.lastIdleCheck.idle;
  }

  private countRounds(): void {
    const { plant } = this;
    if (this.roundEndS !== undefined) {
      if (plant.nowS < this.roundEndS) return;
      const { ppm } = this.meter.read();
      const viable = new Set(viableLinks(plant, this.plan));
      const spreadPpm = weakComponents(keepLinks(plant.graph, (link) => viable.has(link)))
        .map((group) => group.map((node) => ppm[node]))
        .reduce((sum, group) => sum + largest(group) - smallest(group), 0);
      if (this.rounds.push({ ppm, spreadPpm }) > FEWEST_ROUNDS) this.rounds.shift();
      this.roundsDone++;
    }
    this.meter.mark();
    this.roundEndS = plant.nowS + this.plan.recoveryS;
  }

  /**
   * At the pace of the last round, the islands would not merge in the rounds that are left.
   * A link that has only just stopped is still given its time.
   */
  private outOfRounds(): boolean {
    if (this.roundsDone < FEWEST_ROUNDS) return false;
    const [before, last] = this.rounds.slice(-2).map(({ spreadPpm }) => spreadPpm);
    if (this.roundsDone >= MOST_ROUNDS) return true;
    if (last < (before - last) * (MOST_ROUNDS - this.roundsDone)) return false;
    const { plant, plan } = this;
    return !idleLinks(plant, plan).some((link) => isRecovering(plant, plan, link));
  }
}
