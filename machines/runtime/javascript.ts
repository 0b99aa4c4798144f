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

const place = ({ name, scope, storage }: Variable): string =>
  storage === 'register' ? `${scope}.${name}` : name;

/** The registers of a node or a port at power-on. A flag is 0 or 1. */
export function printRegisters(scope: Scope, { variables }: PrintContext): string {
  const registers = variables.filter((each) => each.scope === scope && each.storage === 'register');
  return `({ stateBit: 1, ${registers.map(({ name }) => `${name}: 0`).join(', ')} })`;
}

/** `portState` is the number of the current port's state, where that is known. */
function printExpression(node: Expression, context: PrintContext, portState?: number): string {
  const print = (child: Expression): string => printExpression(child, context, portState);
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
      if (node.chart === 'port' && portState !== undefined) return `${states.includes(portState)}`;
      const mask = states.reduce((bits, state) => bits | (1 << state), 0);
      return `((${node.chart}.stateBit & ${mask}) !== 0)`;
    }
    default:
      return binaries[node.op](print(node.left), print(node.right));
  }
}

const sends = (node: Statement): boolean =>
  node.op === 'send' || (node.op === 'when' && [...node.then, ...node.else].some(sends));

function printStatements(block: Block, context: PrintContext, portState?: number): string {
  const split = portState === undefined ? 0 : block.findIndex(sends) + 1;
  if (split === 0 || split === block.length) {
    return block.map((each) => printStatement(each, context, portState)).join('\n');
  }
  // An event may have changed the state, and then the rest must ask for it again.
  const rest = block.slice(split);
  return `${printStatements(block.slice(0, split), context, portState)}
    if (port.stateBit === ${1 << (portState as number)}) { ${printStatements(rest, context, portState)} }
    else { ${printStatements(rest, context)} }`;
}

function printStatement(node: Statement, context: PrintContext, portState?: number): string {
  switch (node.op) {
    case 'set': {
      const { variable, value } = node;
      const asBit = variable.type === 'bool' && variable.storage === 'register' ? ' ? 1 : 0' : '';
      return `${place(variable)} = ${printExpression(value, context, portState)}${asBit};`;
    }
    case 'when':
      return `if (${printExpression(node.condition, context, portState)})
        { ${printStatements(node.then, context, portState)} }
        else { ${printStatements(node.else, context, portState)} }`;
    case 'forEachPort': {
      // The states that a port spends its life in get a copy each, with every test of state decided.
      const copies = statesWhere(context.tables.port, { tag: 'followed' }).map(
        (state) =>
          `if (port.stateBit === ${1 << state}) { ${printStatements(node.body, context, state)} } else`,
      );
      return `for (let p = 0; p < ports.length; p++) {
        ${printPort(context)} ${copies.join(' ')} { ${printStatements(node.body, context)} } }`;
    }
    case 'send':
      return `charts.send(${node.chart === 'port' ? 'p' : -1}, ${JSON.stringify(node.event)});`;
    case 'note':
      return '';
  }
}

/** Brings port `p`'s registers and inputs into scope. */
function printPort({ variables }: PrintContext): string {
  const inputs = variables.filter(({ storage }) => storage === 'input');
  return `const port = ports[p]${inputs.map(({ name }) => `, ${name} = ${name}s[p]`).join('')};`;
}

/** A function that runs `block`, which must have been pruned, for the node or for port `p`. */
export function printRoutine(block: Block, scope: Scope, context: PrintContext): string {
  const declarations = context.variables.flatMap(({ name, storage, type }) => {
    if (storage === 'input') return `const ${name}s = input.${name};`;
    return storage === 'local' ? `let ${name} = ${type === 'int' ? 0 : false};` : [];
  });
  return `(node, ports, input, charts, p) => {
    ${declarations.join(' ')} ${scope === 'port' ? printPort(context) : ''}
    ${printStatements(block, context)}
  }`;
}
