import { all, apply, isLiteral, not, unknown, WORD, type Term } from './term.js';

/** These mean the same on integers as on words, wherever nothing overflows. */
const operators: Readonly<Partial<Record<string, string>>> = {
  bvadd: '+',
  bvsub: '-',
  bvmul: '*',
  // The datapath divides nothing negative, and a remainder is only ever compared with 0.
  bvsdiv: 'div',
  bvsrem: 'mod',
  bvslt: '<',
  bvsle: '<=',
};

/** The first operation of a poll to overflow still has its true operands, so these find it. */
const overflows: Readonly<Partial<Record<string, string>>> = {
  bvsaddo: '+',
  bvssubo: '-',
  bvsmulo: '*',
};

const integer = (value: number): Term => apply('Int', String(value));
const fits = (value: Term): Term =>
  apply('Bool', '<=', integer(-(2 ** 31)), value, integer(2 ** 31 - 1));

/**
 * Restates a formula over unbounded integers, where sums and rounding are easy to decide. A term
 * that has no counterpart there becomes an unknown word: that only adds cases.
 */
export function overIntegers(formula: Term): Term {
  const done = new Map<Term, Term>();
  const unknowns: Term[] = [];
  const noted = (term: Term): Term => (unknowns.push(term), term);

  const translate = (term: Term): Term => {
    const { head, operands } = term;
    const sort = term.sort === WORD ? 'Int' : term.sort;
    if (isLiteral(term)) return { ...term, sort };
    if (term.isUnknown) return noted({ ...term, sort });
    const constant =
      operands.length === 2 && isLiteral(operands[1]) ? Number(operands[1].head) : -1;
    if (head === 'bvashr' && constant >= 0) {
      return apply(sort, 'div', restate(operands[0]), integer(2 ** constant));
    }
    if (head === 'bvand' && constant >= 0 && (constant & (constant + 1)) === 0) {
      return apply(sort, 'mod', restate(operands[0]), integer(constant + 1));
    }
    const exact = overflows[head];
    if (exact) return not(fits(apply('Int', exact, ...operands.map(restate))));
    const operator = head.startsWith('bv') ? operators[head] : head;
    if (operator === undefined) return noted(unknown(sort, `opaque${unknowns.length}`));
    return apply(sort, operator, ...operands.map(restate));
  };

  const restate = (term: Term): Term => {
    const restated = done.get(term) ?? translate(term);
    done.set(term, restated);
    return restated;
  };
  const restated = restate(formula);
  return all(restated, ...unknowns.filter(({ sort }) => sort === 'Int').map(fits));
}
