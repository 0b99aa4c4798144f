/**
 * Arranges the printed datapath into functions that a JavaScript engine runs well. A loop over the
 * ports has a quick form, which makes no call and so needs few checks. At a port that has an event,
 * that undoes the port's turn and leaves it to the careful form. Counters of 32 bits, which wrap
 * by themselves, get a quick form of their own.
 */
import { rewriteBlock } from '../language/rewrite.js';
import type { Block, Scope, Variable } from '../language/syntax.js';
import { statesWhere } from '../table.js';
import { parameterOf, placeOf, printBlock, type Flow, type PrintContext } from './javascript.js';
import { sends, variablesIn, writtenIn } from './uses.js';

export class RoutinePrinter {
  /** The declarations that the routines so far depend on. */
  readonly helpers: string[] = [];

  constructor(
    private readonly context: PrintContext,
    private readonly simplify: (block: Block) => Block,
  ) {}

  /** A function that runs `block` for a node or one of its ports, and then `more`. */
  routine(block: Block, scope: Scope, more = ''): string {
    const kept = this.simplify(block);
    const body = `${printBlock(kept, this.context, this.careful)} ${more}`;
    return `(bank, node${scope === 'port' ? ', port' : ''}) => ${wrap(kept, scope, body)}`;
  }

  private readonly careful: Flow = {
    send: (chart, event) =>
      `bank.send(node, ${chart === 'port' ? 'port' : -1}, ${JSON.stringify(event)});
      ${chart}State = ${chart}_state[${chart === 'port' ? 'place' : 'node'}];`,
    loop: (body) => this.loop(body),
  };

  /** The node's locals pass between the functions in an object, where they need no checks. */
  private loop(body: Block): string {
    const { context } = this;
    const name = `loop${this.helpers.length}`;
    const locals = variablesIn(body).filter(isLocalOf('node'));
    const save = locals.map(({ name: local }) => `${name}.${local} = ${local};`).join(' ');
    const load = locals.map(({ name: local }) => `${local} = ${name}.${local};`).join(' ');
    const turns = statesWhere(context.tables.port, { tag: 'followed' }).map(
      (state) => `if (portState === ${1 << state}) { ${this.quickTurn(body, state)} } else`,
    );
    const quickly = `${load}
      const end = registers.endPort[node], { counter: counters } = bank.input;
      let place = (first + port) | 0;
      for (; place < end; place = (place + 1) | 0) {
        const portState = port_state[place];
        ${turns.join('\n')} break;
      }
      ${save}
      return place < end ? (place - first) | 0 : -1;`;
    const carefully = `${load} ${printBlock(body, context, this.careful)} ${save}`;
    this.helpers.push(`const ${name} = { ${locals.map((each) => `${each.name}: 0`).join(', ')} };
      const ${name}Wide = (bank, node, port) => ${wrap(body, 'node', quickly, '0')};
      const ${name}Narrow = (bank, node, port) => ${wrap(body, 'node', quickly)};
      const ${name}Quickly = (bank, node, port) =>
        registers.${parameterOf('counterBits')} === 32 ? ${name}Wide(bank, node, port) : ${name}Narrow(bank, node, port);
      const ${name}Carefully = (bank, node, port) => ${wrap(body, 'port', carefully)};
      const ${name}From = (bank, node, port) => {
        const ports = registers.endPort[node] - registers.firstPort[node];
        while (port >= 0 && port < ports) {
          ${name}Carefully(bank, node, port++);
          if (!bank.input.flagged) port = ${name}Quickly(bank, node, port);
        }
      };`);
    return `{ ${save}
      const port = bank.input.flagged ? 0 : ${name}Quickly(bank, node, 0);
      if (port >= 0) { ${name}From(bank, node, port); nodeState = node_state[node]; }
      ${load} }`;
  }

  /** One port's turn, with every test of its state and its flags decided. */
  private quickTurn(body: Block, state: number): string {
    const { context } = this;
    const turn = this.simplify(
      rewriteBlock(body, {
        expression: (test) => {
          if (test.op === 'variable' && test.storage === 'input' && test.type === 'bool') {
            return { op: 'boolean', value: test.name === 'linkUp' };
          }
          return (test.op === 'tagged' || test.op === 'accepts') && test.chart === 'port'
            ? { op: 'boolean', value: statesWhere(context.tables.port, test).includes(state) }
            : test;
        },
      }),
    );
    const undone = writtenIn(turn.slice(0, turn.findLastIndex(sends) + 1))
      .filter((variable) => !isLocalOf('port')(variable))
      .map(placeOf);
    const undo = undone.map((place, count) => `${place} = was${count};`).join(' ');
    const giveUp = (): string => `${undo} break;`;
    return `${declare(variablesIn(turn).filter(isLocalOf('port')))}
      const counter = counters[(place - first) | 0];
      ${undone.map((place, count) => `const was${count} = ${place};`).join(' ')}
      ${printBlock(turn, context, { send: giveUp, loop: giveUp })}`;
  }
}

/** Makes a function's body of `code`, with all that it needs in scope. */
function wrap(
  block: Block,
  scope: Scope,
  code: string,
  spareBits = `(32 - ${parameterOf('counterBits')}) | 0`,
): string {
  const variables = variablesIn(block);
  const forPort = `const place = (first + port) | 0;
    let portState = port_state[place];
    ${declare(variables.filter(isLocalOf('port')))}
    const counter = bank.input.counter[port];
    const linkUp = bank.input.linkUp[port], bufferError = bank.input.bufferError[port];`;
  const body = `const first = registers.firstPort[node], { parameters } = registers;
    const spareBits = ${spareBits};
    let nodeState = node_state[node];
    ${declare(variables.filter(isLocalOf('node')))} ${scope === 'port' ? forPort : ''}
    ${code}`;
  // Fetched outside every loop, an array is a constant to the engine, and needs no checks.
  const arrays = [...new Set(body.match(/\b(node|port)_\w+/g))].map(
    (name) => `const ${name} = registers.${name.replace('_', '.')};`,
  );
  return `{ ${arrays.join(' ')} ${body} }`;
}

const isLocalOf =
  (scope: Scope) =>
  (variable: Variable): boolean =>
    variable.storage === 'local' && variable.scope === scope;

const declare = (locals: readonly Variable[]): string =>
  locals.map(({ name }) => `let ${name} = 0;`).join(' ');
