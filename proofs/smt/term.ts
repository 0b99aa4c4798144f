/** SMT-LIB terms as a graph: a term that is used twice is printed once. */

export type Sort = 'Bool' | 'Int' | 'Real' | '(_ BitVec 32)';

export interface Term {
  readonly sort: Sort;
  /** An operator, a literal, or the name of an unknown. */
  readonly head: string;
  readonly operands: readonly Term[];
  readonly isUnknown?: true;
}

export const WORD: Sort = '(_ BitVec 32)';

export const apply = (sort: Sort, head: string, ...operands: Term[]): Term => ({
  sort,
  head,
  operands,
});

/** A value for the solver to choose. Two with one name are the same. */
export const unknown = (sort: Sort, name: string): Term => ({
  ...apply(sort, `|${name}|`),
  isUnknown: true,
});

export const isLiteral = (term: Term): boolean => term.operands.length === 0 && !term.isUnknown;

export const TRUE: Term = apply('Bool', 'true');
export const FALSE: Term = apply('Bool', 'false');
export const truth = (value: boolean): Term => (value ? TRUE : FALSE);

export function not(term: Term): Term {
  if (term === TRUE || term === FALSE) return truth(term === FALSE);
  return apply('Bool', 'not', term);
}

const connective =
  (head: string, neutral: Term) =>
  (...terms: Term[]): Term => {
    if (terms.includes(not(neutral))) return not(neutral);
    const rest = terms.filter((term) => term !== neutral);
    return rest.length > 1 ? apply('Bool', head, ...rest) : (rest[0] ?? neutral);
  };

export const all: (...terms: Term[]) => Term = connective('and', TRUE);
export const any: (...terms: Term[]) => Term = connective('or', FALSE);
export const implies = (premise: Term, conclusion: Term): Term => any(not(premise), conclusion);

export function choose(condition: Term, then: Term, otherwise: Term): Term {
  if (condition === TRUE || then === otherwise) return then;
  return condition === FALSE ? otherwise : apply(then.sort, 'ite', condition, then, otherwise);
}

export const same = (left: Term, right: Term): Term =>
  left === right ? TRUE : apply('Bool', '=', left, right);

export function unknownsOf(formula: Term): Term[] {
  const terms = new Set([formula]);
  for (const { operands } of terms) operands.forEach((operand) => terms.add(operand));
  return [...terms].filter(({ isUnknown }) => isUnknown);
}
