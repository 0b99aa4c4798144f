/** Walks over programs, for the passes that every back end shares. */
import type { Block, Bool, Expression, Statement } from './syntax.js';

/** Rebuilds an expression from the leaves up. `replace` must keep each expression's type. */
export function rewriteExpression<E extends Expression>(
  expression: E,
  replace: (expression: Expression) => Expression,
): E {
  const visit = <Child extends Expression>(child: Child): Child =>
    rewriteExpression(child, replace);
  const rebuild = (node: Expression): Expression => {
    if ('left' in node) return { ...node, left: visit(node.left), right: visit(node.right) };
    if ('operands' in node) return { ...node, operands: node.operands.map(visit) };
    if (node.op === 'not') return { ...node, operand: visit(node.operand) };
    if (node.op === 'negate' || node.op === 'lookup')
      return { ...node, operand: visit(node.operand) };
    if (node.op !== 'select') return node;
    const condition: Bool = visit(node.condition);
    return { ...node, condition, then: visit(node.then), else: visit(node.else) };
  };
  return replace(rebuild(expression)) as E;
}

export interface Rewriter {
  readonly expression?: (expression: Expression) => Expression;
  readonly statement?: (statement: Statement) => Block;
}

/** Rebuilds a block from the leaves up. A statement may become none, one or several. */
export function rewriteBlock(block: Block, rewriter: Rewriter): Block {
  const { expression = (same) => same, statement = (same) => [same] } = rewriter;
  const rebuild = (node: Statement): Statement => {
    switch (node.op) {
      case 'set':
        return { ...node, value: rewriteExpression(node.value, expression) };
      case 'when':
        return {
          ...node,
          condition: rewriteExpression(node.condition, expression),
          then: rewriteBlock(node.then, rewriter),
          else: rewriteBlock(node.else, rewriter),
        };
      case 'forEachPort':
      case 'phase':
        return { ...node, body: rewriteBlock(node.body, rewriter) };
      case 'send':
      case 'note':
        return node;
    }
  };
  return block.flatMap((node) => statement(rebuild(node)));
}
