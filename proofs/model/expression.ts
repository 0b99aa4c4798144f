/** Prints the datapath's expressions as terms. */
import type { Arithmetic, Comparison, Expression } from '../../machines/language/syntax.js';
import { all, any, apply, choose, FALSE, not, TRUE, truth, type Term } from '../smt/term.js';
import * as words from '../smt/words.js';
import { passes, rowOf, type State, type Subject } from './state.js';

/** An operation that is defined only for some operands. */
export interface Hazard {
  readonly expression: Expression;
  readonly operands: readonly Term[];
  readonly reached: Term;
  readonly safe: Term;
}

/** Where an expression is evaluated. */
export interface Place {
  readonly subject: Subject;
  readonly state: State;
  /** -1 outside a loop over the ports. */
  readonly port: number;
  readonly reached: Term;
  /** Collects the hazards that are met. */
  readonly hazards: Hazard[];
}

type Binary = (left: Term, right: Term) => Term;

const values: Readonly<Record<Arithmetic | Comparison, Binary>> = {
  add: words.plus,
  subtract: words.minus,
  multiply: words.times,
  divide: words.quotient,
  min: words.least,
  max: words.most,
  shiftRight: words.shiftedRight,
  lowBits: words.lowBits,
  equal: words.equal,
  less: words.below,
  atMost: words.atMost,
};

const fits =
  (overflows: string): Binary =>
  (left, right) =>
    not(apply('Bool', overflows, left, right));

const domains: Readonly<Partial<Record<Expression['op'], Binary>>> = {
  add: fits('bvsaddo'),
  subtract: fits('bvssubo'),
  negate: fits('bvssubo'),
  multiply: fits('bvsmulo'),
  divide: (left, right) => all(words.atMost(0, left), words.below(0, right)),
  shiftRight: (_, bits) => words.between(0, bits, 31),
  lowBits: (_, bits) => words.between(0, bits, 30),
};

export function evaluate(expression: Expression, place: Place): Term {
  const { subject, state, port, reached } = place;
  const { parameters, tables } = subject;
  // `and`, `or` and `select` evaluate an operand only if the result depends on it.
  const onlyIf = (condition: Term, operand: Expression): Term =>
    evaluate(operand, { ...place, reached: all(reached, condition) });

  const operate = (operation: Binary, left: Term, right: Term): Term => {
    const safe = domains[expression.op]?.(left, right);
    if (safe) place.hazards.push({ expression, operands: [left, right], reached, safe });
    return operation(left, right);
  };

  switch (expression.op) {
    case 'variable':
      return rowOf(state, expression.scope, port)[expression.name];
    case 'integer':
      return words.word(expression.value);
    case 'parameter':
      return words.word(parameters[expression.name]);
    case 'boolean':
      return truth(expression.value);
    case 'strategy':
      return truth(expression.strategy === parameters.strategy);
    case 'tagged':
    case 'accepts':
      return passes(tables[expression.chart], rowOf(state, expression.chart, port), expression);
    case 'not':
      return not(evaluate(expression.operand, place));
    case 'and':
      return expression.operands.reduce((soFar, next) => all(soFar, onlyIf(soFar, next)), TRUE);
    case 'or':
      return expression.operands.reduce(
        (soFar, next) => any(soFar, onlyIf(not(soFar), next)),
        FALSE,
      );
    case 'select': {
      const condition = evaluate(expression.condition, place);
      const then = onlyIf(condition, expression.then);
      return choose(condition, then, onlyIf(not(condition), expression.else));
    }
    case 'lookup': {
      const [entries, index] = [parameters[expression.table], evaluate(expression.operand, place)];
      const safe = words.between(0, index, entries.length - 1);
      place.hazards.push({ expression, operands: [index, index], reached, safe });
      return words.entryAt(entries, index);
    }
    case 'negate':
      return operate(words.minus, words.word(0), evaluate(expression.operand, place));
    default: {
      const [left, right] = [evaluate(expression.left, place), evaluate(expression.right, place)];
      return expression.op === 'difference'
        ? words.wrappedDifference(left, right, parameters.counterBits)
        : operate(values[expression.op], left, right);
    }
  }
}

/** The expression as its source would spell it, down to a few levels. */
export function spell(expression: Expression, depth = 3): string {
  if ('name' in expression) return expression.name;
  if ('value' in expression) return String(expression.value);
  if (depth === 0) return '…';
  const parts = Object.entries(expression)
    .flatMap(([key, part]) => (key === 'op' ? [] : (part as Expression | Expression[] | string)))
    .map((part) => (typeof part === 'string' ? part : spell(part, depth - 1)));
  return `${expression.op}(${parts.join(', ')})`;
}
