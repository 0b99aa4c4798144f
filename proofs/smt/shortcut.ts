import { overIntegers } from './integers.js';
import { abstract, type Abstraction } from './products.js';
import type { Answer, Logic, Solver } from './solver.js';
import { all, same, truth, unknownsOf, WORD, type Term } from './term.js';
import { equal } from './words.js';

/** An easier question to ask first. */
export interface Shortcut extends Partial<Abstraction> {
  /** Rounding is slow to decide bit by bit. The integers are sound only if nothing overflows. */
  readonly integers?: boolean;
}

/** It can be true wherever the formula is, and perhaps elsewhere. */
export function ease(
  formula: Term,
  { forgotten = [], factors = [], integers = false }: Shortcut,
): [Term, Logic] {
  const linear = abstract(formula, { forgotten, factors });
  return integers ? [overIntegers(linear), 'numbers'] : [linear, 'words'];
}

/**
 * Answers for a formula over words, if the shortcut can settle it. That has cases which the formula
 * does not, so one found there counts only once it has been replayed.
 */
export function checkByShortcut(
  solver: Solver,
  formula: Term,
  shortcut: Shortcut,
): Answer | undefined {
  const [easier, logic] = ease(formula, shortcut);
  const answer = solver.check(easier, logic);
  if (answer.kind !== 'sat') return answer.kind === 'unsat' ? answer : undefined;

  const chosen = unknownsOf(easier);
  const values = answer.valuesOf(chosen);
  const replay = chosen.map((term, at) =>
    term.sort === 'Bool'
      ? same(term, truth(values[at] === 1))
      : equal({ ...term, sort: WORD }, values[at]),
  );
  const replayed = solver.check(all(formula, ...replay), 'words');
  return replayed.kind === 'sat' ? replayed : undefined;
}
