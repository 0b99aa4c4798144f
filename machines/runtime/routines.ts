/**
 * Arranges the printed datapath into functions that a JavaScript engine runs well. A loop over the
 * ports has a quick form, which makes no call and so needs few checks. At anything unusual,
 * that undoes the port's turn and leaves it to the careful form. Counters of 32 bits, which wrap
 * by themselves, get a quick form of their own.
 */
import type { Block, Scope } from '../language/syntax.js';
import { statesWhere } from '../table.js';
import { parameterOf, placeOf, printBlock, type Flow, type PrintContext } from './javascript.js';
import { declare, isLocalOf, passing, wrap } from './scope.js';
import { sends, variablesIn, writtenIn } from './uses.js';
import { usualTurn } from './usual.js';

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

  private loop(body: Block): string {
    const { context } = this;
    const name = `loop${this.helpers.length}`;
    const states = statesWhere(context.tables.port, { tag: 'followed' });
    const usual = states.map((state) => usualTurn(body, context.tables.port, state, this.simplify));
    const turns = usual.map(
      (turn, at) => `if (portState === ${1 << states[at]}) { ${this.quickTurn(turn)} } else`,
    );
    const [all, few] = [passing(name, body), passing(name, usual.flat())];
    const quickly = `${few.load}
      const end = registers.endPort[node], { counter: counters } = bank.input;
      let place = (first + port) | 0;
      for (; place < end; place = (place + 1) | 0) {
        const portState = port_state[place];
        ${turns.join('\n')} break;
      }
      ${few.save}
      return (place - first) | 0;`;
    const carefully = `${all.load} ${printBlock(body, context, this.careful)} ${all.save}`;
    this.helpers.push(`const ${name} = { ${all.fields} };
      const ${name}Wide = (bank, node, port) => ${wrap(body, 'node', quickly, '0')};
      const ${name}Narrow = (bank, node, port) => ${wrap(body, 'node', quickly)};
      const ${name}Quickly = (bank, node, port) =>
        registers.${parameterOf('counterBits')} === 32 ? ${name}Wide(bank, node, port) : ${name}Narrow(bank, node, port);
      const ${name}Carefully = (bank, node, port) => ${wrap(body, 'port', carefully)};
      const ${name}From = (bank, node, port) => {
        const ports = registers.endPort[node] - registers.firstPort[node];
        while (port < ports) {
          ${name}Carefully(bank, node, port++);
          if (!bank.input.flagged) port = ${name}Quickly(bank, node, port);
        }
      };`);
    return `{ ${few.save}
      const port = bank.input.flagged ? 0 : ${name}Quickly(bank, node, 0);
      ${few.load}
      if (first + port < registers.endPort[node]) {
        ${all.save} ${name}From(bank, node, port); ${all.load}
        nodeState = node_state[node];
      } }`;
  }

  private quickTurn(turn: Block): string {
    const undone = writtenIn(turn.slice(0, turn.findLastIndex(sends) + 1))
      .filter((variable) => !isLocalOf('port')(variable))
      .map(placeOf);
    const undo = undone.map((place, count) => `${place} = was${count};`).join(' ');
    const giveUp = (): string => `${undo} break;`;
    return `${declare(variablesIn(turn).filter(isLocalOf('port')))}
      const counter = counters[(place - first) | 0];
      ${undone.map((place, count) => `const was${count} = ${place};`).join(' ')}
      ${printBlock(turn, this.context, { send: giveUp, loop: giveUp })}`;
  }
}
