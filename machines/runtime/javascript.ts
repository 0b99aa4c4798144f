/**
 * Prints the datapath's statements as JavaScript. They see `parameters`, the `bank`, each register's
 * array, and each input and local by its name. `node` and `place` are places in the registers.
 */
import { asOutside } from '../language/idioms.js';
import type { Block, Expression, Scope, Statement, Variable } from '../language/syntax.js';
import { statesWhere, type TransitionTable } from '../table.js';
import { parameterNames } from './registers.js';

export interface PrintContext {
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
}

/** How to print the statements that leave the straight line. */
export interface Flow {
  send(chart: Scope, event: string): string;
  loop(body: Block): string;
}

type Binary = Extract<Expression, { left: unknown }>['op'];

const binaries: Record<Binary, (left: string, right: string) => string> = {
  add: (left, right) => `((${left} + ${right}) | 0)`,
  subtract: (left, right) => `((${left} - ${right}) | 0)`,
  multiply: (left, right) => `Math.imul(${left}, ${right})`,
  divide: (left, right) => `((${left} / ${right}) | 0)`,
  min: (left, right) => `Math.min(${left}, ${right})`,
  max: (left, right) => `Math.max(${left}, ${right})`,
  shiftRight: (left, right) => `(${left} >> ${right})`,
  lowBits: (left, right) => `(${left} & ((1 << ${right}) - 1))`,
  difference: (left, right) => `((${left} - ${right}) << spareBits >> spareBits)`,
  equal: (left, right) => `(${left} === ${right})`,
  less: (left, right) => `(${left} < ${right})`,
  atMost: (left, right) => `(${left} <= ${right})`,
};

export const placeOf = ({ name, scope, storage }: Variable): string =>
  storage === 'register' ? `${scope}_${name}[${scope === 'node' ? 'node' : 'place'}]` : name;

export const parameterOf = (name: string): string => `parameters[${parameterNames.indexOf(name)}]`;

function printExpression(node: Expression, context: PrintContext): string {
  const print = (child: Expression): string => printExpression(child, context);
  // No limit is negative or above 2^30, so one unsigned comparison does for both ends.
  const [value, limit] = asOutside(node)?.map(print) ?? [];
  if (limit !== undefined) return `(((${value} + ${limit}) >>> 0) > ((${limit} << 1) >>> 0))`;
  switch (node.op) {
    case 'variable':
      return node.type === 'bool' ? `(${placeOf(node)} !== 0)` : placeOf(node);
    case 'integer':
    case 'boolean':
      return `(${node.value})`;
    case 'parameter':
      return parameterOf(node.name);
    case 'lookup':
      return `bank.tables.${node.table}[${print(node.operand)}]`;
    case 'strategy':
      throw new TypeError('Prune a program before printing it.');
    case 'negate':
      return `((0 - ${print(node.operand)}) | 0)`;
    case 'not':
      return `!${print(node.operand)}`;
    case 'and':
    case 'or':
      return `(${node.operands.map(print).join(node.op === 'and' ? ' && ' : ' || ')})`;
    case 'select':
      return `(${print(node.condition)} ? ${print(node.then)} : ${print(node.else)})`;
    case 'tagged':
    case 'accepts': {
      const states = statesWhere(context.tables[node.chart], node);
      const mask = states.reduce((bits, state) => bits | (1 << state), 0);
      return `((${node.chart}State & ${mask}) !== 0)`;
    }
    default:
      return binaries[node.op](print(node.left), print(node.right));
  }
}

export const printBlock = (block: Block, context: PrintContext, flow: Flow): string =>
  block.map((each) => printStatement(each, context, flow)).join('\n');

function printStatement(node: Statement, context: PrintContext, flow: Flow): string {
  switch (node.op) {
    case 'set': {
      const { variable, value } = node;
      const asBit = variable.type === 'bool' ? ' ? 1 : 0' : '';
      const store = `${placeOf(variable)} = ${printExpression(value, context)}${asBit}`;
      if (variable.name !== 'midpoint') return `${store};`;
      return `if (${placeOf(variable)} !== (${store})) bank.midpointMoved = true;`;
    }
    case 'when':
      return `if (${printExpression(node.condition, context)})
        { ${printBlock(node.then, context, flow)} }
        else { ${printBlock(node.else, context, flow)} }`;
    case 'forEachPort':
      return flow.loop(node.body);
    case 'phase':
      return printBlock(node.body, context, flow);
    case 'send':
      return flow.send(node.chart, node.event);
    case 'note':
      return '';
  }
}
