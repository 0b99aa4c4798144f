/** Finds again the `clamp` or `outside` that an expression was built with. */
import { negate } from './build.js';
import type { Expression, Int } from './syntax.js';

type Operands = readonly [value: Int, limit: Int];

export const same = (one: Expression, other: Expression): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

const isNegated = (negative: Int, limit: Int): boolean =>
  same(negative, negate(limit.op === 'integer' ? limit.value : limit));

export const asClamp = (node: Expression): Operands | undefined =>
  node.op === 'max' && node.left.op === 'min' && isNegated(node.right, node.left.right)
    ? [node.left.left, node.left.right]
    : undefined;

export function asOutside(node: Expression): Operands | undefined {
  if (node.op !== 'or' || node.operands.length !== 2) return undefined;
  const [above, below] = node.operands;
  if (above.op !== 'less' || below.op !== 'less') return undefined;
  const symmetric = same(above.right, below.left) && isNegated(below.right, above.left);
  return symmetric ? [above.right, above.left] : undefined;
}
