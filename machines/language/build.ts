/** Typed constructors for the datapath's language. */
import type { ParameterName, Strategy, TableName } from '../parameters.js';
import type {
  Arithmetic,
  Block,
  Bool,
  Comparison,
  Int,
  Scope,
  Statement,
  Variable,
} from './syntax.js';

type IntLike = Int | number;
type Binary<T> = (left: IntLike, right: IntLike) => T;

const int = (value: IntLike): Int => (typeof value === 'number' ? { op: 'integer', value } : value);

const arithmetic =
  (op: Arithmetic | 'difference'): Binary<Int> =>
  (left, right) => ({ op, left: int(left), right: int(right) });

const comparison =
  (op: Comparison): Binary<Bool> =>
  (left, right) => ({ op, left: int(left), right: int(right) });

export const add: Binary<Int> = arithmetic('add');
export const subtract: Binary<Int> = arithmetic('subtract');
export const multiply: Binary<Int> = arithmetic('multiply');
export const divide: Binary<Int> = arithmetic('divide');
export const min: Binary<Int> = arithmetic('min');
export const max: Binary<Int> = arithmetic('max');
export const shiftRight: Binary<Int> = arithmetic('shiftRight');
export const lowBits: Binary<Int> = arithmetic('lowBits');
export const difference: Binary<Int> = arithmetic('difference');

export const equal: Binary<Bool> = comparison('equal');
export const less: Binary<Bool> = comparison('less');
export const atMost: Binary<Bool> = comparison('atMost');

export const parameter = (name: ParameterName): Int => ({ op: 'parameter', name });
export const lookup = (table: TableName, operand: Int): Int => ({ op: 'lookup', table, operand });
export const strategyIs = (strategy: Strategy): Bool => ({ op: 'strategy', strategy });
export const not = (operand: Bool): Bool => ({ op: 'not', operand });
export const and = (...operands: Bool[]): Bool => ({ op: 'and', operands });
export const or = (...operands: Bool[]): Bool => ({ op: 'or', operands });
export const always: Bool = { op: 'boolean', value: true };

export const negate = (operand: IntLike): Int =>
  typeof operand === 'number' ? int(-operand) : { op: 'negate', operand };

export const select = (condition: Bool, then: IntLike, otherwise: IntLike): Int => ({
  op: 'select',
  condition,
  then: int(then),
  else: int(otherwise),
});

/** `value`, limited to ±`limit`. */
export const clamp: Binary<Int> = (value, limit) => max(min(value, limit), negate(limit));

/** `|value| > limit`, written so that the most negative integer cannot overflow. */
export const outside: Binary<Bool> = (value, limit) =>
  or(less(limit, value), less(value, negate(limit)));

export function set(variable: Variable<'int'>, value: IntLike): Statement;
export function set(variable: Variable<'bool'>, value: Bool | boolean): Statement;
export function set(variable: Variable, value: IntLike | Bool | boolean): Statement {
  if (typeof value === 'boolean') return { op: 'set', variable, value: { op: 'boolean', value } };
  return { op: 'set', variable, value: typeof value === 'number' ? int(value) : value };
}

export const when = (condition: Bool, then: Block, otherwise: Block = []): Statement => ({
  op: 'when',
  condition,
  then,
  else: otherwise,
});

export const forEachPort = (body: Block): Statement => ({ op: 'forEachPort', body });
export const note = (text: string): Statement => ({ op: 'note', text });

/** A named part of the poll. `name` is in camel case, and `description` is a sentence. */
export const phase = (name: string, description: string, body: Block): Statement => ({
  op: 'phase',
  name,
  description,
  body,
});

/** Takes one off a timer that has not run out. */
export const countDown = (timer: Variable<'int'>): Statement =>
  when(less(0, timer), [set(timer, subtract(timer, 1))]);

/** How the datapath reads and drives one statechart. */
export interface ChartHandle<Tag extends string, Event extends string> {
  is(tag: Tag): Bool;

  /** Sends the first event that holds and that the state has a use for. The order is the priority. */
  decide(choices: readonly (readonly [event: Event, condition: Bool])[]): Block;
}

export function chartHandle<Tag extends string, Event extends string>(
  chart: Scope,
): ChartHandle<Tag, Event> {
  return {
    is: (tag) => ({ op: 'tagged', chart, tag }),

    decide: (choices) =>
      choices.reduceRight<Block>(
        (rest, [event, condition]) => [
          when(
            and({ op: 'accepts', chart, event }, condition),
            [{ op: 'send', chart, event }],
            rest,
          ),
        ],
        [],
      ),
  };
}
