import {
  createActor,
  type ActorOptions,
  type AnyActor,
  type AnyMachineSnapshot,
  type AnyStateMachine,
} from 'xstate';
import type { Scope, Variable } from '../language/syntax.js';
import type { NodeState } from '../node.js';
import type { PortState } from '../port.js';
import { actionRunners, type CompiledController } from './compile.js';
import type { EventSink, PollInput, Registers, Routine } from './program.js';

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

interface Actors {
  readonly node: AnyActor;
  readonly ports: readonly AnyActor[];
}

/** One node's controller: an actor for the node, one for each port, and the registers. */
export class Controller implements EventSink {
  private readonly runPoll: Routine;
  private readonly nodeRegisters: Registers;
  private readonly portRegisters: readonly Registers[];
  private started?: Actors;
  private input!: PollInput;

  constructor(
    private readonly compiled: CompiledController,
    private readonly options: ControllerOptions,
  ) {
    const { ports: length } = options;
    const { poll, powerOn } = compiled.program;
    this.runPoll = poll;
    this.nodeRegisters = powerOn.node();
    this.portRegisters = Array.from({ length }, powerOn.port);
    if (options.inspect) this.started = this.startActors();
  }

  poll(input: PollInput): void {
    this.input = input;
    this.runPoll(this.nodeRegisters, this.portRegisters, input, this, 0);
  }

  get ports(): number {
    return this.portRegisters.length;
  }

  get correctionPpt(): number {
    return this.nodeRegisters.correctionPpt;
  }

  get steps(): number {
    return this.nodeRegisters.steps;
  }

  get state(): NodeState {
    return stateOf(this.actors.node) as NodeState;
  }

  portState(port: number): PortState {
    return stateOf(this.actors.ports[port]) as PortState;
  }

  carriesData(port: number): boolean {
    return (this.actors.ports[port].getSnapshot() as AnyMachineSnapshot).hasTag('carries');
  }

  midpoint(port: number): number {
    return this.portRegisters[port].midpoint;
  }

  /** A register's value, with a flag as 0 or 1. `port` says whose, if it is a port's. */
  read({ scope, name }: Variable, port = 0): number {
    return (scope === 'port' ? this.portRegisters[port] : this.nodeRegisters)[name];
  }

  stop(): void {
    for (const actor of [this.actors.node, ...this.actors.ports]) actor.stop();
  }

  /** Called by the datapath. The actor decides, and its new state is copied back for the datapath. */
  send(port: number, event: string): void {
    const [chart, actor, registers] =
      port < 0
        ? (['node', this.actors.node, this.nodeRegisters] as const)
        : (['port', this.actors.ports[port], this.portRegisters[port]] as const);
    const { states, transitions } = this.compiled.tables[chart];

    const from = stateOf(actor);
    actor.send({ type: event });
    const to = stateOf(actor);
    registers.stateBit = 1 << states.findIndex(({ name }) => name === to);

    const reason = transitions.find((each) => each.from === from && each.event === event)?.reason;
    const transition = { chart, ...(port >= 0 && { port }), from, to, event, reason };
    this.options.onTransition?.(transition as Transition);
  }

  /**
   * Started at first use, unless someone is watching. A large network's registers then lie together
   * in memory, and not scattered among actors that most polls never touch.
   */
  private get actors(): Actors {
    return (this.started ??= this.startActors());
  }

  private startActors(): Actors {
    const { id = 'node' } = this.options;
    return {
      node: this.startActor('node', id, -1),
      ports: this.portRegisters.map((_, port) =>
        this.startActor('port', `${id}/port${port}`, port),
      ),
    };
  }

  private startActor(chart: Scope, id: string, port: number): AnyActor {
    const { machines, program } = this.compiled;
    const actor = createActor(machines[chart], { id, inspect: this.options.inspect });
    actionRunners.set(actor, (name) => {
      program.actions[chart][name](this.nodeRegisters, this.portRegisters, this.input, this, port);
    });
    return actor.start();
  }
}

const stateOf = (actor: AnyActor): string => (actor.getSnapshot() as { value: string }).value;
