import type { Answer, Solver } from './solver.js';
import { all, apply, same, truth, unknown, WORD, type Term } from './term.js';
import { equal } from './words.js';

interface Restatement {
  readonly formula: Term;
  /** The unknowns that it kept, each with its counterpart. */
  readonly unknowns: ReadonlyMap<Term, Term>;
}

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
 * that is `forgotten`, or that has no counterpart there, becomes an unknown: that only adds cases.
 */
function overIntegers(formula: Term, forgotten: readonly Term[]): Restatement {
  const done = new Map(forgotten.map((term, at) => [term, unknown('Int', `forgotten${at}`)]));

  const translate = (term: Term): Term => {
    const { head, operands } = term;
    const sort = term.sort === WORD ? 'Int' : term.sort;
    if (operands.length === 0) return { ...term, sort };
    if (head === 'bvashr' && operands[1].operands.length === 0 && !operands[1].isUnknown) {
      const divisor = apply(sort, String(2 ** Number(operands[1].head)));
      return apply(sort, 'div', restate(operands[0]), divisor);
    }
    const operator = head.startsWith('bv') ? operators[head] : head;
    if (operator === undefined) return unknown(sort, `opaque${done.size}`);
    return apply(sort, operator, ...operands.map(restate));
  };

  const restate = (term: Term): Term => {
    const restated = done.get(term) ?? translate(term);
    done.set(term, restated);
    return restated;
  };
  const restated = restate(formula);
  return { formula: restated, unknowns: new Map([...done].filter(([term]) => term.isUnknown)) };
}

/**
 * Answers for a formula over words, if the integers can settle it. They have cases that words do
 * not, so one found there counts only once it has been replayed over words.
 */
export function checkOverIntegers(
  solver: Solver,
  formula: Term,
  forgotten: readonly Term[],
): Answer | undefined {
  const restated = overIntegers(formula, forgotten);
  const answer = solver.check(restated.formula, 'numbers');
  if (answer.kind !== 'sat') return answer.kind === 'unsat' ? answer : undefined;

  const values = answer.valuesOf([...restated.unknowns.values()]);
  const replay = [...restated.unknowns.keys()].map((term, at) =>
    term.sort === WORD ? equal(term, values[at]) : same(term, truth(values[at] === 1)),
  );
  const replayed = solver.check(all(formula, ...replay), 'words');
  return replayed.kind === 'sat' ? replayed : undefined;
}
