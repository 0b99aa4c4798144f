import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import { largest, smallest } from '../plant/linear/matrix.js';
import { isInService, type Journal } from './journal.js';
import type { MeanFrequencies } from './meter.js';
import { isPinned, isSpent } from './reach.js';

export interface Sample {
  readonly timeS: number;
  readonly ppm: number;
}

/** What the common frequency did between one change, of a state or a fault, and the next. */
export interface Stretch {
  readonly fromS: number;
  lowest: Sample;
  highest: Sample;
  /** Where the oscillators had been by its end. */
  spanPpm: readonly [low: number, high: number];
  /** The furthest that it moved, once settled, beyond what the oscillators did. */
  walk?: Sample;
  /** For how long it was watched for that. */
  watchedS: number;
}

/** Rounding may put a frame on every port, at either end of a stretch and in between. */
export const steadyPpm = ({ ditherPpm, controller, ports, parameters }: Plan): number =>
  3 * Math.max(ditherPpm, controller.gain * 1e6 * ports) + (2 * parameters.stepPpt) / 1e6;

/** Follows the mean frequency of the nodes that have booted. Only a change takes more memory. */
export class FrequencyWatch {
  readonly stretches: Stretch[] = [];
  /** The first controller to sit at the end of its range, with no pulse lost, after its boot. */
  pinned?: { readonly timeS: number; readonly node: number };

  private spanPpm: readonly [number, number];
  private faultS = 0;
  private anchor?: Sample & { readonly oscillatorsPpm: readonly number[] };
  private lastPinned: readonly number[] = [];

  constructor(
    private readonly plant: FrameModel,
    private readonly journal: Journal,
    private readonly plan: Plan,
  ) {
    this.spanPpm = [smallest(plant.draw.offsetsPpm), largest(plant.draw.offsetsPpm)];
  }

  /** A fault starts or ends. It may freeze a booting clock in mid-swing, and others follow that. */
  noteFault(): void {
    const { plant, journal } = this;
    this.faultS = plant.nowS;
    const booting = plant.nodes.flatMap((_, node) =>
      journal.hasServed(node) || !plant.boards.isOn(node) ? [] : [plant.frequencyPpm(node)],
    );
    if (this.stretches.length === 0 || journal.bootS === null) this.widen(booting);
  }

  sample({ ppm, overS }: MeanFrequencies): void {
    const { plant, journal, plan } = this;
    const timeS = plant.nowS;
    const oscillatorsPpm = ppm.map((_, node) => plant.oscillatorPpm(node));
    this.widen(oscillatorsPpm);
    const nodes = [...ppm.keys()].filter((node) => this.bootedBy(node, timeS - overS));
    if (nodes.length === 0) return;
    this.notePinned(nodes);

    const now = { timeS, ppm: nodes.reduce((sum, node) => sum + ppm[node], 0) / nodes.length };
    const stretch = this.stretchSince(Math.max(journal.lastChangeS, this.faultS), now);
    stretch.spanPpm = this.spanPpm;
    if (now.ppm < stretch.lowest.ppm) stretch.lowest = now;
    if (now.ppm > stretch.highest.ppm) stretch.highest = now;

    if (this.anchor === undefined) {
      const settled = timeS - overS >= stretch.fromS + 8 * plan.timeConstantS;
      if (settled && this.isWhole()) this.anchor = { ...now, oscillatorsPpm };
      return;
    }
    // Whoever leads, the common frequency moves no further than some oscillator does.
    const { anchor } = this;
    const movesPpm = oscillatorsPpm.map((each, node) => each - anchor.oscillatorsPpm[node]);
    const movedPpm = now.ppm - anchor.ppm;
    const [leastPpm, mostPpm] = [Math.min(0, smallest(movesPpm)), Math.max(0, largest(movesPpm))];
    const walkPpm = Math.max(0, movedPpm - mostPpm, leastPpm - movedPpm);
    if (walkPpm >= (stretch.walk?.ppm ?? 0)) stretch.walk = { timeS, ppm: walkPpm };
    stretch.watchedS = timeS - anchor.timeS;
  }

  private stretchSince(fromS: number, now: Sample): Stretch {
    const last = this.stretches.at(-1);
    if (last?.fromS === fromS) return last;
    this.anchor = undefined;
    const stretch = { fromS, lowest: now, highest: now, spanPpm: this.spanPpm, watchedS: 0 };
    this.stretches.push(stretch);
    return stretch;
  }

  private widen(ppm: readonly number[]): void {
    const all = ppm.concat(this.spanPpm);
    this.spanPpm = [smallest(all), largest(all)];
  }

  /** It was through its boot by then, or should have been. */
  private bootedBy(node: number, timeS: number): boolean {
    const entries = this.journal.nodes[node];
    const last = entries.at(-1);
    if (last === undefined || last.state === 'off') return false;
    if (isInService(last.state) && last.timeS <= timeS) return true;
    const first = entries[entries.findLastIndex(({ state }) => state === 'off') + 1];
    return first.timeS + this.plan.bootS <= timeS;
  }

  /** No link is being drawn in, which moves the frequency on purpose. */
  private isWhole(): boolean {
    if (this.plan.controller.strategy === 'proportional') return true;
    return this.plant.wires.every(({ healthy, buffer }) => buffer.carrying || !healthy);
  }

  private notePinned(nodes: readonly number[]): void {
    const { plant, plan } = this;
    const pinned = nodes.filter(
      (node) => isPinned(plant, plan, node) && !isSpent(plant, plan, node),
    );
    const node = pinned.find((each) => this.lastPinned.includes(each));
    if (node !== undefined) this.pinned ??= { timeS: plant.nowS, node };
    this.lastPinned = pinned;
  }
}
