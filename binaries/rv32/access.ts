/** Loads and stores. Each must be aligned, and within the arguments, the stack or the constants. */
import type { Ledger } from '../parts/ledger.js';
import type { Value } from '../values/diagrams.js';
import { lazily, type Lazy } from '../values/lazy.js';
import { Addresses } from './addresses.js';
import { SP } from './decode.js';
import type { Firmware } from './firmware.js';
import type { Address, Memory, Region } from './memory.js';

interface Thread {
  readonly when: Value;
  readonly registers: readonly Lazy[];
  readonly memory: Memory;
}

export const STACK = 'stack';

export class Access {
  readonly addresses: Addresses;
  /** The deepest that the stack has been. */
  stackBytes = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly firmware: Firmware,
    regions: readonly Region[],
  ) {
    this.addresses = new Addresses(ledger, firmware, regions);
  }

  load(at: number, thread: Thread, pointer: Value, size: number, signed: boolean): Lazy {
    const { values } = this.ledger;
    const spareBits = signed ? 32 - 8 * size : 0;
    const extend = (value: Value): Value =>
      values.apply('sra', values.apply('sll', value, spareBits), spareBits);
    let loaded: Lazy | undefined;
    for (const [when, leaf] of values.cases(pointer, thread.when)) {
      const address = this.usable(thread, leaf, size);
      const stored = address && thread.memory.load(address, size);
      const value = stored
        ? spareBits === 0
          ? stored
          : lazily(() => extend(stored()))
        : this.addresses.constantAt(leaf, size, when, extend);
      if (!value) this.trespass('load', at, when);
      else loaded = values.pickLazily(this.within(thread, when), value, loaded ?? value);
    }
    return loaded ?? values.anything();
  }

  store(at: number, thread: Thread, pointer: Value, size: number, value: Lazy): void {
    const { values } = this.ledger;
    const { memory } = thread;
    for (const [when, leaf] of values.cases(pointer, thread.when)) {
      const address = this.usable(thread, leaf, size);
      if (!address?.region.writable) this.trespass('store', at, when);
      else {
        const old = when === thread.when ? value : memory.load(address, size);
        memory.store(address, size, values.pickLazily(this.within(thread, when), value, old));
      }
    }
  }

  /** An interrupt may overwrite whatever lies below the stack pointer. False if it is not one. */
  moveStack(at: number, thread: Thread, pointer: Value): boolean {
    const [was, now] = [
      this.top(thread),
      this.addresses.locate(this.ledger.values.restrict(pointer, thread.when)),
    ];
    if (!was || now?.region !== was.region || now.offset % 4 !== 0) {
      this.ledger.forbid(`the stack pointer is lost at ${this.firmware.describe(at)}`, thread.when);
      return false;
    }
    thread.memory.forget(was, now.offset - was.offset);
    this.stackBytes = Math.max(this.stackBytes, -now.offset);
    return true;
  }

  /** Where the stack pointer points. */
  top({ registers, when }: Thread): Address | undefined {
    return this.addresses.locate(this.ledger.values.restrict(registers[SP](), when));
  }

  /** Where `size` bytes from the pointer lie, if the function may use them now. */
  usable(thread: Thread, pointer: Value, size: number, alignment = size): Address | undefined {
    const address = this.addresses.locate(pointer, size);
    if (!address || address.offset % alignment !== 0) return undefined;
    const below = address.region.name === STACK && address.offset < (this.top(thread)?.offset ?? 0);
    return below ? undefined : address;
  }

  private within({ when }: Thread, condition: Value): Lazy {
    return () => this.ledger.values.restrict(condition, when);
  }

  private trespass(kind: string, at: number, when: Value): void {
    const place = this.firmware.describe(at);
    this.ledger.forbid(
      `the ${kind} at ${place} may be misaligned, or reach memory that is not its own`,
      when,
    );
  }
}
