/** Signed 32-bit arithmetic. Every operation wraps, as the hardware's would. */
import { all, apply, choose, isLiteral, same, TRUE, truth, WORD, type Term } from './term.js';

type Operand = Term | number;
type Binary = (left: Operand, right: Operand) => Term;

export const word = (value: Operand): Term =>
  typeof value === 'number' ? apply(WORD, String(value | 0)) : value;

const operation =
  (head: string, sort = WORD): Binary =>
  (left, right) =>
    apply(sort, head, word(left), word(right));

export const plus: Binary = operation('bvadd');
/** A limit's negative is spelt as a literal, so that equal clamps are one term. */
export const minus: Binary = (left, right) => {
  const [one, other] = [word(left), word(right)];
  return isLiteral(one) && isLiteral(other)
    ? word(Number(one.head) - Number(other.head))
    : operation('bvsub')(one, other);
};
export const times: Binary = operation('bvmul');
export const quotient: Binary = operation('bvsdiv');
export const remainder: Binary = operation('bvsrem');
export const shiftedLeft: Binary = operation('bvshl');
export const shiftedRight: Binary = operation('bvashr');
export const lowBits: Binary = (value, bits) => {
  const count = word(bits);
  const mask = isLiteral(count) ? 2 ** Number(count.head) - 1 : minus(shiftedLeft(1, count), 1);
  return operation('bvand')(value, mask);
};
export const below: Binary = operation('bvslt', 'Bool');
export const atMost: Binary = operation('bvsle', 'Bool');

export const equal: Binary = (left, right) => same(word(left), word(right));
export const least: Binary = (left, right) => choose(atMost(left, right), word(left), word(right));
export const most: Binary = (left, right) => choose(atMost(left, right), word(right), word(left));

export const between = (low: Operand, value: Operand, high: Operand): Term =>
  all(atMost(low, value), atMost(value, high));

/** Every word is within a limit of 2^31 or more. */
export const within = (value: Term, limit: number): Term =>
  limit < 2 ** 31 ? between(-limit, value, limit) : TRUE;

export const clamped = (value: Term, limit: Operand): Term =>
  most(least(value, limit), typeof limit === 'number' ? -limit : minus(0, limit));

/** An index that is outside the table gives its first entry. */
export const entryAt = (table: readonly number[], index: Term): Term =>
  table.map(word).reduce((earlier, entry, at) => choose(isNumber(index, at), entry, earlier));

const extended = (value: Term, bits: number): Term =>
  bits === 32 ? value : shiftedRight(shiftedLeft(value, 32 - bits), 32 - bits);

/** The operands of each wrapped difference. */
const differences = new WeakMap<Term, readonly [Term, Term]>();

/** `left − right` in a counter's width, with the sign extended. Bits cancel a − (a − b) slowly. */
export function wrappedDifference(left: Term, right: Term, bits: number): Term {
  const done = new Map<Term, Term | undefined>();
  const plain = (term: Term): Term => {
    const difference = extended(minus(left, term), bits);
    differences.set(difference, [left, term]);
    return difference;
  };
  const cancelled = (term: Term): Term | undefined => {
    if (done.has(term)) return done.get(term);
    const [from, taken] = differences.get(term) ?? [];
    let result = from === left && taken ? extended(taken, bits) : undefined;
    if (term.head === 'ite') {
      const [condition, then, otherwise] = term.operands;
      const [one, other] = [cancelled(then), cancelled(otherwise)];
      if (one ?? other) result = choose(condition, one ?? plain(then), other ?? plain(otherwise));
    }
    done.set(term, result);
    return result;
  };
  return cancelled(right) ?? plain(right);
}

/** `after − before`, with `before` cancelled where `after` was built on it. Bits do that slowly. */
export function change(before: Term, after: Term): Term {
  const { head, operands } = after;
  if (after === before) return word(0);
  if (head === 'ite') {
    return choose(operands[0], change(before, operands[1]), change(before, operands[2]));
  }
  if (head !== 'bvadd' && head !== 'bvsub') return minus(after, before);
  return apply(WORD, head, change(before, operands[0]), operands[1]);
}

const tests = new WeakMap<Term, Term[]>();

/** `equal`, for a word that is chosen among constants. It needs one bit for each choice, not 32. */
export function isNumber(term: Term, value: number): Term {
  if (isLiteral(term)) return truth(Number(term.head) === value);
  if (!tests.has(term)) tests.set(term, []);
  const [condition, then, otherwise] = term.operands;
  return ((tests.get(term) ?? [])[value] ??=
    term.head === 'ite'
      ? choose(condition, isNumber(then, value), isNumber(otherwise, value))
      : equal(term, value));
}
