/** Works out what an address points at: one of a function's regions, or a constant of the program. */
import type { Ledger } from '../parts/ledger.js';
import { range } from '../parts/slots.js';
import type { Value } from '../values/diagrams.js';
import type { Lazy } from '../values/lazy.js';
import { asMultiple, split } from '../values/sums.js';
import { entryOf } from '../values/tables.js';
import type { Firmware } from './firmware.js';
import type { Address, Region } from './memory.js';

export class Addresses {
  constructor(
    private readonly ledger: Ledger,
    private readonly firmware: Firmware,
    private readonly regions: readonly Region[],
  ) {}

  /** Undefined unless `size` bytes from the pointer lie within one region. */
  locate(pointer: Value, size = 0): Address | undefined {
    const [base, offset] = split(this.ledger.values, pointer);
    const region = this.regions.find((each) => each.base === base);
    return region && offset >= region.from && offset + size <= region.until
      ? { region, offset }
      : undefined;
  }

  /** No region wraps round the end of memory, so two pointers into one compare as their offsets do. */
  below(a: Value, b: Value): Value {
    const { values } = this.ledger;
    return values.combine('below', a, b, (left, right) => {
      const [one, other] = [this.locate(left), this.locate(right)];
      if (one && one.region === other?.region)
        return values.constant(Number(one.offset < other.offset));
      return values.apply('sltu', left, right);
    });
  }

  /** A constant, unsigned. It may be any entry of a table, and then the index must be within it. */
  constantAt(
    pointer: Value,
    size: number,
    when: Value,
    extend: (entry: Value) => Value,
  ): Lazy | undefined {
    const { ledger, firmware } = this;
    const { values } = ledger;
    const entryAt = (address: number): Value | undefined => {
      const entry = address % size === 0 ? firmware.constantAt(address, size) : undefined;
      return entry === undefined ? undefined : extend(values.constant(entry));
    };
    const [varying, start] = split(values, pointer);
    if (varying === values.no) {
      const entry = entryAt(start >>> 0);
      return entry && (() => entry);
    }

    const [stride, counted] = asMultiple(varying);
    const table = firmware.symbolAt(start >>> 0);
    const skipped = ((start >>> 0) - (table?.address ?? NaN)) / stride;
    if (!table?.isData || stride < size || !Number.isInteger(skipped)) return undefined;

    const index = values.apply('add', counted, skipped);
    const entries = range(Math.floor(table.size / stride)).map((at) =>
      entryAt(table.address + at * stride),
    );
    if (entries.length === 0 || !entries.every((entry) => entry !== undefined)) return undefined;
    const { within, entry } = entryOf(values, entries, index);
    ledger.forbid(`it reads outside ${table.name}`, values.both(when, values.not(within)));
    return entry;
  }
}
