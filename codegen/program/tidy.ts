/** Rewrites that change how the code reads, and not what it does. Linters ask for both. */
import { and, not, or, when } from '../../machines/language/build.js';
import { same } from '../../machines/language/idioms.js';
import type { Block, Bool, Expression, Statement } from '../../machines/language/syntax.js';

/** Pruning can leave a branch empty, or holding nothing but another. */
export function flatten(statement: Statement): Block {
  if (statement.op !== 'when') return [statement];
  const { condition, then, else: otherwise } = statement;
  if (then.length === 0) return flatten(when(not(condition), otherwise));
  const [inner] = then;
  const onlyNests = then.length === 1 && inner.op === 'when' && inner.else.length === 0;
  if (!onlyNests || otherwise.length > 0) return [statement];
  return [when(and(condition, inner.condition), inner.then)];
}

const conjuncts = (test: Bool): Bool[] =>
  test.op === 'and' ? test.operands.flatMap(conjuncts) : [test];

/** `(a && c) || (b && c)` becomes `c && (a || b)`. */
export function factor(expression: Expression): Expression {
  if (expression.op !== 'or') return expression;
  const terms = expression.operands.map(conjuncts);
  const isShared = (test: Bool): boolean =>
    isFlag(test) && terms.every((term) => term.some((other) => same(test, other)));
  const shared = terms[0].filter(isShared);
  const rests = terms.map((term) => term.filter((test) => !isShared(test)));
  if (shared.length === 0 || rests.some((rest) => rest.length === 0)) return expression;
  return and(...shared, or(...rests.map((rest) => (rest.length > 1 ? and(...rest) : rest[0]))));
}

/** It has no arithmetic that could overflow, so it may be tested earlier than it was written. */
const isFlag = (test: Bool): boolean =>
  test.op === 'not' ? isFlag(test.operand) : test.op === 'variable' || 'chart' in test;
