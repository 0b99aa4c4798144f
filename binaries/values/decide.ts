/** Asks the solver whether a condition can hold, with the easiest questions first. */
import type { Solver } from '../../proofs/smt/solver.js';
import { all, implies, same, unknown, WORD, type Term } from '../../proofs/smt/term.js';
import { numberOf, Undecided, type Value } from './diagrams.js';
import { evaluator, isUnknown, partsOf } from './evaluate.js';
import { TermWriter, unknownFor } from './to-terms.js';

/** What each value comes to in one case. */
export type Case = (value: Value) => number;

/** Products and quotients are slow to decide bit by bit. */
const isHard = ({ op, operands }: Value): boolean =>
  /^(mul|div|rem)/.test(op) || (op === 'spills' && numberOf(operands[1]) === undefined);

/** All that is said of a hard operation is that equal operands give equal results. */
function withUnknownProducts(conditions: readonly Value[]): Term {
  const calls: { op: string; operands: readonly Term[]; result: Term }[] = [];
  const writer = new TermWriter((value, operands) => {
    if (!isHard(value)) return undefined;
    const result = unknown(value.op === 'spills' ? 'Bool' : WORD, `${value.op}${value.id}`);
    calls.push({ op: value.op, operands, result });
    return result;
  });
  const formulas = conditions.map((each) => writer.condition(each));
  const congruence = calls.flatMap(({ op, operands: [a, b], result }, at) =>
    calls
      .slice(0, at)
      .filter((other) => other.op === op && op !== 'spills')
      .flatMap(({ operands: [c, d], result: other }) =>
        [all(same(a, c), same(b, d)), ...(op === 'mul' ? [all(same(a, d), same(b, c))] : [])].map(
          (alike) => implies(alike, same(result, other)),
        ),
      ),
  );
  return all(...formulas, ...congruence);
}

function exactly(conditions: readonly Value[]): Term {
  const writer = new TermWriter();
  return all(...conditions.map((each) => writer.condition(each)));
}

/**
 * A case in which `wanted` holds and so do all the `premises`, or undefined if there is none. A
 * premise joins the question only once a case has broken it. Whatever the solver finds is worked
 * out again here, with real products, before it counts.
 */
export function findCase(solver: Solver, wanted: Value, premises: () => Value[]): Case | undefined {
  const asked = [wanted];
  for (let print = withUnknownProducts; ;) {
    const answer = solver.check(print(asked), 'words');
    if (answer.kind === 'unsat') return undefined;
    if (answer.kind === 'unknown') throw new Undecided('the solver gave up');

    const unknowns = partsOf(...asked).filter(isUnknown);
    const numbers = answer.valuesOf(unknowns.map(unknownFor));
    const found = evaluator((each) => numbers[unknowns.indexOf(each)] ?? 0);
    const broken = [wanted, ...premises()].filter((each) => found(each) === 0);
    if (broken.length === 0) return found;

    const news = broken.filter((each) => !asked.includes(each));
    if (news.length === 0 && print === exactly) throw new Error('The solver gave a false case.');
    if (news.length === 0) print = exactly;
    asked.push(...news);
  }
}

/** False if there is such a case, or if that cannot be decided. */
export function isRuledOut(...question: Parameters<typeof findCase>): boolean {
  try {
    return findCase(...question) === undefined;
  } catch (error) {
    if (error instanceof Undecided) return false;
    throw error;
  }
}
