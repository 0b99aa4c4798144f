/**
 * Prints the datapath as JavaScript. The code sees the registers `r`, the sample `input`, the
 * number of `ports`, the current port `p` with its row at `row`, and `charts` to send events to.
 */
import type { Block, Expression, Scope, Statement, Variable } from '../language/syntax.js';
import type { ControllerParameters } from '../parameters.js';
import { statesWhere, type TransitionTable } from '../table.js';
import type { Layout } from './layout.js';

export interface PrintContext {
  readonly parameters: ControllerParameters;
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  readonly variables: readonly Variable[];
  readonly layout: Layout;
}

const operators = { add: '+', subtract: '-', divide: '/', shiftRight: '>>' } as const;
const comparisons = { equal: '===', less: '<', atMost: '<=' } as const;

/** The body of a function that runs `block`, for the node or for port `p`. */
export function printJavaScript(block: Block, context: PrintContext): string {
  const { parameters, tables, variables, layout } = context;

  const place = (variable: Variable): string => {
    if (variable.storage === 'local') return variable.name;
    if (variable.storage === 'input') return `${variable.name}[p]`;
    return `r[${variable.scope === 'port' ? 'row + ' : ''}${layout.slot(variable)}]`;
  };

  const expression = (node: Expression): string => {
    switch (node.op) {
      case 'variable':
        if (node.storage !== 'local' && node.type === 'bool') return `(${place(node)} !== 0)`;
        return place(node);
      case 'integer':
      case 'boolean':
        return `(${node.value})`;
      case 'parameter':
        // `| 0` also keeps anything but a number out of the code.
        return `(${parameters[node.name] | 0})`;
      case 'strategy':
        return String(parameters.strategy === node.strategy);
      case 'negate':
        return `(-${expression(node.operand)} | 0)`;
      case 'not':
        return `!${expression(node.operand)}`;
      case 'and':
      case 'or':
        return `(${node.operands.map(expression).join(node.op === 'and' ? ' && ' : ' || ')})`;
      case 'select':
        return `(${expression(node.condition)} ? ${expression(node.then)} : ${expression(node.else)})`;
      case 'tagged':
      case 'accepts': {
        const mask = statesWhere(tables[node.chart], node).reduce((all, n) => all | (1 << n), 0);
        return `((${node.chart}Bit & ${mask}) !== 0)`;
      }
      default:
        return binary(node.op, expression(node.left), expression(node.right));
    }
  };

  const binary = (
    op: Extract<Expression, { left: unknown }>['op'],
    left: string,
    right: string,
  ): string => {
    switch (op) {
      case 'multiply':
        return `Math.imul(${left}, ${right})`;
      case 'min':
      case 'max':
        return `Math.${op}(${left}, ${right})`;
      case 'lowBits':
        return `(${left} & ((1 << ${right}) - 1))`;
      case 'difference': {
        const spareBits = 32 - parameters.counterBits;
        return `((${left} - ${right}) << ${spareBits} >> ${spareBits})`;
      }
      case 'equal':
      case 'less':
      case 'atMost':
        return `(${left} ${comparisons[op]} ${right})`;
      default:
        return `((${left} ${operators[op]} ${right}) | 0)`;
    }
  };

  // Each chart's state is kept as one set bit, so that any test of it is a single mask.
  const readState = { node: 'nodeBit = 1 << r[0];', port: 'portBit = 1 << r[row];' };

  const statement = (node: Statement): string => {
    switch (node.op) {
      case 'set': {
        const asBit = node.variable.type === 'bool' && node.variable.storage === 'register';
        return `${place(node.variable)} = ${expression(node.value)}${asBit ? ' ? 1 : 0' : ''};`;
      }
      case 'when':
        return `if (${expression(node.condition)}) {\n${all(node.then)}\n} else {\n${all(node.else)}\n}`;
      case 'forEachPort': {
        const { node: first, port: stride } = layout.size;
        const loop = `for (let p = 0, row = ${first}; p < ports; p++, row += ${stride})`;
        return `${loop} {\nlet ${readState.port}\n${all(node.body)}\n}`;
      }
      case 'send': {
        const port = node.chart === 'port' ? 'p' : '-1';
        return `charts.send(${port}, ${JSON.stringify(node.event)}); ${readState[node.chart]}`;
      }
      case 'note':
        return '';
    }
  };

  const all = (statements: Block): string => statements.map(statement).join('\n');

  const declarations = variables.flatMap(({ name, storage, type }) => {
    if (storage === 'input') return `const ${name} = input.${name};`;
    return storage === 'local' ? `let ${name} = ${type === 'int' ? 0 : false};` : [];
  });
  return ['"use strict";', ...declarations, `let ${readState.node}`, all(block)].join('\n');
}
