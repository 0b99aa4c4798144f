/** Comparisons of leaves, each brought to one form. They wrap as words do. */
import { numberOf, type Diagrams, type Value } from './diagrams.js';
import { MOST_NEGATIVE, MOST_POSITIVE } from './operators.js';
import { split, sum } from './sums.js';

/** A constant is always on the right. */
export function less(values: Diagrams, a: Value, b: Value): Value {
  const [left, right] = [numberOf(a), numberOf(b)];
  if (left !== undefined && right !== undefined) return values.constant(Number(left < right));
  if (a === b || right === MOST_NEGATIVE || left === MOST_POSITIVE) return values.no;
  if (left !== undefined) return values.not(less(values, b, values.constant(left + 1)));
  return values.holds(values.make('slt', [a, b]));
}

export function equal(values: Diagrams, a: Value, b: Value): Value {
  const [gap, offset] = split(values, sum(values, [1, a], [-1, b]));
  if (gap === values.no) return values.constant(Number(offset === 0));
  const [one, other] = gap.operands;
  if (offset === 0 && gap.op === 'xor') return equal(values, one, other);
  if (offset === 0 && gap.op === 'or') {
    return values.both(equal(values, one, values.no), equal(values, other, values.no));
  }
  const sign = gap.op === 'sum' && gap.numbers[1] < 0 ? -1 : 1;
  const sides = [sum(values, [sign, gap]), values.constant(-sign * offset)];
  return values.holds(values.make('equal', sides));
}

/** A compiler tests both ends of a range with one of these. Here it becomes the two tests again. */
export function lessUnsigned(values: Diagrams, a: Value, b: Value): Value {
  const [left, right] = [numberOf(a), numberOf(b)];
  if (a === b || right === 0 || left === -1) return values.no;
  if (left !== undefined) return values.not(lessUnsigned(values, b, values.constant(left + 1)));
  if (right === undefined) return values.holds(values.make('sltu', [a, b]));
  if (right === 1) return equal(values, a, values.no);

  const [varying, offset] = split(values, a);
  const [from, until] = [-offset | 0, (right - offset) | 0];
  const atLeast = values.not(less(values, varying, values.constant(from)));
  const below = less(values, varying, values.constant(until));
  return from < until ? values.both(atLeast, below) : values.either(atLeast, below);
}
