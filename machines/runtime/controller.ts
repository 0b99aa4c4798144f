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
import { Bank, type EventSink } from './bank.js';
import { actionRunners, type CompiledController } from './compile.js';
import type { PollInput } from './program.js';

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
  /** Its place among a network's datapaths. Without one it has a bank to itself. */
  readonly seat?: { readonly bank: Bank; readonly node: number };
  /** The id of the node's actor. Its ports are `<id>/port0` and so on. */
  readonly id?: string;
  readonly inspect?: InspectObserver;
  /** For a controller that restarts: the correction that its clock has kept. */
  readonly resumeFromPpt?: number;
  /** Called during the poll, after the transition's actions. */
  readonly onTransition?: (transition: Transition) => void;
}

/** One node's controller: an actor for the node, one for each port, and the datapath. */
export class Controller implements EventSink {
  readonly ports: number;
  private readonly bank: Bank;
  private readonly node: number;
  private readonly firstPlace: number;
  private readonly nodeActor: AnyActor;
  private readonly portActors: readonly AnyActor[];

  constructor(
    private readonly compiled: CompiledController,
    private readonly options: ControllerOptions,
  ) {
    const { ports, id = 'node', seat } = options;
    this.ports = ports;
    this.bank = seat?.bank ?? Bank.single(compiled, ports);
    this.node = seat?.node ?? 0;
    this.firstPlace = this.bank.registers.firstPort[this.node];
    this.bank.powerOn(this.node, this, options.resumeFromPpt);
    this.nodeActor = this.startActor('node', id, this.node);
    this.portActors = Array.from({ length: ports }, (_, port) =>
      this.startActor('port', `${id}/port${port}`, this.firstPlace + port),
    );
  }

  poll(input: PollInput): void {
    this.bank.poll(this.node, input);
  }

  get correctionPpt(): number {
    return this.bank.correctionPpt[this.node];
  }

  get steps(): number {
    return this.bank.steps[this.node];
  }

  get state(): NodeState {
    return stateOf(this.nodeActor) as NodeState;
  }

  portState(port: number): PortState {
    return stateOf(this.portActors[port]) as PortState;
  }

  carriesData(port: number): boolean {
    return (this.portActors[port].getSnapshot() as AnyMachineSnapshot).hasTag('carries');
  }

  midpoint(port: number): number {
    return this.bank.registers.port.midpoint[this.firstPlace + port];
  }

  /** A register's value, with a flag as 0 or 1. `port` says whose, if it is a port's. */
  read({ scope, name }: Variable, port = 0): number {
    return this.bank.registers[scope][name][scope === 'port' ? this.firstPlace + port : this.node];
  }

  stop(): void {
    // XState stops only the children that a chart has spawned, and this is the event it sends them.
    for (const actor of this.portActors) actor.send({ type: 'xstate.stop' });
    this.nodeActor.stop();
  }

  /** Called by the datapath. The actor decides, and its new state is copied back for the datapath. */
  send(port: number, event: string): number {
    const [chart, actor, place] =
      port < 0
        ? (['node', this.nodeActor, this.node] as const)
        : (['port', this.portActors[port], this.firstPlace + port] as const);
    const { states, transitions } = this.compiled.tables[chart];

    const from = stateOf(actor);
    actor.send({ type: event });
    const to = stateOf(actor);
    const stateBit = 1 << states.findIndex(({ name }) => name === to);
    this.bank.registers[chart].state[place] = stateBit;

    const reason = transitions.find((each) => each.from === from && each.event === event)?.reason;
    const transition = { chart, ...(port >= 0 && { port }), from, to, event, reason };
    this.options.onTransition?.(transition as Transition);
    return stateBit;
  }

  /** The ports are the node's children, so they share its system and its observer. */
  private startActor(chart: Scope, id: string, place: number): AnyActor {
    const family =
      chart === 'node' ? { inspect: this.options.inspect } : { parent: this.nodeActor };
    const actor = createActor(this.compiled.machines[chart], { id, ...family });
    actionRunners.set(actor, (name) => this.bank.actions[chart][name](this.node, place));
    return actor.start();
  }
}

const stateOf = (actor: AnyActor): string => (actor.getSnapshot() as { value: string }).value;
