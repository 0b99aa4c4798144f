/** Collects what must be true for one part of a program to be right, and then decides it. */
import type { Solver } from '../../proofs/smt/solver.js';
import type { Term } from '../../proofs/smt/term.js';
import { findCase, isRuledOut, type Case } from '../values/decide.js';
import type { Value } from '../values/diagrams.js';
import { termReader } from '../values/from-terms.js';
import { differInside } from '../values/inside.js';
import { Values } from '../values/values.js';
import type { Slot } from './slots.js';

export interface Goal {
  /** What would be wrong, as the end of a sentence. */
  readonly fault: string;
  /** The condition that it is. */
  readonly when: Value;
  /** One that follows from it, and is easier to rule out. */
  readonly wider?: Value;
  /** Where a value may be wrong. It has a slot if it is one that the part leaves behind. */
  readonly mismatch?: { readonly actual: Value; readonly expected: Value; readonly slot?: Slot };
}

export interface Failure {
  readonly goal: Goal;
  readonly found: Case;
}

export class Ledger {
  readonly values = new Values();
  readonly read: (term: Term) => Value = termReader(this.values);
  /** Those that are left for the solver. Most are settled by their form. */
  readonly goals: Goal[] = [];

  forbid(fault: string, when: Value, more?: Pick<Goal, 'wider' | 'mismatch'>): void {
    if (when === this.values.no) return;
    // One question will do for all the places where the same thing may be wrong.
    const at = more ? -1 : this.goals.findIndex((goal) => goal.fault === fault);
    if (at < 0) this.goals.push({ fault, when, ...more });
    else this.goals[at] = { fault, when: this.values.either(this.goals[at].when, when) };
  }

  /** `what` is as it should be, wherever `path` holds. */
  expect(what: string, path: Value, actual: Value, expected: Value, slot?: Slot): void {
    if (actual === expected) return;
    const { values } = this;
    const [one, other] = [actual, expected].map((each) => values.restrict(each, path));
    const when = values.both(path, values.differ(one, other));
    const inside = values.both(path, differInside(values, one, other));
    const wider = inside === when ? undefined : inside;
    this.forbid(`${what} is wrong`, when, { wider, mismatch: { actual, expected, slot } });
  }

  /** The first goal that can fail while the premises hold. */
  decide(solver: Solver, premises: readonly Term[]): Failure | undefined {
    const given = (): Value[] => premises.map(this.read);
    const asked = new Set<Value>();
    for (const goal of this.goals) {
      if (asked.has(goal.when)) continue;
      asked.add(goal.when);
      if (goal.wider && isRuledOut(solver, goal.wider, given)) continue;
      const found = findCase(solver, goal.when, given);
      if (found) return { goal, found };
    }
    return undefined;
  }
}
