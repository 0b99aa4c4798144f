import type { CompiledController } from './compile.js';
import type { PollInput, Routines } from './program.js';
import { Registers } from './registers.js';

/** Takes the events of one node's datapath. `port` is -1 for the node's own chart. */
export interface EventSink {
  send(port: number, event: string): number;
}

/** The datapaths of a network's nodes. They share their code, and none sees another's registers. */
export class Bank {
  readonly registers: Registers;
  readonly actions: Routines['actions'];
  /** The outputs that may change without a transition, for each node. */
  readonly correctionPpt: Int32Array;
  readonly steps: Int32Array;

  private readonly run: Routines['poll'];
  private readonly sinks: EventSink[] = [];

  /** The datapath is wired to `input`, which has room for any node's ports. */
  constructor(
    { program, variables }: CompiledController,
    portCounts: readonly number[],
    private readonly input: PollInput,
  ) {
    this.registers = new Registers(variables, portCounts);
    const { poll, actions } = program(this.registers, input, (node, port, event) =>
      this.sinks[node].send(port, event),
    );
    this.run = poll;
    this.actions = actions;
    this.correctionPpt = this.registers.node.correctionPpt;
    this.steps = this.registers.node.steps;
  }

  /** A bank for a node that runs alone. */
  static single(compiled: CompiledController, ports: number): Bank {
    return new Bank(compiled, [ports], {
      counter: new Int32Array(ports),
      linkUp: new Uint8Array(ports),
      bufferError: new Uint8Array(ports),
    });
  }

  powerOn(node: number, sink: EventSink, keptPpt?: number): void {
    this.registers.reset(node);
    this.sinks[node] = sink;
    if (keptPpt === undefined) return;
    this.registers.node.resumed[node] = 1;
    this.registers.node.keptPpt[node] = keptPpt;
  }

  poll(node: number, input: PollInput): void {
    if (input !== this.input) this.latch(input);
    this.run(node);
  }

  private latch({ counter, linkUp, bufferError }: PollInput): void {
    this.input.counter.set(counter);
    this.input.linkUp.set(linkUp);
    this.input.bufferError.set(bufferError);
  }
}
