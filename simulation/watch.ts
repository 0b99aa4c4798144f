import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import { isInService, type Journal, type NodeEntry } from './journal.js';
import type { MeanFrequencies } from './meter.js';
import { isPinned, isSpent } from './reach.js';
import { Leads, spanOf, steadyPpm, Walk, type Sample } from './walk.js';

/** What the common frequency did between one change, of a state or a fault, and the next. */
export interface Stretch {
  readonly fromS: number;
  lowest: Sample;
  highest: Sample;
  /** Where the oscillators had been by its end. */
  spanPpm: readonly [low: number, high: number];
  /** Where it would have been by then, had it followed any one of them since the boot. */
  ledPpm: readonly [low: number, high: number];
  /** The furthest that it moved, once settled, beyond what the oscillators did. */
  walk?: Sample;
  /** When that last grew by a quarter of what dither can explain. */
  walkingS?: number;
  /** For how long it was watched for that. */
  watchedS: number;
}

/** A reframe swings a node's frequency on purpose, and this one's was not over by then. */
function swings(entries: Journal['nodes'][number], byS: number): boolean {
  const last = entries.at(-1);
  if (last === undefined) return false;
  const justOver = last.timeS > byS && entries.at(-2)?.state === 'confirming';
  return justOver || last.state === 'reframing' || last.state === 'confirming';
}

/** Follows the mean frequency of the nodes that have booted. Only a change takes more memory. */
export class FrequencyWatch {
  readonly stretches: Stretch[] = [];
  /** The first controller to sit at the end of its range, with no pulse lost, after its boot. */
  pinned?: { readonly timeS: number; readonly node: number };

  private spanPpm: readonly [number, number];
  private leads?: Leads;
  private faultS = 0;
  private swingS = -Infinity;
  private outOfStepS = -Infinity;
  private walk?: Walk;
  private oscillatorsPpm: readonly number[];
  private clocksPpm: MeanFrequencies['ppm'] = [];
  private lastPinned = new Map<number, number>();
  private counted = { nodes: 0, sinceS: 0 };

  constructor(
    private readonly plant: FrameModel,
    private readonly journal: Journal,
    private readonly plan: Plan,
  ) {
    this.oscillatorsPpm = plant.draw.offsetsPpm;
    this.spanPpm = spanOf(plant.draw.offsetsPpm);
  }

  /** When the watch for a walk began. It is Infinity while clocks that all carry are out of step. */
  get watchingSinceS(): number {
    if (this.walk === undefined) return -Infinity;
    return this.walk.anchor?.timeS ?? (this.isWhole() ? Infinity : -Infinity);
  }

  /** A fault starts or ends. It may freeze a booting clock in mid-swing, and others follow that. */
  noteFault(): void {
    const { plant, journal } = this;
    this.faultS = plant.nowS;
    const booting = plant.nodes.flatMap((_, node) =>
      journal.hasServed(node) || !plant.boards.isOn(node) ? [] : [plant.frequencyPpm(node)],
    );
    const allBoot = plant.nodes.every((_, node) => !journal.hasServed(node));
    if (allBoot || this.stretches.length === 0 || journal.bootS === null) this.widen(booting);
  }

  /** A fault has slowed a reframe, and its node gives up in mid-swing. The others may follow that. */
  noteTimeout(node: number): void {
    this.widen([this.plant.frequencyPpm(node)]);
  }

  /** A clock is left unsteered until the others come to it. One that was booting may be in mid-swing. */
  noteStranded(node: number): void {
    if (!this.journal.hasServed(node)) this.widen([this.plant.frequencyPpm(node)]);
  }

  /** A booting node has latched the pulses that it lost, so to it they are part of its oscillator. */
  noteFreed(node: number): void {
    const { plant, journal } = this;
    const lostPpm = (plant.boards.commandPpt[node] - plant.boards.appliedPpt[node]) / 1e6;
    if (!journal.hasServed(node)) this.widen([plant.oscillatorPpm(node) - lostPpm]);
  }

  /** A drift starts or ends, perhaps between two samples. */
  noteTurn(): void {
    const oscillatorsPpm = this.readOscillators();
    this.walk?.turn(oscillatorsPpm);
  }

