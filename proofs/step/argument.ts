/** The form of every proof by the solver, and how one is checked. */
import { checkByShortcut, ease, type Shortcut } from '../smt/shortcut.js';
import type { Logic, Solver, Valuation } from '../smt/solver.js';
import { all, not, TRUE, type Term } from '../smt/term.js';

export interface Goal {
  /** What must be true, in words. */
  readonly text: string;
  readonly holds: Term;
  /** Values to show if it fails. */
  readonly shown?: Readonly<Record<string, Term>>;
}

/** Whenever `given` is true, so is every goal. */
export interface Argument {
  readonly given: Term;
  readonly goals: readonly Goal[];
  /** Cases that `given` must leave possible, or the proof would say nothing about them. */
  readonly covers?: Readonly<Record<string, Term>>;
  /** `words`, unless it is about real numbers. */
  readonly logic?: Logic;
  readonly shortcut?: Shortcut;
  /** Lines that set the scene of a counterexample. */
  readonly explain?: (valuesOf: Valuation) => string[];
}

export const goals = (named: Readonly<Record<string, Term>>, shown?: Goal['shown']): Goal[] =>
  Object.entries(named).map(([text, holds]) => ({ text, holds, shown }));

export const allOf = (list: readonly Goal[]): Term => all(...list.map(({ holds }) => holds));

/** Lines that show where the first of the arguments to fail does so. With none, all are proved. */
export function refute(solver: Solver, ...list: readonly Argument[]): string[] {
  for (const argument of list) {
    const lines = refuteOne(solver, argument);
    if (lines.length > 0) return lines;
  }
  return [];
}

function refuteOne(solver: Solver, argument: Argument): string[] {
  const { given, logic = 'words', covers = { 'its premises hold': TRUE } } = argument;
  const undecided = (reason: string): string[] => [`The solver could not decide it: ${reason}.`];
  const failure = all(given, not(allOf(argument.goals)));

  const { shortcut } = argument;
  const answer =
    (shortcut && checkByShortcut(solver, failure, shortcut)) ?? solver.check(failure, logic);
  if (answer.kind === 'unknown') return undecided(answer.reason);
  if (answer.kind === 'sat') return describe(argument, answer.valuesOf);

  for (const [text, possible] of Object.entries(covers)) {
    const wanted = all(given, possible);
    const witness = shortcut
      ? solver.check(...ease(wanted, shortcut))
      : solver.check(wanted, logic);
    if (witness.kind === 'unknown') return undecided(witness.reason);
    if (witness.kind === 'unsat') return [`The proof is empty: there is no case in which ${text}.`];
  }
  return [];
}

function describe({ goals: list, explain }: Argument, valuesOf: Valuation): string[] {
  const { text, shown = {} } = list[valuesOf(list.map(({ holds }) => holds)).indexOf(0)];
  const values = valuesOf(Object.values(shown));
  return [
    `Not always true: ${text}.`,
    ...Object.keys(shown).map((name, at) => `${name} = ${Number(values[at].toPrecision(12))}`),
    ...(explain?.(valuesOf) ?? []),
  ];
}
