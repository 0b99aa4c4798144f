/** What one path has left in memory. Whatever it has not written may hold anything. */
import { range } from '../parts/slots.js';
import type { Value } from '../values/diagrams.js';
import { lazily, type Lazy } from '../values/lazy.js';
import type { Values } from '../values/values.js';

/** A stretch of memory that a function is given. It may lie anywhere, but apart from the others. */
export interface Region {
  readonly name: string;
  /** An unknown multiple of 4. */
  readonly base: Value;
  /** The offsets of its first byte, and of the one after its last. */
  readonly from: number;
  readonly until: number;
  readonly writable: boolean;
}

export interface Address {
  readonly region: Region;
  readonly offset: number;
}

/** An aligned word: whole, or as its bytes. */
type Cell = Lazy | readonly Lazy[];

const isWhole = (cell: Cell): cell is Lazy => typeof cell === 'function';

const keyOf = ({ region, offset }: Address): string => `${region.name} ${offset & ~3}`;

export class Memory {
  constructor(
    private readonly values: Values,
    private readonly cells = new Map<string, Cell>(),
  ) {}

  copy(): Memory {
    return new Memory(this.values, new Map(this.cells));
  }

  /** Unsigned. Here and in `store`, the offset is a multiple of the size. */
  load(address: Address, size: number): Lazy {
    const { values } = this;
    const cell = this.cellAt(keyOf(address));
    if (size === 4 && isWhole(cell)) return cell;
    const first = address.offset & 3;
    const bytes = this.bytesOf(cell).slice(first, first + size);
    const raised = (byte: Lazy, at: number): Value => values.apply('sll', byte(), 8 * at);
    return size === 1
      ? bytes[0]
      : lazily(() => bytes.map(raised).reduce((a, b) => values.apply('add', a, b)));
  }

  store(address: Address, size: number, value: Lazy): void {
    const key = keyOf(address);
    if (size === 4) return void this.cells.set(key, value);
    const bytes = this.bytesOf(value).slice(0, size);
    this.cells.set(
      key,
      this.bytesOf(this.cellAt(key)).toSpliced(address.offset & 3, size, ...bytes),
    );
  }

  /** These bytes may now hold anything. */
  forget({ region, offset }: Address, size: number): void {
    for (let at = offset; at < offset + size;) {
      const whole = at % 4 === 0 && at + 4 <= offset + size;
      if (whole) this.cells.delete(keyOf({ region, offset: at }));
      else this.store({ region, offset: at }, 1, this.values.anything());
      at += whole ? 4 : 1;
    }
  }

  /** This memory if the condition holds, and otherwise the other. */
  merge(condition: Lazy, other: Memory): Memory {
    const { values } = this;
    const join = (a: Cell, b: Cell): Cell => {
      if (a === b) return a;
      if (isWhole(a) && isWhole(b)) return values.pickLazily(condition, a, b);
      const others = this.bytesOf(b);
      return this.bytesOf(a).map((byte, at) => values.pickLazily(condition, byte, others[at]));
    };
    const keys = [...new Set([...this.cells.keys(), ...other.cells.keys()])];
    return new Memory(
      values,
      new Map(keys.map((key) => [key, join(this.cellAt(key), other.cellAt(key))])),
    );
  }

  private cellAt(key: string): Cell {
    return this.cells.get(key) ?? this.values.anything();
  }

  private bytesOf(cell: Cell): readonly Lazy[] {
    const { values } = this;
    if (!isWhole(cell)) return cell;
    return range(4).map((at) =>
      lazily(() => values.apply('and', values.apply('srl', cell(), 8 * at), 255)),
    );
  }
}
