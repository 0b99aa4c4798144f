/**
 * Prints the datapath as JavaScript. The code sees each parameter by its name, `send` for events,
 * and the arrays of `registers` and `input`. `node` and `port` are places in the registers, and the
 * node's own ports run from `first` up to `end`.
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
  storage === 'register' ? `${scope}_${name}[${scope}]` : name;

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
    case 'lookup':
      return `${node.table}[${print(node.operand)}]`;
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
      return `((${node.chart}State & ${mask}) !== 0)`;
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
    if (portState === ${1 << (portState as number)}) { ${printStatements(rest, context, portState)} }
    else { ${printStatements(rest, context)} }`;
}

function printStatement(node: Statement, context: PrintContext, portState?: number): string {
  switch (node.op) {
    case 'set': {
      const { variable, value } = node;
      const asBit = variable.type === 'bool' && variable.storage === 'register' ? ' ? 1 : 0' : '';
      const tell = variable.name === 'midpoint' ? 'registers.midpointWritten[0] = 1;' : '';
      return `${place(variable)} = ${printExpression(value, context, portState)}${asBit}; ${tell}`;
    }
    case 'when':
      return `if (${printExpression(node.condition, context, portState)})
        { ${printStatements(node.then, context, portState)} }
        else { ${printStatements(node.else, context, portState)} }`;
    case 'forEachPort':
      return printLoop(node.body, context);
    case 'send':
      return `${node.chart}State = send(node, ${node.chart === 'port' ? 'port - first' : -1},
        ${JSON.stringify(node.event)}) | 0;`;
    case 'note':
      return '';
  }
}

/**
 * The states that a port spends its life in get a loop each, with every test of state decided.
 * Such a loop seldom makes a call, so the engine lifts its checks out of it.
 */
function printLoop(body: Block, context: PrintContext): string {
  const turn = (state?: number): string =>
    `{ ${printPort(context)} ${printStatements(body, context, state)} }`;
  const runs = statesWhere(context.tables.port, { tag: 'followed' }).map(
    (state) => `case ${1 << state}:
      do ${turn(state)} while ((port = (port + 1) | 0) < end && port_state[port] === ${1 << state});
      break;`,
  );
  return `for (let port = first; port < end;) switch (port_state[port]) {
    ${runs.join('\n')}
    default: ${turn()} port = (port + 1) | 0;
  }`;
}

/** Brings the current port's state and inputs into scope. */
function printPort({ variables }: PrintContext): string {
  const inputs = variables.filter(({ storage }) => storage === 'input');
  return `let portState = port_state[port];
    ${inputs.map(({ name }) => `const ${name} = input_${name}[(port - first) | 0];`).join(' ')}`;
}

/** A function that runs `block`, which must have been pruned, for a node or one of its ports. */
export function printRoutine(block: Block, scope: Scope, context: PrintContext): string {
  const locals = context.variables
    .filter(({ storage }) => storage === 'local')
    .map(({ name, type }) => `let ${name} = ${type === 'int' ? 0 : false};`);
  const body = `let nodeState = node_state[node];
    ${locals.join(' ')} ${scope === 'port' ? printPort(context) : ''}
    ${printStatements(block, context)}`;
  // Fetched outside every loop, an array is a constant to the engine, and needs no checks.
  const arrays = [...new Set(body.match(/\b(node|port|input)_\w+/g))].map(
    (name) =>
      `const ${name} = ${name.startsWith('input') ? '' : 'registers.'}${name.replace('_', '.')};`,
  );
  return `(node${scope === 'port' ? ', port' : ''}) => {
    const first = registers.firstPort[node], end = registers.endPort[node];
    ${arrays.join(' ')}
    ${body}
  }`;
}
