/** Sums modulo 2^32 have one form, however they were grouped, and whether by shifts or products. */
import type { Diagrams, Value } from './diagrams.js';

/** Σ factor × leaf */
export function sum(values: Diagrams, ...terms: (readonly [factor: number, leaf: Value])[]): Value {
  let constant = 0;
  const factors = new Map<Value, number>();
  const count = (part: Value, factor: number): void =>
    void factors.set(part, ((factors.get(part) ?? 0) + factor) | 0);
  for (const [factor, leaf] of terms) {
    if (leaf.op !== 'sum') {
      count(leaf, factor);
      continue;
    }
    constant = (constant + Math.imul(factor, leaf.numbers[0])) | 0;
    leaf.operands.forEach((part, at) => count(part, Math.imul(factor, leaf.numbers[at + 1])));
  }
  const kept = [...factors].filter(([, factor]) => factor !== 0).sort(([a], [b]) => a.id - b.id);
  if (constant === 0 && kept.length === 1 && kept[0][1] === 1) return kept[0][0];
  const parts = kept.map(([part]) => part);
  return values.make('sum', parts, [constant, ...kept.map(([, factor]) => factor)]);
}

/** A leaf as what varies in it, and a constant. */
export function split(values: Diagrams, leaf: Value): [varying: Value, constant: number] {
  const constant = leaf.op === 'sum' ? leaf.numbers[0] : 0;
  return [sum(values, [1, leaf], [-constant, values.yes]), constant];
}

/** A leaf as a factor times something else. The factor is 1 unless the leaf is a plain multiple. */
export const asMultiple = (leaf: Value): [factor: number, of: Value] =>
  leaf.op === 'sum' && leaf.operands.length === 1 && leaf.numbers[0] === 0
    ? [leaf.numbers[1], leaf.operands[0]]
    : [1, leaf];

const withNumbers = (
  values: Diagrams,
  { operands, numbers }: Value,
  change: (number: number) => number,
): Value =>
  sum(values, ...[values.yes, ...operands].map((part, at) => [change(numbers[at]), part] as const));

/** What gives this leaf when it is shifted up by `bits`, if that is plain to see. */
export const shiftedDown = (values: Diagrams, leaf: Value, bits: number): Value | undefined =>
  leaf.op === 'sum' && leaf.numbers.every((number) => number % 2 ** bits === 0)
    ? withNumbers(values, leaf, (number) => number >> bits)
    : undefined;

/** A leaf with the same low `bits`, whose factors are as small as they can be. */
export const lowPart = (values: Diagrams, leaf: Value, bits: number): Value =>
  leaf.op === 'sum'
    ? withNumbers(values, leaf, (number) => (number << (32 - bits)) >> (32 - bits))
    : leaf;
