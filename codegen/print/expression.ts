/** Prints an expression in any dialect, with no more brackets than it needs. */
import { asClamp, asOutside, same } from '../../machines/language/idioms.js';
import type {
  Bool,
  Comparison,
  Expression,
  Int,
  Variable,
} from '../../machines/language/syntax.js';
import { sumLimit } from '../program/constants.js';
import type { Formula } from '../program/formulas.js';
import { shout, snake, testName } from '../program/names.js';
import type { Dialect, Helper } from './dialect.js';

/** How tightly each form binds. The three languages agree. */
const binds = { select: 0, logic: 1, comparison: 2, sum: 3, product: 4, prefix: 5, atom: 6 };

type Printed = readonly [text: string, binding: number];

const operators = {
  add: ['+', binds.sum],
  subtract: ['-', binds.sum],
  multiply: ['*', binds.product],
  divide: ['/', binds.product],
} as const;

/** As written, with the operands swapped, negated, and both. */
const comparisons: Record<Comparison, readonly string[]> = {
  equal: ['==', '==', '!=', '!='],
  less: ['<', '>', '>=', '<='],
  atMost: ['<=', '>=', '>', '<'],
};

const printInteger = (value: number): string =>
  Math.abs(value) === sumLimit.value ? `${value < 0 ? '-' : ''}${sumLimit.name}` : String(value);

const isConstant = (value: Int): boolean => value.op === 'integer' || value.op === 'parameter';
const isComparison = (value: Bool): value is Extract<Bool, { op: Comparison }> =>
  value.op in comparisons;

function idiom(node: Expression): readonly [Helper, Int, Int] | undefined {
  const [clamp, outside] = [asClamp(node), asOutside(node)];
  return clamp ? ['clamp', ...clamp] : outside && ['outside', ...outside];
}

export function printExpression(
  expression: Expression,
  dialect: Dialect,
  formulas: readonly Formula[] = [],
  sharedLocals: readonly Variable[] = [],
): string {
  const at = (binding: number, node: Expression): string => {
    const [text, own] = print(node);
    return own < binding ? `(${text})` : text;
  };
  const bare = (node: Expression): string => at(binds.select, node);

  const call = (name: string, ...operands: Int[]): Printed => [
    `${name}(${operands.map(bare).join(', ')})`,
    binds.atom,
  ];

  const method = (name: string, receiver: Int, ...operands: Int[]): Printed =>
    // A bare number has no type to look a method up in.
    receiver.op === 'integer'
      ? call(`i32::${name}`, receiver, ...operands)
      : call(`${at(binds.atom, receiver)}.${name}`, ...operands);

  const compare = (node: Extract<Bool, { op: Comparison }>, negated: boolean): Printed => {
    const swap = isConstant(node.left) && !isConstant(node.right);
    const [left, right] = swap ? [node.right, node.left] : [node.left, node.right];
    const sign = comparisons[node.op][Number(swap) + 2 * Number(negated)];
    return [`${at(binds.sum, left)} ${sign} ${at(binds.sum, right)}`, binds.comparison];
  };

  const print = (node: Expression): Printed => {
    const formula = formulas.find(({ value }) => same(value, node));
    if (formula) return call(formula.name, ...(formula.takes as Int[]));
    const helper = idiom(node);
    if (helper) return call(...helper);
    switch (node.op) {
      case 'variable': {
        const name = snake(node.name);
        if (node.storage !== 'local') return [dialect.field(node.scope, name), binds.atom];
        const shared = sharedLocals.some((each) => each.name === node.name);
        return [shared ? dialect.field('locals', name) : name, binds.atom];
      }
      case 'integer':
        return [printInteger(node.value), node.value < 0 ? binds.prefix : binds.atom];
      case 'boolean':
        return [dialect.truth[Number(node.value)], binds.atom];
      case 'parameter':
        return [shout(node.name), binds.atom];
      case 'lookup':
        return [dialect.lookup(shout(node.table), bare(node.operand)), binds.atom];
      case 'strategy':
        throw new Error('A test of the strategy was not pruned.');
      case 'tagged':
      case 'accepts':
        return [dialect.test(testName(node), dialect.field(node.chart, 'state')), binds.atom];
      case 'negate':
        if (dialect.methods && !isConstant(node.operand)) {
          return method(dialect.methods.negate, node.operand);
        }
        return [`-${at(binds.atom, node.operand)}`, binds.prefix];
      case 'not':
        if (node.operand.op === 'not') return print(node.operand.operand);
        if (isComparison(node.operand)) return compare(node.operand, true);
        return [`!${at(binds.atom, node.operand)}`, binds.prefix];
      case 'and':
      case 'or': {
        // Where the two are mixed, readers and compilers both want brackets.
        const operands = node.operands.map((each) =>
          at(each.op === node.op ? binds.logic : binds.comparison, each),
        );
        return [operands.join(node.op === 'and' ? ' && ' : ' || '), binds.logic];
      }
      case 'select': {
        const [then, otherwise] = [at(binds.logic, node.then), bare(node.else)];
        return [dialect.select(bare(node.condition), then, otherwise), binds.select];
      }
      case 'equal':
      case 'less':
      case 'atMost':
        return compare(node, false);
      case 'add':
      case 'subtract':
      case 'multiply':
      case 'divide': {
        if (dialect.divide && node.op === 'divide')
          return call(dialect.divide, node.left, node.right);
        if (dialect.methods && node.op !== 'divide') {
          return method(dialect.methods[node.op], node.left, node.right);
        }
        const [sign, binding] = operators[node.op];
        return [`${at(binding, node.left)} ${sign} ${at(binding + 1, node.right)}`, binding];
      }
      case 'min':
      case 'max':
      case 'shiftRight':
      case 'lowBits':
      case 'difference':
        return call(snake(node.op), node.left, node.right);
    }
  };

  return bare(expression);
}
