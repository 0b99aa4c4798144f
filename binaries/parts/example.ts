/** Runs a counterexample through the simulator's controller, and puts it in words. */
import { Bank, compileController, Controller, type PollInput } from '../../machines/index.js';
import type { State, Subject } from '../../proofs/model/state.js';
import { numberOf, type Value } from '../values/diagrams.js';
import type { Goal } from './ledger.js';
import type { Example } from './lift.js';
import { literalFor, range, slotsOf, stateOf, type Slot } from './slots.js';

/** The states before and after one poll of the code that the simulator runs. */
export function simulatePoll(
  subject: Subject,
  example: Example,
): Record<'before' | 'after', State> {
  const { definition, parameters, ports } = subject;
  const compiled = compileController(parameters, definition);
  const bank = Bank.single(compiled, ports);
  const controller = new Controller(compiled, { ports, seat: { bank, node: 0 } });
  for (const slot of slotsOf(subject, range(ports))) {
    const { name, port, type, storage } = slot;
    // The bank holds a chart's state as a word with one bit set.
    if (storage === 'register')
      bank.write(0, port, name, type === 'state' ? 1 << example(slot) : example(slot));
    if (storage === 'input') bank.input[name as keyof PollInput]?.set([example(slot)], port);
  }
  controller.poll(bank.input);

  const left = (slot: Slot): number => {
    if (slot.storage !== 'register') return example(slot);
    const number = bank.read(0, slot.port, slot.name);
    return slot.type === 'state' ? Math.log2(number) : number;
  };
  const stateFrom = (numbers: Example): State =>
    stateOf(subject, ports, (slot) => literalFor(slot, numbers(slot)));
  return { before: stateFrom(example), after: stateFrom(left) };
}

/** A line for the node and one for each port, with whatever is not 0. */
export function describeState(
  { tables }: Subject,
  slots: readonly Slot[],
  example: Example,
): string[] {
  return [...new Set(slots.map(({ port }) => port))].map((port) => {
    const items = slots
      .filter((slot) => slot.port === port && (slot.type === 'state' || example(slot) !== 0))
      .map((slot) => {
        if (slot.type === 'state') return tables[slot.scope].states[example(slot)].name;
        return `${slot.name} = ${slot.type === 'bool' ? true : example(slot)}`;
      });
    return `  ${port < 0 ? 'node' : `ports[${port}]`}: ${items.join(', ')}`;
  });
}

/** `numberFor` gives undefined for a value that hangs on what was left in a register or in memory. */
export function describeFault(
  { fault, mismatch }: Goal,
  numberFor: (value: Value) => number | undefined = numberOf,
): string {
  if (!mismatch) return `  ${fault}`;
  const [actual, expected] = [mismatch.actual, mismatch.expected].map(numberFor);
  if (expected === undefined) return `  ${fault}`;
  return `  ${fault}: the code gives ${actual ?? 'no definite value'}, and the definition ${expected}`;
}
