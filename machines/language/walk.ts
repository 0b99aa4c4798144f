/** Questions about what a piece of the datapath contains. */
import { rewriteExpression } from './rewrite.js';
import type { Block, Expression, Statement, Variable } from './syntax.js';

export const branchesOf = (statement: Statement): Block[] => {
  if (statement.op === 'when') return [statement.then, statement.else];
  return 'body' in statement ? [statement.body] : [];
};

export const statementsIn = (block: Block): Statement[] =>
  block.flatMap((statement) => [statement, ...branchesOf(statement).flatMap(statementsIn)]);

export function partsOf(expression: Expression): Expression[] {
  const parts: Expression[] = [];
  rewriteExpression(expression, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

/** What the statement itself reads or writes, leaving out its branches. */
export function ownExpressions(statement: Statement): Expression[] {
  if (statement.op === 'set') return [statement.variable, ...partsOf(statement.value)];
  return statement.op === 'when' ? partsOf(statement.condition) : [];
}

export const expressionsIn = (block: Block): Expression[] =>
  statementsIn(block).flatMap(ownExpressions);

export const isLocal = (expression: Expression): expression is Variable<'int'> | Variable<'bool'> =>
  expression.op === 'variable' && expression.storage === 'local';

export const uniqueBy = <T>(items: readonly T[], key: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [key(item), item])).values(),
];
