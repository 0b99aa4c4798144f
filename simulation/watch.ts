import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { Network } from '../plant/network.js';
import type { Journal } from './journal.js';
import { rangeOf, unexplainedPpm, type Look, type Range } from './look.js';
import type { MeanFrequencies } from './meter.js';

export interface Sample {
  readonly timeS: number;
  readonly ppm: number;
}

/** What the common frequency did between one change, of a state or a fault, and the next. */
export interface Stretch {
  readonly fromS: number;
  lowest: Sample;
  highest: Sample;
  /** Where the oscillators had been by its end, but for those that no actuator could reach. */
  spanPpm: Range;
  /** Some oscillator was out of that reach. */
  runaway: boolean;
  /** The furthest that it moved, once settled, beyond what the oscillators did. */
  walk?: Sample;
  /** For how long it was watched for that. */
  watchedS: number;
}

/** Follows the mean frequency of the nodes that have booted. Only a change takes more memory. */
export class FrequencyWatch {
  readonly stretches: Stretch[] = [];
  /** When it had last moved by more than dither, beyond what the oscillators did. */
  movingS = 0;

  private readonly reachPpm: number;
  /** Where each oscillator has been. */
  private readonly been: Range[];
  /** The oscillators at the last few samples, which span a measurement. */
  private recentPpm: (readonly number[])[];
  private disturbedS = 0;
  private moved?: Look;
  private settled?: Look;

  constructor(
    private readonly plant: FrameModel,
    private readonly journal: Journal,
    private readonly plan: Plan,
    { clock, actuator }: Network,
  ) {
    this.reachPpm = clock.tolerancePpm + actuator.rangePpm;
    this.been = plant.draw.offsetsPpm.map((ppm) => [ppm, ppm]);
    this.recentPpm = [plant.draw.offsetsPpm];
  }

  /** A fault starts or ends now. Nothing has settled before `untilS`. */
  disturb(untilS: number): void {
    this.disturbedS = Math.max(this.disturbedS, untilS);
  }

  /** When a fault or a state last changed. */
  get changedS(): number {
    return Math.max(this.journal.lastChangeS, this.disturbedS);
  }

  /** No link that is up is waiting to carry. */
  get isWhole(): boolean {
    if (this.plan.controller.strategy === 'proportional') return true;
    return this.plant.wires.every(({ healthy, buffer }) => buffer.carrying || !healthy);
  }

  /** An oscillator may turn round between two samples. */
  readOscillator(node: number): number {
    const ppm = this.plant.oscillatorPpm(node);
    const [lowPpm, highPpm] = this.been[node];
    if (ppm < lowPpm || ppm > highPpm) {
      this.been[node] = [Math.min(lowPpm, ppm), Math.max(highPpm, ppm)];
    }
    return ppm;
  }

  sample({ ppm, overS }: MeanFrequencies): void {
    const { plant, plan, reachPpm } = this;
    const timeS = plant.nowS;
    const oscillatorsPpm = ppm.map((_, node) => this.readOscillator(node));
    this.recentPpm = [...this.recentPpm.slice(-2), oscillatorsPpm];
    const isSound = (node: number): boolean => Math.abs(oscillatorsPpm[node]) <= reachPpm;
    const clocksPpm = ppm.filter((_, node) => isSound(node) && this.bootedBy(node, timeS - overS));
    if (clocksPpm.length === 0) return;

    const now = { timeS, ppm: clocksPpm.reduce((sum, each) => sum + each) / clocksPpm.length };
    const stretch = this.stretchSince(this.changedS, now);
    stretch.spanPpm = rangeOf(this.been.filter((_, node) => isSound(node)).flat());
    stretch.runaway = !ppm.every((_, node) => isSound(node));
    if (now.ppm < stretch.lowest.ppm) stretch.lowest = now;
    if (now.ppm > stretch.highest.ppm) stretch.highest = now;

    const oscillators = ppm.map((_, node) => rangeOf(this.recentPpm.map((each) => each[node])));
    const look = { timeS, clocks: rangeOf(clocksPpm), oscillators };
    if (unexplainedPpm((this.moved ??= look), look) > plan.ditherPpm) {
      [this.moved, this.movingS] = [look, timeS];
    }
    if (timeS - overS < stretch.fromS + plan.settleS) return;
    if (this.settled === undefined && !this.isWhole) return;
    const walkPpm = unexplainedPpm((this.settled ??= look), look);
    if (walkPpm >= (stretch.walk?.ppm ?? 0)) stretch.walk = { timeS, ppm: walkPpm };
    stretch.watchedS = timeS - this.settled.timeS;
  }

  private stretchSince(fromS: number, now: Sample): Stretch {
    const last = this.stretches.at(-1);
    if (last?.fromS === fromS) return last;
    this.settled = undefined;
    const spanPpm = [now.ppm, now.ppm] as const;
    const stretch = { fromS, lowest: now, highest: now, spanPpm, runaway: false, watchedS: 0 };
    this.stretches.push(stretch);
    return stretch;
  }

  /** It was through its boot by then, or its first boot should have been over. */
  private bootedBy(node: number, timeS: number): boolean {
    const { servedSinceS, poweredS } = this.journal;
    const { bootS } = this.plan;
    return servedSinceS[node] <= timeS || (poweredS[node] < bootS && bootS <= timeS);
  }
}
