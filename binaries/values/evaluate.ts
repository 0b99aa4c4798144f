import type { Value } from './diagrams.js';
import { operators } from './operators.js';

/** Everything that the values are built from, themselves included. */
export function partsOf(...values: Value[]): Value[] {
  const parts = new Set(values);
  for (const { operands } of parts) operands.forEach((operand) => parts.add(operand));
  return [...parts];
}

export const isUnknown = ({ op }: Value): boolean => op === 'word' || op === 'flag';

/** Works values out, given a number for each unknown. */
export function evaluator(numberFor: (unknown: Value) => number): (value: Value) => number {
  const done = new Map<Value, number>();
  const evaluate = (value: Value): number => {
    const number = done.get(value) ?? work(value);
    done.set(value, number);
    return number;
  };
  const work = (value: Value): number => {
    const { op, operands, numbers } = value;
    const [a, b, c] = operands;
    switch (op) {
      case 'word':
      case 'flag':
        return numberFor(value);
      case 'choice':
        return evaluate(evaluate(a) ? b : c);
      case 'sealed':
        return evaluate(a);
      case 'sum':
        return operands.reduce(
          (total, part, at) => (total + Math.imul(numbers[at + 1], evaluate(part))) | 0,
          numbers[0],
        );
      default:
        return operators[op](evaluate(a), evaluate(b));
    }
  };
  return evaluate;
}
