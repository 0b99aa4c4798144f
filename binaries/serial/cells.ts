/** Where the serial machine keeps the definition's variables. */
import { shout } from '../../codegen/program/names.js';
import { Memory } from '../../codegen/serial/memory.js';
import { stateNumber, stateOf } from '../../codegen/serial/variables.js';
import type { State } from '../../proofs/model/state.js';
import type { Ledger } from '../parts/ledger.js';
import { range, slotName, slotsOf, termAt, type Slot } from '../parts/slots.js';
import type { Value } from '../values/diagrams.js';
import type { Core } from './core.js';
import type { Serial } from './microcode.js';

interface Cell {
  readonly key: string;
  readonly slot: Slot;
  readonly value: () => Value;
  /** It is a word with one bit set. */
  readonly oneHot?: boolean;
}

export const pinKey = (prefix: string, name: string, port: number): string =>
  `${prefix}_${shout(name)}${port < 0 ? '' : ` ${port}`}`;

/** The registers and inputs in use, and the `live` locals of the node and of `port`. */
function cellsOf(
  ledger: Ledger,
  { subject, program }: Serial,
  state: State,
  port: number,
  live?: ReadonlySet<string>,
): Cell[] {
  const names = new Memory(subject.ports);
  const keyOf = (slot: Slot, variable: Parameters<Memory['variable']>[0] = slot): string =>
    names.variable(variable).name +
    (slot.port < 0 || slot.storage === 'local' ? '' : ` ${slot.port}`);

  return slotsOf(subject, port < 0 ? range(state.ports.length) : [port]).flatMap((slot): Cell[] => {
    const value = (): Value => ledger.read(termAt(state, slot));
    if (slot.type === 'state') {
      const bit = {
        key: keyOf(slot, stateOf(slot.scope)),
        slot,
        value: () => ledger.values.apply('sll', 1, value()),
        oneHot: true,
      };
      return slot.port < 0 ? [bit, { key: keyOf(slot, stateNumber), slot, value }] : [bit];
    }
    const counts =
      slot.storage === 'local'
        ? live?.has(slot.name) && (slot.port < 0 || slot.port === port)
        : program.fields[slot.scope].some(({ name }) => name === slot.name);
    return counts ? [{ key: keyOf(slot), slot, value }] : [];
  });
}

/** Puts a state in the machine. In a port's part, `port` is that port, and the others are left alone. */
export function fill(
  ledger: Ledger,
  serial: Serial,
  core: Core,
  state: State,
  port: number,
  live?: ReadonlySet<string>,
): void {
  for (const { key, value } of cellsOf(ledger, serial, state, port, live))
    core.cells.set(key, value);
}

/** Requires that the machine holds a state: at a part's end, or else as a `phase` starts. */
export function compare(
  ledger: Ledger,
  serial: Serial,
  core: Core,
  state: State,
  port: number,
  live?: ReadonlySet<string>,
  phase?: string,
): void {
  if (core.port !== Math.max(0, port)) core.forbid('it is at the wrong port');
  for (const { key, slot, value, oneHot } of cellsOf(ledger, serial, state, port, live)) {
    if (slot.storage === 'input') continue;
    const what = `${oneHot ? 'the bit for ' : ''}${slotName(slot)}${phase ? `, as ${phase} starts,` : ''}`;
    ledger.expect(what, core.when, core.get(key)(), value(), phase || oneHot ? undefined : slot);
  }
}
