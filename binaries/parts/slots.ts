/** The places that hold a controller's state, and unknowns to fill them. */
import type { Scope, Storage, ValueType } from '../../machines/language/syntax.js';
import { assign, rowOf, type State, type Subject } from '../../proofs/model/state.js';
import { choose, truth, unknown, WORD, type Term } from '../../proofs/smt/term.js';
import { isNumber, word } from '../../proofs/smt/words.js';

/** A variable, or a chart's state, of the node or of one port. */
export interface Slot {
  readonly name: string;
  readonly type: ValueType | 'state';
  readonly scope: Scope;
  readonly storage: Storage;
  /** -1 for the node. */
  readonly port: number;
}

export const range = (length: number): number[] => [...Array(length).keys()];

/** The node's slots, and those of these ports. */
export const slotsOf = ({ definition }: Subject, ports: readonly number[]): Slot[] =>
  [-1, ...ports].flatMap((port) => {
    const scope = port < 0 ? 'node' : 'port';
    const state = { name: 'state', type: 'state', scope, storage: 'register' } as const;
    const variables = definition.variables.filter((each) => each.scope === scope);
    return [state, ...variables].map(({ name, type, storage }): Slot => ({
      name,
      type,
      scope,
      storage,
      port,
    }));
  });

export const slotName = ({ name, port }: Slot): string =>
  `${port < 0 ? 'node' : `ports[${port}]`}.${name}`;

export const termAt = (state: State, { scope, port, name }: Slot): Term =>
  rowOf(state, scope, port)[name];

export const withTerms = (
  state: State,
  slots: readonly Slot[],
  termFor: (slot: Slot) => Term,
): State =>
  slots.reduce(
    (soFar, slot) => assign(soFar, slot.scope, slot.port, { [slot.name]: termFor(slot) }),
    state,
  );

export const stateOf = (subject: Subject, ports: number, termFor: (slot: Slot) => Term): State =>
  withTerms(
    { node: {}, ports: range(ports).map(() => ({})) },
    slotsOf(subject, range(ports)),
    termFor,
  );

/** A chart's state is the first whose flag is set, or else the last. So it is always a real one. */
function unknownsAt({ tables }: Subject, slot: Slot, moment: string): Term[] {
  const name = `${moment} ${slotName(slot)}`;
  if (slot.type !== 'state') return [unknown(slot.type === 'int' ? WORD : 'Bool', name)];
  return range(tables[slot.scope].states.length - 1).map((state) =>
    unknown('Bool', `${name} ${state}`),
  );
}

/** Whatever the slot may hold at a moment. */
export function anyAt(subject: Subject, slot: Slot, moment: string): Term {
  const unknowns = unknownsAt(subject, slot, moment);
  if (slot.type !== 'state') return unknowns[0];
  return unknowns.reduceRight(
    (later, flag, state) => choose(flag, word(state), later),
    word(unknowns.length),
  );
}

/** What each unknown of `anyAt` is, by its name, if the slot holds `actual`. */
export const bindings = (
  subject: Subject,
  slot: Slot,
  moment: string,
  actual: Term,
): [string, Term][] =>
  unknownsAt(subject, slot, moment).map(({ head }, state) => [
    head,
    slot.type === 'state' ? isNumber(actual, state) : actual,
  ]);

export const literalFor = ({ type }: Slot, number: number): Term =>
  type === 'bool' ? truth(number !== 0) : word(number);
