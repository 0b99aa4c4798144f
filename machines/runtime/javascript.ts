/**
 * Prints the datapath as JavaScript. The code sees each parameter by its name, the registers in
 * `node` and `ports`, the sample in `input`, and `charts` to send events to. The port that a loop
 * or an action is at is `port`, number `p`.
 */
import type { Block, Expression, Scope, Statement, Variable } from '../language/syntax.js';
import { statesWhere, type TransitionTable } from '../table.js';

export interface PrintContext {
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  readonly variables: readonly Variable[];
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
  difference: (left, right) => `((${left} - ${right}) << (32 - counterBits) >> (32 - counterBits))`,
  equal: (left, right) => `(${left} === ${right})`,
  less: (left, right) => `(${left} < ${right})`,
  atMost: (left, right) => `(${left} <= ${right})`,
};

/** A flag is kept as 0 or 1, which the engine tests faster than a boolean field. */
function place({ name, scope, storage }: Variable): string {
  if (storage === 'local') return name;
  return storage === 'input' ? `${name}[p]` : `${scope}.${name}`;
}

/** The registers of a node or a port at power-on. `stateBit` is 1 shifted by the state's number. */
export function printRegisters(scope: Scope, { variables }: PrintContext): string {
  const registers = variables.filter((each) => each.scope === scope && each.storage === 'register');
  return `({ stateBit: 1, ${registers.map(({ name }) => `${name}: 0`).join(', ')} })`;
}

/** The body of a function that runs `block`, which must have been pruned. */
export function printBlock(block: Block, { tables, variables }: PrintContext): string {
  const expression = (node: Expression): string => {
    switch (node.op) {
      case 'variable':
        return node.type === 'bool' && node.storage !== 'local'
          ? `(${place(node)} !== 0)`
          : place(node);
      case 'integer':
      case 'boolean':
        return `(${node.value})`;
      case 'parameter':
        return node.name;
      case 'strategy':
        throw new TypeError('Prune a program before printing it.');
      case 'negate':
        return `((0 - ${expression(node.operand)}) | 0)`;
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
        return `((${node.chart}.stateBit & ${mask}) !== 0)`;
      }
      default:
        return binaries[node.op](expression(node.left), expression(node.right));
    }
  };

  const statement = (node: Statement): string => {
    switch (node.op) {
      case 'set': {
        const asBit = node.variable.type === 'bool' && node.variable.storage === 'register';
        return `${place(node.variable)} = ${expression(node.value)}${asBit ? ' ? 1 : 0' : ''};`;
      }
      case 'when':
        return `if (${expression(node.condition)}) {\n${all(node.then)}\n} else {\n${all(node.else)}\n}`;
      case 'forEachPort':
        return `for (let p = 0; p < ports.length; p++) {\nconst port = ports[p];\n${all(node.body)}\n}`;
      case 'send':
        return `charts.send(${node.chart === 'port' ? 'p' : -1}, ${JSON.stringify(node.event)});`;
      case 'note':
        return '';
    }
  };

  const all = (statements: Block): string => statements.map(statement).join('\n');

  const declarations = variables.flatMap(({ name, storage, type }) => {
    if (storage === 'input') return `const ${name} = input.${name};`;
    return storage === 'local' ? `let ${name} = ${type === 'int' ? 0 : false};` : [];
  });
  return [...declarations, all(block)].join('\n');
}
