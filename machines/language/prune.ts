import type { ControllerParameters } from '../parameters.js';
import { rewriteBlock } from './rewrite.js';
import type { Block, Bool, Expression, Int, Statement } from './syntax.js';

const truth = (value: boolean): Bool => ({ op: 'boolean', value });

/** As `pruneInPhases`, with each phase replaced by its body. */
export const prune = (block: Block, parameters: ControllerParameters): Block =>
  rewriteBlock(pruneInPhases(block, parameters), {
    statement: (each) => (each.op === 'phase' ? each.body : [each]),
  });

/** Drops the branches that these parameters rule out: other strategies, the other actuator. */
export function pruneInPhases(block: Block, parameters: ControllerParameters): Block {
  const known = (value: Int): number | undefined => {
    if (value.op === 'integer') return value.value;
    return value.op === 'parameter' ? parameters[value.name] : undefined;
  };
  return rewriteBlock(block, {
    statement: dropDeadBranch,
    expression: (expression) => {
      if (expression.op === 'strategy') return truth(expression.strategy === parameters.strategy);
      if (expression.op !== 'equal') return foldLogic(expression);
      const [left, right] = [known(expression.left), known(expression.right)];
      return left === undefined || right === undefined ? expression : truth(left === right);
    },
  });
}

function foldLogic(expression: Expression): Expression {
  if (expression.op === 'not' && expression.operand.op === 'boolean') {
    return truth(!expression.operand.value);
  }
  if (expression.op === 'select' && expression.condition.op === 'boolean') {
    return expression.condition.value ? expression.then : expression.else;
  }
  if (expression.op !== 'and' && expression.op !== 'or') return expression;

  const decisive = expression.op === 'or';
  if (expression.operands.some((each) => each.op === 'boolean' && each.value === decisive)) {
    return truth(decisive);
  }
  const operands = expression.operands.filter((each) => each.op !== 'boolean');
  return operands.length > 1 ? { ...expression, operands } : (operands[0] ?? truth(!decisive));
}

function dropDeadBranch(statement: Statement): Block {
  if (statement.op === 'phase' && statement.body.length === 0) return [];
  if (statement.op !== 'when') return [statement];
  const { condition, then, else: otherwise } = statement;
  if (condition.op === 'boolean') return condition.value ? then : otherwise;
  return then.length + otherwise.length > 0 ? [statement] : [];
}
