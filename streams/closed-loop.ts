import { Subject, type Observable } from 'rxjs';
import {
  Bank,
  Controller,
  type CompiledController,
  type InspectObserver,
  type Transition,
} from '../machines/index.js';
import { FrameModel } from '../plant/frames/model.js';
import type { PortReadings } from '../plant/frames/ports.js';
import type { Scenario } from '../scenario/scenario.js';
import { OccupancyStreams, type Life } from './occupancy.js';
import {
  OwnController,
  type ControllerContext,
  type ControllerOperator,
} from './own-controller.js';
import { toCorrection, toSample, type Correction, type Sample } from './poll.js';
import { POWER_LOST, RESTARTED } from './shut-down.js';

export type TimedTransition = Transition & { readonly timeS: number; readonly node: number };

/** What one node's controller read at a poll, and what it answered. */
export interface Poll {
  readonly node: number;
  /** What this controller found in force as it started. */
  readonly kept: Kept;
  readonly sample: Sample;
  readonly correction: Correction;
}

type Kept = Pick<ControllerContext, 'resumeFromPpt' | 'resumeFromTimeOffset'>;

/** The plant, with each node's occupancy stream feeding that node's controller, and back. */
export class ClosedLoop {
  readonly plant: FrameModel;
  /** Emitted after the poll that caused them, once the plant has the poll's outputs. */
  readonly transitions$: Observable<TimedTransition>;
  /** Subscribe before the run starts. A run that nobody listens to makes no copies for it. */
  readonly polls$ = new Subject<Poll>();
  /** A node has none while it has no power, its software is restarting, or it runs the user's. */
  readonly controllers: (Controller | undefined)[];

  private readonly bank: Bank;
  private readonly transitions = new Subject<TimedTransition>();
  private readonly pending: Transition[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly compiled: CompiledController,
    private readonly inspect?: InspectObserver,
    operator?: ControllerOperator,
    flightsFrames?: readonly number[],
  ) {
    const { length } = scenario.topology.nodes;
    const streams = new OccupancyStreams(length);
    this.plant = new FrameModel(scenario, scenario.controller.pollUs, streams, flightsFrames);
    const portCounts = this.plant.linksIn.map((links) => links.length);
    this.bank = new Bank(compiled, portCounts, this.plant.readings);
    this.controllers = Array.from({ length });
    this.transitions$ = this.transitions.asObservable();
    streams.lives$.subscribe((life) =>
      this.attempt(() => (operator ? this.bootOwn(life, operator) : this.boot(life))),
    );
  }

  /** One observer serves every stream: a closure for each node would be a cache miss at each poll. */
  private readonly observer = {
    next: (readings: PortReadings): void => {
      const { bank } = this;
      const { node } = readings;
      try {
        bank.poll(node, readings);
        this.plant.boards.actuate(node, bank.correctionPpt, bank.steps);
        const { stamps } = this.plant;
        if (stamps) stamps.offsetFrames[node] = bank.read(node, -1, 'timeOffset');
        if (bank.midpointMoved || this.pending.length > 0) this.applyOutputs(node);
      } catch (error) {
        this.plant.abort(error);
      }
    },
  };

  /** RxJS would report an error later, and let the run go on. The plant throws it at once. */
  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.plant.abort(error);
    }
  }

  private boot({ node, keptPpt, occupancy$ }: Life): void {
    const kept = this.kept(node, keptPpt);
    const controller = new Controller(this.compiled, {
      ports: this.plant.linksIn[node].length,
      seat: { bank: this.bank, node },
      id: this.scenario.topology.nodes[node],
      inspect: this.inspect,
      ...kept,
      onTransition: (transition) => this.pending.push(transition),
    });
    this.controllers[node] = controller;
    let poll = 0;
    const answerAloud = (readings: PortReadings): void => {
      const sample = toSample(readings, controller.ports, !!this.plant.stamps);
      this.observer.next(readings);
      this.polls$.next({ node, kept, sample, correction: toCorrection(controller, poll++) });
    };
    occupancy$
      .subscribe(this.polls$.observed ? answerAloud : this.observer)
      .add(() => this.attempt(() => this.shutDown(node, controller)));
  }

  private bootOwn({ node, keptPpt, occupancy$ }: Life, operator: ControllerOperator): void {
    const kept = this.kept(node, keptPpt);
    const ports = this.plant.linksIn[node].length;
    const { parameters } = this.compiled;
    const context = {
      node: this.plant.nodes[node],
      ports,
      parameters,
      ...kept,
    };
    const controller = new OwnController(operator, context);
    const { stamps } = this.plant;
    const answer = (readings: PortReadings): void => {
      const sample = toSample(readings, ports, !!stamps);
      const { correction, transitions, portsChanged } = controller.poll(sample);
      this.plant.boards.actuate(node, correction.correctionPpt, correction.steps);
      if (stamps) stamps.offsetFrames[node] = correction.timeOffset ?? stamps.offsetFrames[node];
      if (portsChanged) this.setPorts(node, controller);
      this.publish(node, transitions);
      this.polls$.next({ node, kept, sample, correction });
    };
    occupancy$
      .subscribe((readings) => this.attempt(() => answer(readings)))
      .add(() => this.attempt(() => this.shutDown(node, controller)));
  }

  /** What the hardware still holds when only the software has restarted. */
  private kept(node: number, resumeFromPpt: number | undefined): Kept {
    const offset = resumeFromPpt === undefined ? undefined : this.plant.stamps?.offsetFrames[node];
    return { resumeFromPpt, ...(offset !== undefined && { resumeFromTimeOffset: offset }) };
  }

  private applyOutputs(node: number): void {
    this.bank.midpointMoved = false;
    this.setPorts(node, this.controllers[node] as Controller);
    this.publish(node, this.pending.splice(0));
  }

  private setPorts(node: number, controller: Controller | OwnController): void {
    for (let port = 0; port < controller.ports; port++) {
      this.plant.setPort(node, port, controller.carriesData(port), controller.midpoint(port));
    }
  }

  private shutDown(node: number, controller: Controller | OwnController): void {
    const cause = this.plant.boards.isOn(node) ? RESTARTED : POWER_LOST;
    const ports = Array.from({ length: controller.ports }, (_, port): Transition => {
      return { chart: 'port', port, from: controller.portState(port), to: 'down', ...cause };
    });
    const last: Transition = { chart: 'node', from: controller.state, to: 'off', ...cause };
    controller.stop();
    this.controllers[node] = undefined;
    this.publish(
      node,
      [...ports, last].filter(({ from, to }) => from !== to),
    );
  }

  private publish(node: number, transitions: readonly Transition[]): void {
    const timeS = this.plant.nowS;
    // Each is new, and to spread it would cost more than the transition did.
    for (const each of transitions) this.transitions.next(Object.assign(each, { timeS, node }));
  }
}
