/** Replaces what is slow to decide bit by bit with unknowns. Knowing less only adds cases. */
import { forget, rewrite } from './rewrite.js';
import { all, any, implies, isLiteral, not, unknown, WORD, type Term } from './term.js';
import { equal, within } from './words.js';

/** Limits on the sizes of a product's left and right factors. */
export type Factors = readonly [left: number, right: number];

export interface Abstraction {
  /** Nothing is known of these terms but what the formula says. */
  readonly forgotten: readonly Term[];
  /** Sizes at which a product is worth bounding. Each group gives one bound. */
  readonly factors: readonly (readonly Factors[])[];
}

interface Product {
  readonly operands: readonly Term[];
  readonly value: Term;
  readonly overflows: Term;
}

/** True wherever `formula` is. Products that are spelt alike become one unknown, unless by a constant. */
export function abstract(formula: Term, { forgotten, factors }: Abstraction): Term {
  const products = new Map<string, Product>();

  const linear = rewrite(forget(formula, forgotten), (term, operandsKey) => {
    const { head, operands } = term;
    if (['bvmul', 'bvsmulo'].includes(head) && !isLiteral(operands[1])) {
      const product = products.get(operandsKey) ?? {
        operands,
        value: unknown(WORD, `product${operandsKey}`),
        overflows: unknown('Bool', `overflow${operandsKey}`),
      };
      products.set(operandsKey, product);
      return head === 'bvmul' ? product.value : product.overflows;
    }
    return term;
  });
  const list = [...products.values()];
  return all(linear, ...list.map(zeroes), ...factors.flatMap((group) => bounds(list, group)));
}

const covers = (wide: Factors, narrow: Factors): boolean =>
  wide.every((limit, at) => limit >= narrow[at]);

const zeroes = ({ operands: [left, right], value, overflows }: Product): Term =>
  implies(any(equal(left, 0), equal(right, 0)), all(equal(value, 0), not(overflows)));

/** Small factors give a small product. */
function bounds(products: readonly Product[], factors: readonly Factors[]): Term[] {
  const fitting = factors
    .filter(([one, other]) => one >= 0 && other >= 0 && one * other < 2 ** 31)
    .filter((pair, at, list) => !list.slice(at + 1).some((later) => covers(later, pair)));
  const largest = Math.max(0, ...fitting.map(([one, other]) => one * other));
  return products.map(({ operands: [left, right], value, overflows }) =>
    implies(
      any(...fitting.map(([one, other]) => all(within(left, one), within(right, other)))),
      all(within(value, largest), not(overflows)),
    ),
  );
}
