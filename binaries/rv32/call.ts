/** One call of a function, under the standard calling convention. */
import type { Ledger } from '../parts/ledger.js';
import { range } from '../parts/slots.js';
import type { Value } from '../values/diagrams.js';
import { STACK } from './access.js';
import { A0, GP, SP, ZERO } from './decode.js';
import type { Firmware } from './firmware.js';
import { Memory, type Region } from './memory.js';
import { Processor, type Thread } from './processor.js';

/** The most that one call of a function takes. */
export interface Cost {
  readonly instructions: number;
  readonly stackBytes: number;
}

/** What a pointer among the arguments points at. */
export type Pointee = Pick<Region, 'name' | 'writable'> & { readonly size: number };

/** sp, gp, tp and s0 to s11 */
const KEPT = [2, 3, 4, 8, 9, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27];

const MOST_STACK_BYTES = 1 << 16;

export class FunctionCall {
  readonly processor: Processor;
  /** One for each pointer. */
  readonly regions: readonly Region[];
  /** Fill its memory, and any further arguments, before `run`. */
  readonly start: Thread;

  constructor(
    protected readonly ledger: Ledger,
    firmware: Firmware,
    pointees: readonly Pointee[],
  ) {
    const { values } = ledger;
    const registers = range(32).map(() => values.anything());
    const globalPointer = firmware.addressOf('__global_pointer$');
    if (globalPointer !== undefined) registers[GP] = () => values.constant(globalPointer);
    registers[ZERO] = () => values.no;

    this.regions = pointees.map((each, at) => ({
      ...each,
      base: registers[A0 + at](),
      from: 0,
      until: each.size,
    }));
    const stack = {
      name: STACK,
      base: registers[SP](),
      from: -MOST_STACK_BYTES,
      until: 0,
      writable: true,
    };
    this.processor = new Processor(ledger, firmware, [...this.regions, stack]);
    this.start = {
      when: values.yes,
      registers,
      memory: new Memory(values),
      instructions: 0,
      calls: 0,
    };
  }

  /** The paths that return. The ledger has the reason for any that does not. */
  run(entry: number): Thread | undefined {
    const end = this.processor.run(entry, this.start);
    for (const at of KEPT) {
      if (end)
        this.ledger.expect(
          `register x${at}, which it must keep,`,
          end.when,
          end.registers[at](),
          this.start.registers[at](),
        );
    }
    return end;
  }

  /** What the call of another function, which is proved to keep the convention, does to a thread. */
  afterCall(thread: Thread, { instructions, stackBytes }: Cost): void {
    const { values } = this.ledger;
    const { access } = this.processor;
    const { registers, when } = thread;
    this.ledger.expect('the global pointer', when, registers[GP](), this.start.registers[GP]());
    const top = access.top(thread);
    if (!top) this.ledger.forbid('the stack pointer is lost', when);
    access.stackBytes = Math.max(access.stackBytes, stackBytes - (top?.offset ?? 0));
    thread.instructions += instructions;
    for (const at of range(32))
      if (at !== ZERO && !KEPT.includes(at)) registers[at] = values.anything();
  }

  argument(thread: Thread, at: number): Value {
    return this.ledger.values.restrict(thread.registers[A0 + at](), thread.when);
  }
}
