/** Works out what the plan alone decides, so that the machine need not. */
import type { ControllerParameters } from '../../machines/index.js';
import type { Arithmetic, Int } from '../../machines/language/syntax.js';

const arithmetic: Record<Arithmetic, (left: number, right: number) => number> = {
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: Math.imul,
  divide: (left, right) => left / right,
  min: Math.min,
  max: Math.max,
  shiftRight: (left, right) => left >> right,
  lowBits: (left, right) => left & ((1 << right) - 1),
};

/** Its value, if that is the same at every poll. */
export function fold(value: Int, parameters: ControllerParameters): number | undefined {
  switch (value.op) {
    case 'integer':
      return value.value | 0;
    case 'parameter':
      return parameters[value.name] | 0;
    case 'negate':
    case 'lookup': {
      const operand = fold(value.operand, parameters);
      if (operand === undefined) return undefined;
      return (value.op === 'negate' ? -operand : parameters[value.table][operand]) | 0;
    }
    case 'select': {
      const then = fold(value.then, parameters);
      return then === fold(value.else, parameters) ? then : undefined;
    }
    case 'variable':
    case 'difference':
      return undefined;
    default: {
      const [left, right] = [fold(value.left, parameters), fold(value.right, parameters)];
      if (left === undefined || right === undefined) return undefined;
      return arithmetic[value.op](left, right) | 0;
    }
  }
}
