/** The serial machine's registers, memory and pins on one path. */
import type { Operand } from '../../codegen/serial/instructions.js';
import type { Ledger } from '../parts/ledger.js';
import type { Path } from '../parts/walk.js';
import type { Value } from '../values/diagrams.js';
import { lazily, type Lazy } from '../values/lazy.js';
import { entryOf } from '../values/tables.js';
import { contentsOf, type Serial } from './microcode.js';

export class Core implements Path {
  port = 0;

  /** `cells` has what is known, by name. An entry of an array has its port after the name. */
  constructor(
    private readonly ledger: Ledger,
    private readonly serial: Serial,
    public when: Value = ledger.values.yes,
    readonly cells = new Map<string, Lazy>(),
  ) {}

  get(key: string): Lazy {
    const { values } = this.ledger;
    const unknown = (): Lazy =>
      key === 'flag' ? lazily(() => values.apply('slt', values.word(), 0)) : values.anything();
    const cell = this.cells.get(key) ?? unknown();
    this.cells.set(key, cell);
    return cell;
  }

  keyOf({ mode, name }: Operand): string {
    const ofPort = mode === 'port' || (mode === 'pin' && this.serial.portPins.has(name));
    return ofPort ? `${name} ${this.port}` : name;
  }

  read(operand: Operand): Lazy {
    const { ledger } = this;
    const entries = contentsOf(this.serial.microcode, operand).map((entry) =>
      ledger.values.constant(entry),
    );
    if (operand.mode !== 'table')
      return entries.length > 0 ? () => entries[0] : this.get(this.keyOf(operand));
    const { within, entry } = entryOf(ledger.values, entries, this.get('count')());
    this.forbid(`it reads outside ${operand.name}`, ledger.values.not(within));
    return entry;
  }

  forbid(fault: string, condition = this.ledger.values.yes): void {
    this.ledger.forbid(fault, this.ledger.values.both(this.when, condition));
  }

  /** A copy, on the part of this path where the condition holds. */
  given(condition = this.ledger.values.yes): Core {
    const when = this.ledger.values.both(this.when, condition);
    return Object.assign(new Core(this.ledger, this.serial, when, new Map(this.cells)), {
      port: this.port,
    });
  }

  merge(other: Core): Core {
    const { values } = this.ledger;
    if (other.port !== this.port) other.forbid('it loses count of the ports');
    const merged = new Core(this.ledger, this.serial, values.either(this.when, other.when));
    const first = values.restrict(this.when, merged.when);
    for (const key of new Set([...this.cells.keys(), ...other.cells.keys()])) {
      merged.cells.set(
        key,
        values.pickLazily(() => first, this.get(key), other.get(key)),
      );
    }
    return Object.assign(merged, { port: this.port });
  }
}
