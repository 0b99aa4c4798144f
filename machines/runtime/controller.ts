import { createActor, type ActorOptions, type AnyActor, type AnyStateMachine } from 'xstate';
import { node, port as portVariables } from '../datapath/variables.js';
import type { Scope, Variable } from '../language/syntax.js';
import type { NodeState } from '../node.js';
import type { PortState } from '../port.js';
import {
  actionRunners,
  type CompiledController,
  type EventSink,
  type PollInput,
} from './compile.js';

interface Change<State> {
  /** Equal to `to` when the chart acts and stays, as it does to reframe again. */
  readonly from: State;
  readonly to: State;
  readonly event: string;
  readonly reason: string;
}

export type Transition =
  | (Change<NodeState> & { readonly chart: 'node' })
  | (Change<PortState> & { readonly chart: 'port'; readonly port: number });

export type InspectObserver = ActorOptions<AnyStateMachine>['inspect'];

export interface ControllerOptions {
  readonly ports: number;
  /** The id of the node's actor. Its ports are `<id>/port0` and so on. */
  readonly id?: string;
  readonly inspect?: InspectObserver;
  /** Called during the poll, after the transition's actions. */
  readonly onTransition?: (transition: Transition) => void;
}

/** One node's controller: an actor for the node, one for each port, and the registers. */
export class Controller implements EventSink {
  readonly ports: number;
  private readonly registers: Int32Array;
  private readonly nodeActor: AnyActor;
  private readonly portActors: readonly AnyActor[];
  private readonly correctionSlot: number;
  private readonly stepsSlot: number;
  private input!: PollInput;

  constructor(
    private readonly compiled: CompiledController,
    private readonly options: ControllerOptions,
  ) {
    const { ports, id = 'node' } = options;
    this.ports = ports;
    this.registers = new Int32Array(this.row(ports));
    this.correctionSlot = compiled.layout.slot(node.correctionPpt);
    this.stepsSlot = compiled.layout.slot(node.steps);
    this.nodeActor = this.startActor('node', id, -1);
    this.portActors = Array.from({ length: ports }, (_, port) =>
      this.startActor('port', `${id}/port${port}`, port),
    );
  }

  poll(input: PollInput): void {
    this.input = input;
    this.compiled.poll(this.registers, input, this.ports, this, 0, 0);
  }

  get correctionPpt(): number {
    return this.registers[this.correctionSlot];
  }

  get steps(): number {
    return this.registers[this.stepsSlot];
  }

  get state(): NodeState {
    return this.stateOf(this.nodeActor) as NodeState;
  }

  portState(port: number): PortState {
    return this.stateOf(this.portActors[port]) as PortState;
  }

  carriesData(port: number): boolean {
    const state = this.compiled.tables.port.states[this.registers[this.row(port)]];
    return state.tags.includes('carries');
  }

  midpoint(port: number): number {
    return this.read(portVariables.midpoint, port);
  }

  /** A register's value. `port` says whose, if it is a port's. */
  read(register: Variable, port = 0): number {
    const row = register.scope === 'port' ? this.row(port) : 0;
    return this.registers[row + this.compiled.layout.slot(register)];
  }

  stop(): void {
    for (const actor of [this.nodeActor, ...this.portActors]) actor.stop();
  }

  /** Called by the datapath. The actor decides, and its new state is copied back for the datapath. */
  send(port: number, event: string): void {
    const chart: Scope = port < 0 ? 'node' : 'port';
    const actor = port < 0 ? this.nodeActor : this.portActors[port];
    const { states, transitions } = this.compiled.tables[chart];

    const from = this.stateOf(actor);
    actor.send({ type: event });
    const to = this.stateOf(actor);
    this.registers[this.row(port)] = states.findIndex(({ name }) => name === to);

    const reason = transitions.find((each) => each.from === from && each.event === event)?.reason;
    const transition = { chart, ...(port >= 0 && { port }), from, to, event, reason };
    this.options.onTransition?.(transition as Transition);
  }

  private startActor(chart: Scope, id: string, port: number): AnyActor {
    const actor = createActor(this.compiled.machines[chart], { id, inspect: this.options.inspect });
    actionRunners.set(actor, (action) => {
      action(this.registers, this.input, this.ports, this, port, this.row(port));
    });
    return actor.start();
  }

  private row(port: number): number {
    const { size } = this.compiled.layout;
    return port < 0 ? 0 : size.node + port * size.port;
  }

  private stateOf(actor: AnyActor): string {
    return (actor.getSnapshot() as { value: string }).value;
  }
}
