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
import { POWER_LOST, RESTARTED } from './shut-down.js';

export type TimedTransition = Transition & { readonly timeS: number; readonly node: number };

/** The plant, with each node's occupancy stream feeding that node's controller, and back. */
export class ClosedLoop {
  readonly plant: FrameModel;
  /** Emitted after the poll that caused them, once the plant has the poll's outputs. */
  readonly transitions$: Observable<TimedTransition>;
  /** A node has none while it has no power, or its software is restarting. */
  readonly controllers: (Controller | undefined)[];

  private readonly bank: Bank;
  private readonly transitions = new Subject<TimedTransition>();
  private readonly pending: Transition[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly compiled: CompiledController,
    private readonly inspect?: InspectObserver,
  ) {
    const { length } = scenario.topology.nodes;
    const streams = new OccupancyStreams(length);
    this.plant = new FrameModel(scenario, scenario.controller.pollUs, streams);
    const portCounts = this.plant.linksIn.map((links) => links.length);
    this.bank = new Bank(compiled, portCounts, this.plant.readings);
    this.controllers = Array.from({ length });
    this.transitions$ = this.transitions.asObservable();
    streams.lives$.subscribe((life) => this.attempt(() => this.boot(life)));
  }

  /** One observer serves every stream: a closure for each node would be a cache miss at each poll. */
  private readonly observer = {
    next: (readings: PortReadings): void => {
      const { bank } = this;
      const { node } = readings;
      try {
        bank.poll(node, readings);
        this.plant.boards.actuate(node, bank.correctionPpt, bank.steps);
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
    const controller = new Controller(this.compiled, {
      ports: this.plant.linksIn[node].length,
      seat: { bank: this.bank, node },
      id: this.scenario.topology.nodes[node],
      inspect: this.inspect,
      resumeFromPpt: keptPpt,
      onTransition: (transition) => this.pending.push(transition),
    });
    this.controllers[node] = controller;
    occupancy$
      .subscribe(this.observer)
      .add(() => this.attempt(() => this.shutDown(node, controller)));
  }

  private applyOutputs(node: number): void {
    this.bank.midpointMoved = false;
    const controller = this.controllers[node] as Controller;
    for (let port = 0; port < controller.ports; port++) {
      this.plant.setPort(node, port, controller.carriesData(port), controller.midpoint(port));
    }
    this.publish(node, this.pending.splice(0));
  }

  private shutDown(node: number, controller: Controller): void {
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
