/**
 * Two long formulas are often alike but for one small part, where a compiler has used what it knew.
 * If those parts are equal, so are the formulas, and the solver need not see the rest.
 */
import { equal } from './comparisons.js';
import type { Value } from './diagrams.js';
import { isUnknown, partsOf } from './evaluate.js';
import type { Values } from './values.js';

type Pair = readonly [Value, Value];

const factorOf = ({ op, operands, numbers }: Value, part: Value): number =>
  op === 'sum' ? numbers[operands.indexOf(part) + 1] : 1;

const unknownsOf = (value: Value): string =>
  partsOf(value)
    .filter(isUnknown)
    .map(({ id }) => id)
    .sort()
    .join();

/** The operands of each that stand in the same places. Undefined if the two are not alike. */
function pairUp(a: Value, b: Value): Pair[] | undefined {
  const [count, unordered] = [a.operands.length, /^(sum|mul|min|max|and|or|xor)$/.test(a.op)];
  if (a.op !== b.op || count === 0 || count !== b.operands.length) return undefined;
  if (!unordered) return a.operands.map((part, at) => [part, b.operands[at]]);
  if (a.numbers[0] !== b.numbers[0]) return undefined;

  const likenesses: ((one: Value, other: Value) => boolean)[] = [
    (one, other) => one === other,
    (one, other) => one.op === other.op && unknownsOf(one) === unknownsOf(other),
    () => true,
  ];
  const [ones, others, pairs] = [new Set(a.operands), new Set(b.operands), [] as Pair[]];
  for (const alike of likenesses) {
    for (const one of ones) {
      const other = [...others].find(
        (each) => factorOf(a, one) === factorOf(b, each) && alike(one, each),
      );
      if (other && ones.delete(one) && others.delete(other)) pairs.push([one, other]);
    }
  }
  return pairs.length === count ? pairs : undefined;
}

/** A condition that holds wherever the two differ, and perhaps elsewhere. */
export const differInside = (values: Values, a: Value, b: Value): Value =>
  values.combine('inside', a, b, (one, other) => {
    if (one === other) return values.no;
    const inner = pairUp(one, other)?.map((pair) => differInside(values, ...pair));
    return inner?.reduce(values.either) ?? values.not(equal(values, one, other));
  });
