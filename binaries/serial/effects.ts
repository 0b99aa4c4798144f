/** What each of the serial machine's instructions computes. */
import type { Operation } from '../../codegen/serial/instructions.js';
import type { Value } from '../values/diagrams.js';
import { lazily, type Lazy } from '../values/lazy.js';
import type { Values } from '../values/values.js';

export type Register = 'a' | 'q' | 'flag' | 'count';

export const REGISTERS: readonly Register[] = ['a', 'q', 'flag', 'count'];

/** Gives the new values of the registers that change. `b` is the operand. */
export function effectOf(
  values: Values,
  op: Operation,
  { a, q, flag, b }: Readonly<Record<Register | 'b', Lazy>>,
  counterBits: number,
): Partial<Record<Register, Lazy>> {
  const now =
    (value: Value): Lazy =>
    () =>
      value;
  const isSet = (bits: Value): Value => values.not(values.apply('equal', bits, 0));
  const takingIn = (word: Lazy, bit: Lazy): Value =>
    values.apply('add', values.apply('sll', word(), 1), bit());
  const top = lazily(() => values.apply('slt', q(), 0));
  switch (op) {
    case 'load':
      return { a: b };
    case 'add':
    case 'subtract':
      return { a: now(values.apply(op === 'add' ? op : 'sub', a(), b())) };
    case 'atLeast':
      return { flag: now(values.not(values.apply('slt', a(), b()))) };
    case 'above':
      return { flag: now(values.apply('slt', b(), a())) };
    case 'any':
      return { flag: now(isSet(values.apply('and', a(), b()))) };
    case 'test':
      return { flag: now(isSet(values.apply('and', b(), 1))) };
    case 'queue':
      return { q: a };
    case 'shift':
    case 'double':
      return {
        a: now(takingIn(a, op === 'shift' ? top : now(values.no))),
        q: lazily(() => takingIn(q, flag)),
        flag: top,
      };
    case 'halve':
      return { a: now(values.apply('sra', a(), 1)) };
    case 'wrap':
      return {
        a: now(values.apply('sra', values.apply('sll', a(), 32 - counterBits), 32 - counterBits)),
      };
    case 'count':
      return { count: b };
    default:
      return {};
  }
}
