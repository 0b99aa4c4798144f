/** Runs a function's machine code on values. Whatever it must not do goes into the ledger. */
import type { Ledger } from '../parts/ledger.js';
import { END, walk, type Path } from '../parts/walk.js';
import { numberOf, Undecided, type Value } from '../values/diagrams.js';
import { lazily, type Lazy } from '../values/lazy.js';
import type { Operator } from '../values/operators.js';
import type { Values } from '../values/values.js';
import { Access } from './access.js';
import { RA, SP, ZERO } from './decode.js';
import type { Firmware } from './firmware.js';
import type { Memory, Region } from './memory.js';

export interface Thread extends Path {
  readonly registers: Lazy[];
  readonly memory: Memory;
  /** The most that any of its paths has run. */
  instructions: number;
  /** How many of the definition's calls lie behind it. */
  calls: number;
}

/** Has the effect of a function that is proved by itself. False if it is called wrongly. */
export type StandIn = (thread: Thread) => boolean;

type Onward = [address: number, thread: Thread][];

const MOST_NESTED_CALLS = 32;

export class Processor {
  readonly access: Access;
  /** By the address of the function. */
  readonly standIns = new Map<number, StandIn>();
  private readonly values: Values;

  constructor(
    private readonly ledger: Ledger,
    private readonly firmware: Firmware,
    regions: readonly Region[],
  ) {
    this.values = ledger.values;
    this.access = new Access(ledger, firmware, regions);
  }

  /** Runs from `entry` until the code jumps to the last of the `returns`. */
  run(entry: number, thread: Thread, returns = [thread.registers[RA]()]): Thread | undefined {
    if (returns.length > MOST_NESTED_CALLS) throw new Undecided('it may call itself without end');
    return walk(
      {
        successors: (at) => (this.standIns.has(at) ? [] : this.firmware.successors(at)),
        step: (at, path) => this.step(at, path, returns),
        copy: (path) => branch(path, path.when),
        merge: (one, other) => this.merge(one, other),
      },
      entry,
      thread,
    );
  }

  private step(at: number, thread: Thread, returns: Value[]): Onward {
    const { values, firmware, access } = this;
    const { registers } = thread;
    const standIn = this.standIns.get(at);
    if (standIn) {
      const back = registers[RA]();
      return standIn(thread) ? this.jump(at, thread, back, returns) : [];
    }
    if (!firmware.isCode(at)) {
      this.ledger.forbid(
        `it jumps to ${firmware.describe(at)}, where there is no code`,
        thread.when,
      );
      return [];
    }

    const instruction = firmware.instructionAt(at);
    const { next } = instruction;
    const first = registers[instruction.rs1]();
    const write = (rd: number, value: Lazy): Onward => {
      if (rd === SP && !access.moveStack(at, thread, value())) return [];
      if (rd !== ZERO) registers[rd] = value;
      return [[next, thread]];
    };
    thread.instructions++;
    switch (instruction.kind) {
      case 'compute': {
        const { op, rd, rs2, immediate } = instruction;
        const result = this.compute(
          op,
          first,
          rs2 === undefined ? values.constant(immediate) : registers[rs2](),
        );
        return write(rd, () => result);
      }
      case 'load': {
        const { rd, size, signed, immediate } = instruction;
        return write(
          rd,
          access.load(at, thread, values.apply('add', first, immediate), size, signed),
        );
      }
      case 'store': {
        const { rs2, size, immediate } = instruction;
        access.store(at, thread, values.apply('add', first, immediate), size, registers[rs2]);
        return [[next, thread]];
      }
      case 'branch': {
        const { op, rs2, sense, target } = instruction;
        const holds = this.compute(op, first, registers[rs2]());
        return [holds, values.not(holds)]
          .map((way, fails): Onward[0] => [
            sense === !fails ? target : next,
            branch(thread, values.both(thread.when, way)),
          ])
          .filter(([, { when }]) => when !== values.no);
      }
      case 'jump': {
        const target = values.apply('add', first, instruction.immediate);
        if (instruction.rd === ZERO) return this.jump(at, thread, target, returns);
        const link = values.constant(next);
        return write(instruction.rd, () => link)
          .flatMap(() => this.jump(at, thread, target, []))
          .flatMap(([entry, path]) => this.run(entry, path, [...returns, link]) ?? [])
          .map((path) => [next, path]);
      }
    }
  }

  private compute(op: Operator, a: Value, b: Value): Value {
    return op === 'sltu' ? this.access.addresses.below(a, b) : this.values.apply(op, a, b);
  }

  private jump(at: number, thread: Thread, target: Value, returns: Value[]): Onward {
    return this.values.cases(target, thread.when).flatMap(([when, leaf]): Onward => {
      const address = numberOf(leaf);
      if (leaf === returns.at(-1)) return [[END, branch(thread, when)]];
      if (address !== undefined) return [[(address & ~1) >>> 0, branch(thread, when)]];
      this.ledger.forbid(`the jump at ${this.firmware.describe(at)} may lead anywhere`, when);
      return [];
    });
  }

  private merge(one: Thread, other: Thread): Thread {
    const { values } = this;
    const when = values.either(one.when, other.when);
    const first = lazily(values.restrict.bind(values, one.when, when));
    return {
      when,
      registers: one.registers.map((value, at) =>
        values.pickLazily(first, value, other.registers[at]),
      ),
      memory: one.memory.merge(first, other.memory),
      instructions: Math.max(one.instructions, other.instructions),
      calls: Math.max(one.calls, other.calls),
    };
  }
}

const branch = (thread: Thread, when: Value): Thread => ({
  ...thread,
  when,
  registers: [...thread.registers],
  memory: thread.memory.copy(),
});
