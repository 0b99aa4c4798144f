import { apply, isLiteral, unknown, WORD, type Term } from './term.js';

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

/**
 * Restates a formula over unbounded integers, where rounding to a multiple is easy to decide. A term
 * that has no counterpart there becomes an unknown: that only adds cases.
 */
export function overIntegers(formula: Term): Term {
  const done = new Map<Term, Term>();
  let opaque = 0;

  const translate = (term: Term): Term => {
    const { head, operands } = term;
    const sort = term.sort === WORD ? 'Int' : term.sort;
    if (operands.length === 0) return { ...term, sort };
    if (head === 'bvashr' && isLiteral(operands[1])) {
      const divisor = apply(sort, String(2 ** Number(operands[1].head)));
      return apply(sort, 'div', restate(operands[0]), divisor);
    }
    const operator = head.startsWith('bv') ? operators[head] : head;
    if (operator === undefined) return unknown(sort, `opaque${opaque++}`);
    return apply(sort, operator, ...operands.map(restate));
  };

  const restate = (term: Term): Term => {
    const restated = done.get(term) ?? translate(term);
    done.set(term, restated);
    return restated;
  };
  return restate(formula);
}
