/** Writes an expression for people: `|counter − midpoint| > guardFrames`. */
import { parameterDescriptions, tableDescriptions } from '../parameters.js';
import { asOutside } from './idioms.js';
import type { Bool, Expression, Scope } from './syntax.js';
import { partsOf } from './walk.js';

type ChartTest = Extract<Bool, { readonly chart: Scope }>;

/** The states of a chart in which a test of it is true. */
export type StatesWhere = (test: ChartTest) => readonly string[];

const SIGNS: Partial<Record<Expression['op'], string>> = {
  add: '+',
  subtract: '−',
  difference: '−',
  multiply: '·',
  equal: '=',
  less: '<',
  atMost: '≤',
};

const FLAG = '1 if ';

/** The parameter, where `test` asks whether one that is a flag is set. */
function flagIn(test: Expression): string | undefined {
  if (test.op !== 'equal' || test.left.op !== 'parameter' || test.right.op !== 'integer') return;
  const { name } = test.left;
  return test.right.value === 1 && parameterDescriptions[name].startsWith(FLAG) ? name : undefined;
}

export function formula(whole: Expression, statesWhere: StatesWhere): string {
  const bracketed = (part: Expression, needs: boolean): string =>
    needs ? `(${write(part)})` : write(part);
  const isSum = (part: Expression): boolean => 'left' in part && part.op in SIGNS;
  const isList = (part: Expression): boolean => 'operands' in part && !asOutside(part);

  const beyond = (test: Expression, sign: string): string | undefined => {
    const [value, limit] = asOutside(test) ?? [];
    return value && limit && `|${write(value)}| ${sign} ${write(limit)}`;
  };
  const among = (test: ChartTest, one: string, several: string): string => {
    const states = statesWhere(test);
    const which = states.length === 1 ? `${one} ${states[0]}` : `${several} {${states.join(', ')}}`;
    return `${test.chart} ${which}`;
  };
  const denied = (test: Bool): string => {
    if ('chart' in test) return among(test, '≠', '∉');
    if (test.op === 'variable' || flagIn(test)) return `not ${write(test)}`;
    if (test.op === 'equal') return `${write(test.left)} ≠ ${write(test.right)}`;
    return beyond(test, '≤') ?? `not (${write(test)})`;
  };

  function write(part: Expression): string {
    switch (part.op) {
      case 'variable':
      case 'parameter':
        return part.name;
      case 'integer':
        return String(part.value).replace('-', '−');
      case 'boolean':
        return part.value ? 'always' : 'never';
      case 'lookup':
        return `${part.table}[${write(part.operand)}]`;
      case 'negate':
        return `−${bracketed(part.operand, isSum(part.operand))}`;
      case 'not':
        return denied(part.operand);
      case 'strategy':
        return `strategy = ${part.strategy}`;
      case 'tagged':
      case 'accepts':
        return among(part, '=', '∈');
      case 'select':
        return `(if ${write(part.condition)} then ${write(part.then)} else ${write(part.else)})`;
      case 'and':
      case 'or':
        return (
          beyond(part, '>') ??
          part.operands
            .map((each) => bracketed(each, isList(each) && each.op !== part.op))
            .join(` ${part.op} `)
        );
      case 'equal':
      case 'less':
      case 'atMost':
        if (part.op === 'less' && part.left.op === 'integer')
          return `${write(part.right)} > ${write(part.left)}`;
        return flagIn(part) ?? `${write(part.left)} ${SIGNS[part.op]} ${write(part.right)}`;
      default: {
        const operands = [part.left, part.right];
        if (!isSum(part)) return `${part.op}(${operands.map(write).join(', ')})`;
        return operands.map((each) => bracketed(each, isSum(each))).join(` ${SIGNS[part.op]} `);
      }
    }
  }
  return write(whole);
}

/** The names that `formula` writes, each with its meaning. */
export const keyTo = (whole: Expression): [name: string, meaning: string][] =>
  partsOf(whole).flatMap((part): [string, string][] => {
    if (part.op === 'variable') return [[part.name, part.description]];
    if (part.op === 'lookup') return [[part.table, tableDescriptions[part.table]]];
    if (part.op !== 'parameter') return [];
    return [[part.name, parameterDescriptions[part.name].replace(FLAG, '')]];
  });
