import { Subject, type Observable } from 'rxjs';
import {
  Controller,
  type CompiledController,
  type InspectObserver,
  type Transition,
} from '../machines/index.js';
import { FrameModel } from '../plant/frames/model.js';
import type { Scenario } from '../scenario/scenario.js';
import { OccupancyStreams, type Life } from './occupancy.js';

export type TimedTransition = Transition & { readonly timeS: number; readonly node: number };

const POWER_LOST = { event: 'POWER_LOST', reason: 'the node lost power' } as const;

/** The plant, with each node's occupancy stream feeding that node's actors, and back. */
export class ClosedLoop {
  readonly plant: FrameModel;
  /** Emitted after the poll that caused them, once the plant has the poll's outputs. */
  readonly transitions$: Observable<TimedTransition>;
  /** A node has none while it has no power. */
  readonly controllers: (Controller | undefined)[];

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
    this.controllers = Array.from({ length });
    this.transitions$ = this.transitions.asObservable();
    streams.lives$.subscribe((life) => this.boot(life));
  }

  private boot({ node, occupancy$ }: Life): void {
    const { plant, pending } = this;
    const board = plant.boards[node];
    const controller = new Controller(this.compiled, {
      ports: plant.linksIn[node].length,
      id: this.scenario.topology.nodes[node],
      inspect: this.inspect,
      onTransition: (transition) => pending.push(transition),
    });
    this.controllers[node] = controller;

    occupancy$.subscribe({
      next: (readings) => {
        controller.poll(readings);
        board.actuate(controller.correctionPpt, controller.steps);
        if (pending.length > 0) this.applyTransitions(node, controller);
      },
      complete: () => this.shutDown(node, controller),
    });
  }

  private applyTransitions(node: number, controller: Controller): void {
    for (let port = 0; port < controller.ports; port++) {
      this.plant.setPort(node, port, controller.carriesData(port), controller.midpoint(port));
    }
    this.publish(node, this.pending.splice(0));
  }

  private shutDown(node: number, controller: Controller): void {
    const ports = Array.from({ length: controller.ports }, (_, port): Transition => {
      return { chart: 'port', port, from: controller.portState(port), to: 'down', ...POWER_LOST };
    });
    const last: Transition = { chart: 'node', from: controller.state, to: 'off', ...POWER_LOST };
    controller.stop();
    this.controllers[node] = undefined;
    this.publish(
      node,
      [...ports, last].filter(({ from, to }) => from !== to),
    );
  }

  private publish(node: number, transitions: readonly Transition[]): void {
    const timeS = this.plant.nowS;
    for (const transition of transitions) this.transitions.next({ ...transition, timeS, node });
  }
}
