import type { Variable } from '../language/syntax.js';
import type { NodeState } from '../node.js';
import type { PortState } from '../port.js';
import { Actors, type InspectObserver } from './actors.js';
import { Bank, scopeOf, type EventSink } from './bank.js';
import type { ChartState } from './chart.js';
import type { CompiledController } from './compile.js';
import type { PollInput } from './program.js';

interface Change<State> {
  /** Equal to `to` when the chart acts and stays, as it does to open another window. */
  readonly from: State;
  readonly to: State;
  readonly event: string;
  readonly reason: string;
}

export type Transition =
  | (Change<NodeState> & { readonly chart: 'node' })
  | (Change<PortState> & { readonly chart: 'port'; readonly port: number });

export type { InspectObserver };

export interface ControllerOptions {
  readonly ports: number;
  /** Its place among a network's datapaths. Without one it has a bank to itself. */
  readonly seat?: { readonly bank: Bank; readonly node: number };
  /** The id of the node's actor. Its ports are `<id>/port0` and so on. */
  readonly id?: string;
  readonly inspect?: InspectObserver;
  /** For a controller that restarts: the correction that its clock has kept. */
  readonly resumeFromPpt?: number;
  /** With stamps, the offset that its time has kept too. */
  readonly resumeFromTimeOffset?: number;
  /** Called during the poll, after the transition's actions. */
  readonly onTransition?: (transition: Transition) => void;
}

/**
 * One node's controller: a chart for the node, one for each port, and the datapath. With `inspect`,
 * each chart runs as an actor. Without, it runs from XState's answers and takes only its register.
 */
export class Controller implements EventSink {
  readonly ports: number;
  private readonly bank: Bank;
  private readonly node: number;
  private readonly actors?: Actors;

  constructor(
    private readonly compiled: CompiledController,
    private readonly options: ControllerOptions,
  ) {
    const { ports, id = 'node', seat, inspect } = options;
    this.ports = ports;
    this.bank = seat?.bank ?? Bank.single(compiled, ports);
    this.node = seat?.node ?? 0;
    this.bank.powerOn(this.node, this, options.resumeFromPpt, options.resumeFromTimeOffset);
    if (inspect) {
      const machines = { node: compiled.charts.node.machine, port: compiled.charts.port.machine };
      const act = (port: number, action: string): void => this.act(port, [action]);
      this.actors = new Actors(machines, { id, ports, inspect, act });
    } else {
      for (let port = -1; port < ports; port++) {
        this.act(port, compiled.charts[scopeOf(port)].initialActions);
      }
    }
  }

  poll(input: PollInput): void {
    this.bank.poll(this.node, input);
  }

  get correctionPpt(): number {
    return this.bank.read(this.node, -1, 'correctionPpt');
  }

  get steps(): number {
    return this.bank.read(this.node, -1, 'steps');
  }

  /** Undefined without stamps. */
  get timeOffset(): number | undefined {
    const { stamped } = this.compiled.parameters;
    return stamped === 1 ? this.bank.read(this.node, -1, 'timeOffset') : undefined;
  }

  get state(): NodeState {
    return this.stateOf(-1).name as NodeState;
  }

  portState(port: number): PortState {
    return this.stateOf(port).name as PortState;
  }

  carriesData(port: number): boolean {
    return this.stateOf(port).carries;
  }

  midpoint(port: number): number {
    return this.bank.read(this.node, port, 'midpoint');
  }

  /** A register's value, with a flag as 0 or 1. `port` says whose, if it is a port's. */
  read({ scope, name }: Variable, port = 0): number {
    return this.bank.read(this.node, scope === 'port' ? port : -1, name);
  }

  stop(): void {
    this.actors?.stop();
  }

  /** Called by the datapath. The chart decides, and its new state goes back in its register. */
  send(port: number, event: string): void {
    const chart = scopeOf(port);
    const { name: from, on } = this.stateOf(port);
    const { to: answer = from, actions = [], reason } = on.get(event) ?? {};
    if (!this.actors) this.act(port, actions);
    const to = this.actors?.send(port, event) ?? answer;
    this.bank.write(this.node, port, 'state', this.compiled.charts[chart].named(to).bit);

    const transition =
      port < 0 ? { chart, from, to, event, reason } : { chart, port, from, to, event, reason };
    this.options.onTransition?.(transition as Transition);
  }

  private act(port: number, actions: readonly string[]): void {
    for (const action of actions) this.bank.act(this.node, port, action);
  }

  private stateOf(port: number): ChartState {
    return this.compiled.charts[scopeOf(port)].stateOf(this.bank.read(this.node, port, 'state'));
  }
}