  sample({ ppm, overS }: MeanFrequencies): void {
    const { plant, journal, plan } = this;
    const timeS = plant.nowS;
    const earlierPpm = this.oscillatorsPpm;
    this.oscillatorsPpm = this.readOscillators();
    this.walk?.follow(this.oscillatorsPpm);
    const fromS = timeS - overS;
    const slewing = this.isSlewing({ ppm, overS });
    this.clocksPpm = ppm;
    const booted = [...ppm.keys()].filter((node) => this.bootedBy(node, fromS));
    if (journal.nodes.some((entries) => swings(entries, fromS))) this.swingS = timeS;
    const nodes = booted.filter((node) => !this.followsSwing(node));
    if (nodes.length === 0) return;
    this.notePinned(nodes);

    // The mean jumps when it takes in another island.
    if (nodes.length !== this.counted.nodes) this.counted = { nodes: nodes.length, sinceS: fromS };
    const now = { timeS, ppm: nodes.reduce((sum, node) => sum + ppm[node], 0) / nodes.length };
    const stretch = this.stretchSince(
      Math.max(journal.lastChangeS, this.faultS, this.counted.sinceS),
      now,
      earlierPpm,
    );
    this.leads ??= new Leads(now.ppm, this.oscillatorsPpm);
    [stretch.spanPpm, stretch.ledPpm] = [this.spanPpm, this.leads.spanPpm];
    if (now.ppm < stretch.lowest.ppm) stretch.lowest = now;
    if (now.ppm > stretch.highest.ppm) stretch.highest = now;

    const walk = this.walk as Walk;
    const settled = fromS >= stretch.fromS + 8 * plan.timeConstantS;
    if (walk.anchor === undefined) {
      if (slewing || !this.isInStep(ppm)) this.outOfStepS = timeS;
      // Clocks that ring pass through each other, so one sample is not enough.
      const inStep = timeS > this.outOfStepS + 2 * plan.timeConstantS;
      if (settled && inStep && this.isWhole()) walk.anchor = now;
      return;
    }
    const walkPpm = walk.unexplainedPpm(now.ppm - walk.anchor.ppm);
    const strides = (ppm = 0): number => Math.floor((4 * ppm) / steadyPpm(plan));
    if (strides(walkPpm) > strides(stretch.walk?.ppm)) stretch.walkingS = timeS;
    if (walkPpm >= (stretch.walk?.ppm ?? 0)) stretch.walk = { timeS, ppm: walkPpm };
    stretch.watchedS = timeS - walk.anchor.timeS;
  }

  private stretchSince(fromS: number, now: Sample, earlierPpm: readonly number[]): Stretch {
    const last = this.stretches.at(-1);
    if (last?.fromS === fromS) return last;
    this.walk = new Walk(earlierPpm);
    this.walk.follow(this.oscillatorsPpm);
    const { spanPpm } = this;
    const stretch = { fromS, lowest: now, highest: now, spanPpm, ledPpm: spanPpm, watchedS: 0 };
    this.stretches.push(stretch);
    return stretch;
  }

  private readOscillators(): number[] {
    const oscillatorsPpm = this.plant.nodes.map((_, node) => this.plant.oscillatorPpm(node));
    this.widen(oscillatorsPpm);
    this.leads?.follow(oscillatorsPpm);
    return oscillatorsPpm;
  }

  private widen(ppm: readonly number[]): void {
    this.spanPpm = spanOf(ppm.concat(this.spanPpm));
  }

  /** It was through its boot by then, or should have been. */
  private bootedBy(node: number, timeS: number): boolean {
    const entries = this.journal.nodes[node];
    const last = entries.at(-1);
    if (last === undefined || last.state === 'off' || swings(entries, timeS)) return false;
    if (isInService(last.state) && last.timeS <= timeS) return true;
    const first = entries[entries.findLastIndex(({ state }) => state === 'off') + 1];
    return first.timeS + this.plan.bootS <= timeS;
  }

  /** A node that carries nothing follows its neighbours through their reframes, and may come back late. */
  private followsSwing(node: number): boolean {
    const { state, timeS } = this.journal.nodes[node].at(-1) as NodeEntry;
    const lagging = this.plant.nowS <= this.swingS + this.plan.bootS;
    return state === 'faulted' && timeS <= this.swingS && lagging;
  }

  /** No link is being drawn in, which moves the frequency on purpose. */
  private isWhole(): boolean {
    if (this.plan.controller.strategy === 'proportional') return true;
    return this.plant.wires.every(({ healthy, buffer }) => buffer.carrying || !healthy);
  }

  /** What a failure leaves can ring for longer than the whole graph. Clocks that walk do so together. */
  private isInStep(ppm: MeanFrequencies['ppm']): boolean {
    const limitPpm = steadyPpm(this.plan);
    return this.plant.wires.every(
      ({ from, to, buffer }) => !buffer.carrying || Math.abs(ppm[from] - ppm[to]) <= limitPpm,
    );
  }

  /** A node that gave up its reframe slews back to its latch, and may have no link to show that. */
  private isSlewing({ ppm, overS }: MeanFrequencies): boolean {
    const { plant, journal, plan } = this;
    const { stepPpt, maxStepsPerPoll } = plan.parameters;
    const reachPpm = (stepPpt * maxStepsPerPoll * overS) / plant.pollS / 1e6;
    const movedFar = (lastPpm: number, node: number): boolean =>
      journal.nodeState(node) === 'holdover' && Math.abs(ppm[node] - lastPpm) > reachPpm / 2;
    return stepPpt > 0 && this.clocksPpm.some(movedFar);
  }

  private notePinned(nodes: readonly number[]): void {
    const { plant, plan } = this;
    const pinned = nodes.filter(
      (node) =>
        plant.boards.jams[node] === 0 && isPinned(plant, plan, node) && !isSpent(plant, plan, node),
    );
    // One that is on its way back is not pinned.
    const commandPpt = (node: number): number => Math.abs(plant.boards.commandPpt[node]);
    const node = pinned.find((each) => commandPpt(each) >= (this.lastPinned.get(each) ?? Infinity));
    if (node !== undefined) this.pinned ??= { timeS: plant.nowS, node };
    this.lastPinned = new Map(pinned.map((each) => [each, commandPpt(each)]));
  }
}
