/**
 * Arranges the printed datapath into functions that a JavaScript engine runs well. A loop over the
 * ports has a quick form, which makes no call and so needs few checks. At anything unusual,
 * that undoes the port's turn and leaves it to the careful form. Counters of 32 bits, which wrap
 * by themselves, get a quick form of their own, and so do readings that are not smoothed.
 */
import { prune } from '../language/prune.js';
import type { Block, Scope } from '../language/syntax.js';
import type { ControllerParameters } from '../parameters.js';
import { statesWhere } from '../table.js';
import { parameterOf, placeOf, printBlock, type Flow, type PrintContext } from './javascript.js';
import { declare, isLocalOf, passing, wrap } from './scope.js';
import { sends, variablesIn, writtenIn } from './uses.js';
import { usualTurn } from './usual.js';

const QUICK_FORMS = [
  { form: 'WideRaw', spareBits: '0', smoothShift: 0 },
  { form: 'Wide', spareBits: '0', smoothShift: 1 },
  { form: 'NarrowRaw', smoothShift: 0 },
  { form: 'Narrow', smoothShift: 1 },
];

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
    const [all, few] = [passing(name, body), passing(name, usual.flat())];
    const quick = states.flatMap((state, at) =>
      QUICK_FORMS.map(({ form, spareBits, smoothShift }) => {
        const turn = prune(usual[at], { smoothShift } as ControllerParameters);
        return `const ${name}${form}${state} = (bank, node, port) =>
          ${wrap(body, 'node', this.quickLoop(name, turn, state), spareBits)};`;
      }),
    );
    const cases = states.map((state) => {
      const [wideRaw, wide, narrowRaw, narrow] = QUICK_FORMS.map(
        ({ form }) => `${name}${form}${state}(bank, node, port)`,
      );
      return `if (state === ${1 << state})
        return wide ? (raw ? ${wideRaw} : ${wide}) : raw ? ${narrowRaw} : ${narrow};`;
    });
    const carefully = `${all.load} ${printBlock(body, context, this.careful)} ${all.save}`;
    this.helpers.push(`const ${name} = { ${all.fields} };
      ${quick.join('\n')}
      const ${name}Quickly = (bank, node, port) => {
        const state = registers.port.state[(registers.firstPort[node] + port) | 0];
        const wide = registers.${parameterOf('counterBits')} === 32;
        const raw = registers.${parameterOf('smoothShift')} === 0;
        ${cases.join('\n')}
        return port;
      };
      const ${name}Carefully = (bank, node, port) => ${wrap(body, 'port', carefully)};
      const ${name}From = (bank, node, port) => {
        const ports = registers.endPort[node] - registers.firstPort[node];
        while (port < ports) {
          ${name}Carefully(bank, node, port++);
          if (port < ports && !bank.input.flagged) port = ${name}Quickly(bank, node, port);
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

  /** Runs on while the ports are in `state`, and returns the first that it has not done. */
  private quickLoop(name: string, turn: Block, state: number): string {
    const { load, save } = passing(name, turn);
    // Read inside the loop, a parameter would be read again after every write to a register.
    const reads = new Map<string, string>();
    const code = this.quickTurn(turn).replace(/parameters\[(\d+)\]/g, (read, place) => {
      reads.set(`parameter${place}`, read);
      return `parameter${place}`;
    });
    return `${load} ${[...reads].map(([constant, read]) => `const ${constant} = ${read};`).join(' ')}
      const end = registers.endPort[node], { counter: counters, lead: leads } = bank.input;
      let place = (first + port) | 0;
      for (; place < end && port_state[place] === ${1 << state}; place = (place + 1) | 0) { ${code} }
      ${save}
      return (place - first) | 0;`;
  }

  private quickTurn(turn: Block): string {
    const undone = writtenIn(turn.slice(0, turn.findLastIndex(sends) + 1))
      .filter((variable) => !isLocalOf('port')(variable))
      .map(placeOf);
    const undo = undone.map((place, count) => `${place} = was${count};`).join(' ');
    const readsLead = variablesIn(turn).some(({ name }) => name === 'lead');
    const giveUp = (): string => `${undo} break;`;
    return `${declare(variablesIn(turn).filter(isLocalOf('port')))}
      const counter = counters[(place - first) | 0];
      ${readsLead ? 'const lead = leads[(place - first) | 0];' : ''}
      ${undone.map((place, count) => `const was${count} = ${place};`).join(' ')}
      ${printBlock(turn, this.context, { send: giveUp, loop: giveUp })}`;
  }
}
