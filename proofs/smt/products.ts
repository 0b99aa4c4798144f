/** Replaces what is slow to decide bit by bit with unknowns. Knowing less only adds cases. */
import { all, any, implies, isLiteral, not, same, unknown, WORD, type Term } from './term.js';
import { equal, within } from './words.js';

/** Limits on the sizes of a product's left and right factors. */
export type Factors = readonly [left: number, right: number];

export interface Abstraction {
  /** Nothing is known of these terms but what the formula says. */
  readonly forgotten: readonly Term[];
  /** Sizes at which a product of two variables is worth bounding. */
  readonly factors: readonly Factors[];
}

interface Product {
  readonly operands: readonly Term[];
  readonly value: Term;
  readonly overflows: Term;
}

/** True wherever `formula` is, and with no product of two variables. */
export function abstract(formula: Term, { forgotten, factors }: Abstraction): Term {
  const done = new Map(forgotten.map((term, at) => [term, unknown(term.sort, `forgotten${at}`)]));
  const numbers = new Map<Term, number>();
  const spellings = new Map<string, Term>();
  const products = new Map<string, Product>();

  const rebuild = (term: Term): Term => {
    const operands = term.operands.map(restate);
    const pair = operands.map((each) => numbers.get(each)).join();
    if (['bvmul', 'bvsmulo'].includes(term.head) && !operands.some(isLiteral)) {
      const [value, overflows] = [unknown(WORD, `product${pair}`), unknown('Bool', `over${pair}`)];
      products.set(pair, { operands, value, overflows });
      return term.head === 'bvmul' ? value : overflows;
    }
    return { ...term, operands };
  };

  // Terms that are spelt alike become one, so most equal products need no argument.
  const restate = (term: Term): Term => {
    const known = done.get(term);
    if (known && numbers.has(known)) return known;
    const built = known ?? rebuild(term);
    const spelling = [
      built.sort,
      built.head,
      ...built.operands.map((it) => numbers.get(it)),
    ].join();
    const restated = spellings.get(spelling) ?? built;
    if (restated === built) numbers.set(built, numbers.size);
    spellings.set(spelling, restated);
    done.set(term, restated);
    return restated;
  };
  return all(restate(formula), ...factsOf([...products.values()], factors));
}

/** A factor of 0 gives 0, equal factors give equal products, and small ones give a small one. */
function factsOf(products: readonly Product[], factors: readonly Factors[]): Term[] {
  const fitting = factors.filter(([one, other]) => one >= 0 && other >= 0 && one * other < 2 ** 31);
  const largest = Math.max(0, ...fitting.map(([one, other]) => one * other));
  return products.flatMap(({ operands: [left, right], value, overflows }, at) => [
    implies(any(equal(left, 0), equal(right, 0)), all(equal(value, 0), not(overflows))),
    ...products
      .slice(0, at)
      .map(({ operands, value: other }) =>
        implies(all(same(left, operands[0]), same(right, operands[1])), same(value, other)),
      ),
    implies(
      any(...fitting.map(([one, other]) => all(within(left, one), within(right, other)))),
      all(within(value, largest), not(overflows)),
    ),
  ]);
}
