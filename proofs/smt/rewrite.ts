import { unknown, type Term } from './term.js';

/** Puts an unknown in the place of each of the terms. */
export function forget(formula: Term, terms: readonly Term[]): Term {
  const done = new Map(terms.map((term, at) => [term, unknown(term.sort, `forgotten${at}`)]));
  const restate = (term: Term): Term => {
    const restated = done.get(term) ?? { ...term, operands: term.operands.map(restate) };
    done.set(term, restated);
    return restated;
  };
  return restate(formula);
}

/**
 * Rebuilds a formula from its leaves up. Terms that are spelt alike become one, and `replace` sees
 * it once, with a key that is the same for the same operands.
 */
export function rewrite(formula: Term, replace: (term: Term, operandsKey: string) => Term): Term {
  const done = new Map<Term, Term>();
  const spellings = new Map<string, Term>();
  const numbers = new Map<Term, number>();
  const restate = (term: Term): Term => {
    const known = done.get(term);
    if (known) return known;
    const operands = term.operands.map(restate);
    const operandsKey = operands.map((operand) => numbers.get(operand)).join();
    const spelling = `${term.sort} ${term.head} ${operandsKey}`;
    const restated = spellings.get(spelling) ?? replace({ ...term, operands }, operandsKey);
    if (!numbers.has(restated)) numbers.set(restated, numbers.size);
    spellings.set(spelling, restated);
    done.set(term, restated);
    return restated;
  };
  return restate(formula);
}
