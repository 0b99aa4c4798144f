/** One function of the generated C, set up to run, and held to the definition's states. */
import type { Argument } from '../../codegen/program/routines.js';
import type { State } from '../../proofs/model/state.js';
import type { Ledger } from '../parts/ledger.js';
import type { Call } from '../parts/meaning.js';
import { slotName, termAt } from '../parts/slots.js';
import { STACK } from '../rv32/access.js';
import { FunctionCall, type Cost } from '../rv32/call.js';
import type { Firmware } from '../rv32/firmware.js';
import type { Address } from '../rv32/memory.js';
import type { Thread } from '../rv32/processor.js';
import { useHelpers } from './helpers.js';
import type { Layout, Shape, SlotShape } from './layout.js';

/** A structure in memory. */
export interface Placed<S extends Shape = SlotShape> {
  readonly address: Address;
  readonly shape: S;
}

export const shifted = ({ region, offset }: Address, bytes: number): Address => ({
  region,
  offset: offset + bytes,
});

/** Registers always count, and a local only while it is `live`. */
const counted = ({ fields }: SlotShape, live?: ReadonlySet<string>): SlotShape['fields'] =>
  fields.filter(({ slot }) => slot.storage !== 'local' || live?.has(slot.name));

export class Frame extends FunctionCall {
  constructor(
    ledger: Ledger,
    firmware: Firmware,
    private readonly layout: Layout,
    private readonly shapes: Readonly<Record<string, Shape>>,
  ) {
    const pointees = Object.entries(shapes).map(([name, { size }]) => ({
      name,
      size,
      writable: name !== 'input',
    }));
    super(ledger, firmware, pointees);
    useHelpers(ledger, firmware, this.processor);
  }

  /** One of the function's own arguments. */
  own<S extends Shape = SlotShape>(name: string): Placed<S> {
    const [region] = this.regions.filter((each) => each.name === name);
    return { address: { region, offset: 0 }, shape: this.shapes[name] as S };
  }

  /** Puts a state in a structure. The rest of the structure may hold anything. */
  fill(
    { memory }: Thread,
    { address, shape }: Placed,
    state: State,
    live?: ReadonlySet<string>,
  ): void {
    memory.forget(address, shape.size);
    for (const { offset, size, slot } of counted(shape, live)) {
      memory.store(shifted(address, offset), size, () => this.ledger.read(termAt(state, slot)));
    }
  }

  /** Requires that a structure holds a state: at the function's end, or else before a `call`. */
  compare(
    thread: Thread,
    { address, shape }: Placed,
    state: State,
    live?: ReadonlySet<string>,
    call?: string,
  ): void {
    for (const { offset, size, slot } of counted(shape, live)) {
      const what = call ? `${slotName(slot)}, as it is passed to ${call},` : slotName(slot);
      const actual = thread.memory.load(shifted(address, offset), size)();
      this.ledger.expect(
        what,
        thread.when,
        actual,
        this.ledger.read(termAt(state, slot)),
        call ? undefined : slot,
      );
    }
  }

  /**
   * Takes a call of a phase for the next of the definition's that it fits. If the definition makes
   * that call too, from the same state, the phase's own proof says that both end in the same state.
   */
  standIn(thread: Thread, name: string, calls: readonly Call[], cost: Cost): boolean {
    const { ledger } = this;
    for (const [at, { part, port, reached, before, after }] of calls.entries()) {
      const { routine } = part;
      if (at < thread.calls || routine.name !== name) continue;
      const passed = routine.takes.map((each, place) => this.passed(thread, each, place, port));
      if (!passed.every((each) => each !== undefined)) continue;

      const unwanted = ledger.values.both(thread.when, ledger.values.not(ledger.read(reached)));
      ledger.forbid(`it calls ${name} when it should not`, unwanted);
      for (const each of passed)
        this.compare(thread, each, before, routine.phase?.liveBefore, name);
      for (const each of passed) this.fill(thread, each, after, routine.phase?.liveAfter);
      this.afterCall(thread, cost);
      thread.calls = at + 1;
      return true;
    }
    ledger.forbid(`it calls ${name} out of turn, or with the wrong arguments`, thread.when);
    return false;
  }

  /** The structure that a call's argument points at, if that is the right one. */
  private passed(
    thread: Thread,
    argument: Argument,
    place: number,
    port: number,
  ): Placed | undefined {
    const shape = this.layout.of(argument, port);
    const address = this.processor.access.usable(
      thread,
      this.argument(thread, place),
      shape.size,
      4,
    );
    if (!address) return undefined;
    const { region, offset } = address;
    if (argument === 'locals')
      return [STACK, argument].includes(region.name) ? { address, shape } : undefined;
    const [first] = shape.fields;
    const held = (this.shapes[region.name] as SlotShape | undefined)?.fields.find(
      (each) => each.offset === offset,
    );
    return held?.slot && slotName(held.slot) === slotName(first.slot)
      ? { address, shape }
      : undefined;
  }
}
