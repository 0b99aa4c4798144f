import type { Scope } from '../language/syntax.js';
import type { ParameterName, TableName } from '../parameters.js';
import type { CompiledController } from './compile.js';
import type { Processor, Task } from './processor.js';
import type { PollInput, WiredInput, Wiring } from './program.js';
import { parameterNames, type Registers } from './registers.js';

/** Takes the events of one node's datapath. Port -1 stands for the node's own chart. */
export interface EventSink {
  send(port: number, event: string): void;
}

export const scopeOf = (port: number): Scope => (port < 0 ? 'node' : 'port');

/** The datapaths of a network's nodes. They share their code, and none sees another's registers. */
export class Bank implements Wiring {
  readonly tables: Readonly<Record<TableName, Int32Array>>;
  midpointMoved = false;
  /** The outputs of the latest poll. */
  correctionPpt = 0;
  steps = 0;

  private readonly stamped: boolean;
  private readonly processor: Processor;
  private readonly task: Task;
  private readonly sinks: EventSink[] = [];

  /** The datapath is wired to `input`, which has room for any node's ports. */
  constructor(
    { processorFor, parameters, schedule }: CompiledController,
    portCounts: readonly number[],
    readonly input: WiredInput,
  ) {
    const ports = portCounts.reduce((sum, count) => sum + count, 0);
    this.task = { nodes: portCounts.length, ports, shelf: [] };
    this.processor = processorFor(this.task);
    this.tables = schedule;
    this.stamped = parameters.stamped === 1;

    const { registers } = this;
    registers.parameters.set(parameterNames.map((name) => parameters[name as ParameterName]));
    let place = 0;
    portCounts.forEach((count, node) => {
      registers.firstPort[node] = place;
      registers.endPort[node] = place += count;
    });
  }

  /** A bank for a node that runs alone. */
  static single(compiled: CompiledController, ports: number): Bank {
    return new Bank(compiled, [ports], {
      counter: new Int32Array(ports),
      linkUp: new Uint8Array(ports),
      bufferError: new Uint8Array(ports),
      lead: new Int32Array(ports),
      hasStamp: new Uint8Array(ports),
      flagged: true,
    });
  }

  powerOn(node: number, sink: EventSink, keptPpt?: number, keptTimeOffset = 0): void {
    this.registers.reset(node);
    this.sinks[node] = sink;
    if (keptPpt === undefined) return;
    this.write(node, -1, 'resumed', 1);
    this.write(node, -1, 'keptPpt', keptPpt);
    this.write(node, -1, 'timeOffset', keptTimeOffset);
  }

  poll(node: number, input: PollInput): void {
    if (input !== this.input) this.latch(input);
    this.processor.switchTo(this.task);
    this.processor.routines.poll(this, node);
  }

  send(node: number, port: number, event: string): void {
    this.sinks[node].send(port, event);
    // Whoever heard of it may have run another network.
    this.processor.switchTo(this.task);
  }

  /** Runs one of a chart's named actions. */
  act(node: number, port: number, action: string): void {
    this.processor.switchTo(this.task);
    this.processor.routines.actions[scopeOf(port)][action]?.(this, node, port);
  }

  read(node: number, port: number, name: string): number {
    return this.registers[scopeOf(port)][name][this.placeOf(node, port)];
  }

  write(node: number, port: number, name: string, value: number): void {
    this.registers[scopeOf(port)][name][this.placeOf(node, port)] = value;
  }

  private get registers(): Registers {
    this.processor.switchTo(this.task);
    return this.processor.registers;
  }

  private placeOf(node: number, port: number): number {
    return port < 0 ? node : this.registers.firstPort[node] + port;
  }

  private latch({ counter, linkUp, bufferError, lead, hasStamp }: PollInput): void {
    this.input.counter.set(counter);
    this.input.linkUp.set(linkUp);
    this.input.bufferError.set(bufferError);
    this.input.flagged = linkUp.includes(0) || bufferError.some(Boolean);
    if (!this.stamped) return;
    this.input.lead.set(lead ?? []);
    this.input.hasStamp.fill(0).set(hasStamp ?? []);
    this.input.flagged ||= this.input.hasStamp.includes(0);
  }
}
