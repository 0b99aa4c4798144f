import { Observable } from 'rxjs';
import {
  compileController,
  type ControllerDefinition,
  type InspectObserver,
} from '../machines/index.js';
import { exceeds } from '../planner/exceeds.js';
import { plan as makePlan, upgradePlan, type Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import { largest } from '../plant/linear/matrix.js';
import { lastsS, repeated, type Fault } from '../plant/network.js';
import type { Scenario } from '../scenario/scenario.js';
import { ClosedLoop } from '../streams/closed-loop.js';
import type { ControllerOperator } from '../streams/index.js';
import { Ending, MEASURE_S } from './ending.js';
import { isPause, overtakesWarmUpS, spanS, type TimedFault } from './faults.js';
import { checkFeasible } from './feasible.js';
import { boardFlightsFrames } from './flights.js';
import { isInService, Journal } from './journal.js';
import { FrequencyMeter } from './meter.js';
import { ReleaseMeter } from './release.js';
import { StrainWatch } from './strain.js';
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
  readonly strain: StrainWatch;
  readonly meter: FrequencyMeter;
  /** Those with `afterBootS` join when the boot is over. */
  readonly faults: TimedFault[] = [];
  finished = false;

  private readonly ending: Ending;
  private readonly releases: ReleaseMeter;
  private waiting: readonly Fault[];
  private readonly markEveryS: number;
  private readonly turnsS = new Set<number>();
  private marksMade = 0;
  private lastFaultS: number | undefined;

  constructor(
    readonly scenario: Scenario,
    readonly options: SimulationOptions = {},
  ) {
    const { nominalHz } = scenario.clock;
    this.plan = options.plan ? upgradePlan(options.plan, scenario) : makePlan(scenario);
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
    this.watch = new FrequencyWatch(this.plant, this.journal, this.plan);
    this.strain = new StrainWatch(this.plant, this.plan);
    this.ending = new Ending(this.plant, this.journal, this.watch, this.plan);
    this.meter = new FrequencyMeter(this.plant, nominalHz, MARKS);
    this.releases = new ReleaseMeter(this.plant);
    this.markEveryS = Math.max(MEASURE_S / (MARKS - 1), this.plant.pollS);

    const faults = scenario.faults.flatMap(repeated);
    this.waiting = faults.filter(({ atS }) => atS === undefined);
    for (const fault of faults) if (fault.atS !== undefined) this.inject(fault, fault.atS);
    // A boot that never ends must not keep the faults that follow it from striking.
    const { bootS, recoveryS, controller } = this.plan;
    const latestS = bootS + (controller.strategy === 'proportional' ? 0 : recoveryS);
    if (this.waiting.length > 0) this.plant.at(latestS, () => this.injectWaiting());

    this.loop.transitions$.subscribe((transition) => {
      this.journal.add(transition);
      const { event, from, node, timeS } = transition;
      const timedOut = event === 'TIMED_OUT' && from === 'confirming';
      if (timedOut && this.faults.some(({ startS }) => startS < timeS))
        this.watch.noteTimeout(node);
      if (this.faults.length > 0 && transition.chart === 'port' && transition.to === 'carrying')
        this.strain.noteHandover(this.plant.linksIn[node][transition.port]);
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
        if (this.faults.length > 0) this.strain.sample();
        const open = scenario.durationS === undefined && this.waiting.length === 0;
        this.finished ||= open && this.ending.reached(this.lastFaultS);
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
    const faultEndsS = scenario.faults.map(
      (fault) =>
        (fault.atS ?? plan.bootS + (fault.afterBootS ?? 0)) +
        spanS(fault) +
        (fault.everyS ?? 0) * ((fault.times ?? 1) - 1),
    );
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
    const { waiting, plant } = this;
    this.waiting = [];
    for (const fault of waiting) this.inject(fault, plant.nowS + (fault.afterBootS ?? 0));
  }

  private inject(fault: Fault, startS: number): void {
    const { plant, watch, releases } = this;
    const timed = { fault, startS, endS: startS + spanS(fault) };
    if (fault.kind === 'node-down') {
      plant.at(startS, () => releases.cutShort(plant.nodes.indexOf(fault.node)));
    }
    plant.inject(fault, startS);
    this.faults.push(timed);
    this.lastFaultS = Math.max(this.lastFaultS ?? 0, timed.endS);
    if (fault.kind === 'drift') {
      const rampsS = fault.forS === undefined ? [startS] : [startS, startS + fault.forS];
      const sudden = exceeds(Math.abs(fault.ppm), this.plan.maxDriftPpmPerS * fault.overS);
      for (const atS of rampsS.flatMap((fromS) => [fromS, fromS + fault.overS])) {
        this.turnAt(atS);
        // Followers overshoot a sudden move, so they get time to settle.
        if (sudden) plant.at(atS, () => watch.noteFault());
      }
      const overtakesS = overtakesWarmUpS(fault, this.scenario, plant);
      if (startS < overtakesS && overtakesS < startS + fault.overS) this.turnAt(overtakesS);
      return;
    }
    for (const atS of [startS, timed.endS]) plant.at(atS, () => watch.noteFault());
    if (!('node' in fault && isPause(fault))) return;
    const node = plant.nodes.indexOf(fault.node);
    if (fault.forS !== undefined) plant.at(timed.endS, () => releases.start(timed, node));
    if (fault.kind === 'actuator-stuck' && this.plan.parameters.stepPpt > 0) {
      plant.at(timed.endS, () => watch.noteFreed(node));
    }
    // Its neighbours ignore it for a probation, and only then are they pulled.
    const ignoredS = this.plan.parameters.probationPolls * plant.pollS;
    if (lastsS(fault) > ignoredS) plant.at(startS, () => watch.noteStranded(node));
  }

  /** Every node may drift at once, and one look at them all will do. */
  private turnAt(atS: number): void {
    if (!this.turnsS.has(atS)) this.plant.at(atS, () => this.watch.noteTurn());
    this.turnsS.add(atS);
  }
}
