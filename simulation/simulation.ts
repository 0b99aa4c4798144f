import { Observable } from 'rxjs';
import {
  compileController,
  type ControllerDefinition,
  type InspectObserver,
} from '../machines/index.js';
import { exceeds } from '../planner/exceeds.js';
import { onNetwork } from '../planner/foreign.js';
import { plan as makePlan, upgradePlan, type Plan } from '../planner/index.js';
import { rampsOf } from '../plant/drift.js';
import type { FrameModel } from '../plant/frames/model.js';
import { largest } from '../plant/linear/matrix.js';
import { repeated, type Fault } from '../plant/network.js';
import type { Scenario } from '../scenario/scenario.js';
import { ClosedLoop } from '../streams/closed-loop.js';
import type { ControllerOperator } from '../streams/index.js';
import { isOver, MEASURE_S } from './ending.js';
import { timed, type TimedFault } from './faults.js';
import { checkFeasible } from './feasible.js';
import { boardFlightsFrames } from './flights.js';
import { isInService, Journal } from './journal.js';
import { FrequencyMeter } from './meter.js';
import { FrequencyWatch } from './watch.js';

export interface SimulationOptions {
  /** Saves planning again, or tries a plan that was made for other hardware. */
  readonly plan?: Plan;
  /** Any XState inspection observer. It hears every node's actor and every port's. */
  readonly inspect?: InspectObserver;
  /** Your own controller, which every node runs in place of the built-in one. */
  readonly controller?: ControllerOperator;
  /** @internal Another controller than the one that ships, such as one with a planted bug. */
  readonly definition?: ControllerDefinition;
}

export type { TimedFault };

const MARKS = 5;
/** `advance` returns after about this many polls, so that its caller can stay responsive. */
const POLLS_PER_ADVANCE = 200_000;

/** One run of a scenario, from power-on until it has settled or its time is up. */
export class Simulation {
  readonly plan: Plan;
  readonly loop: ClosedLoop;
  readonly plant: FrameModel;
  readonly journal: Journal;
  readonly watch: FrequencyWatch;
  readonly meter: FrequencyMeter;
  /** Those with `afterBootS` join when the boot is over. */
  readonly faults: TimedFault[] = [];
  /** The moment that `afterBootS` counts from. Infinity until then, or if no fault has it. */
  bootedS = Infinity;
  finished = false;

  private waiting: readonly Fault[];
  private readonly markEveryS: number;
  private marksMade = 0;
  private lastFaultS: number | undefined;

  constructor(
    readonly scenario: Scenario,
    readonly options: SimulationOptions = {},
  ) {
    const { nominalHz } = scenario.clock;
    this.plan = options.plan
      ? onNetwork(upgradePlan(options.plan, scenario), scenario)
      : makePlan(scenario);
    checkFeasible(scenario, this.plan);
    const compiled = compileController(this.plan.parameters, options.definition);
    const flightsFrames = boardFlightsFrames(scenario, this.plan);
    this.loop = new ClosedLoop(
      scenario,
      compiled,
      options.inspect,
      options.controller,
      flightsFrames,
    );
    this.plant = this.loop.plant;
    this.journal = new Journal(this.plant);
    this.watch = new FrequencyWatch(this.plant, this.journal, this.plan, scenario);
    this.meter = new FrequencyMeter(this.plant, nominalHz, MARKS);
    this.markEveryS = Math.max(MEASURE_S / (MARKS - 1), this.plant.pollS);

    const faults = scenario.faults.flatMap(repeated);
    this.waiting = faults.filter(({ atS }) => atS === undefined);
    for (const fault of faults) if (fault.atS !== undefined) this.inject(fault);
    // A boot that never ends must not keep the faults that follow it from striking.
    const { bootS, recoveryS, controller } = this.plan;
    const latestS = bootS + (controller.strategy === 'proportional' ? 0 : recoveryS);
    if (this.waiting.length > 0) this.plant.at(latestS, () => this.injectWaiting());

    this.loop.transitions$.subscribe((transition) => {
      this.journal.add(transition);
      if (this.waiting.length > 0 && transition.chart === 'node' && this.booted()) {
        this.injectWaiting();
      }
    });
  }

  /** Runs a little further, and at most `mostS`. Returns false once the run is over. */
  advance(mostS = Infinity): boolean {
    const { plant, scenario } = this;
    const endS = scenario.durationS ?? Infinity;
    const sliceS = Math.max(1, POLLS_PER_ADVANCE / plant.graph.size) * plant.pollS;
    const pauseS = plant.nowS + Math.min(sliceS, mostS);
    while (!this.finished && plant.nowS < pauseS) {
      const markS = (this.marksMade + 1) * this.markEveryS;
      plant.runUntil(Math.min(markS, pauseS, endS));
      this.finished = plant.nowS >= endS;
      const marked = plant.nowS >= markS;
      if (marked) {
        this.marksMade++;
        this.meter.mark();
        const open = scenario.durationS === undefined && this.waiting.length === 0;
        this.finished ||= open && isOver(this, this.lastFaultS);
      }
      const due = marked && this.marksMade % (MARKS - 1) === 0;
      if (due || this.finished) this.watch.sample(this.meter.read());
    }
    return !this.finished;
  }

  /** Emits the simulated time now and every `periodS` after, while the plant stands still at it. */
  every(periodS: number): Observable<number> {
    return new Observable((subscriber) => {
      const startS = this.plant.nowS;
      const schedule = (count: number): void =>
        this.plant.at(startS + count * periodS, () => {
          subscriber.next(this.plant.nowS);
          if (!subscriber.closed) schedule(count + 1);
        });
      schedule(0);
    });
  }

  /** A guess at the run's length, for showing progress. Recovery may take longer. */
  get expectedS(): number {
    const { scenario, plan } = this;
    const faultEndsS = scenario.faults.map((fault) => timed(fault, plan.bootS).endS);
    const recoveredS = largest(faultEndsS) + plan.recoveryS / 2;
    return scenario.durationS ?? Math.max(plan.bootS + MEASURE_S, recoveredS, this.plant.nowS);
  }

  /** Every node that has power is through its boot. */
  private booted(): boolean {
    const { plant, journal } = this;
    const through = (node: number): boolean =>
      !plant.boards.isOn(node) ||
      journal.nodes[node].some(({ state }) => isInService(state) || state === 'holdover');
    const started = plant.nowS > this.scenario.boot.skewMs / 1e3;
    return started && plant.nodes.every((_, node) => through(node));
  }

  private injectWaiting(): void {
    const { waiting } = this;
    this.waiting = [];
    this.bootedS = Math.min(this.bootedS, this.plant.nowS);
    for (const fault of waiting) this.inject(fault);
  }

  private inject(fault: Fault): void {
    const { plant, plan, watch } = this;
    const strike = timed(fault, this.bootedS);
    const { startS, endS } = strike;
    plant.inject(fault, startS);
    this.faults.push(strike);
    this.lastFaultS = Math.max(this.lastFaultS ?? 0, endS);
    if (fault.kind !== 'drift') {
      for (const atS of [startS, endS]) plant.at(atS, () => watch.disturb(atS));
      return;
    }
    const node = plant.nodes.indexOf(fault.node);
    const sudden = exceeds(Math.abs(fault.ppm), plan.maxDriftPpmPerS * fault.overS);
    for (const ramp of rampsOf(fault, startS)) {
      const toS = ramp.startS + ramp.overS;
      if (sudden) plant.at(ramp.startS, () => watch.disturb(toS));
      plant.at(toS, () => watch.readOscillator(node));
    }
  }
}
