/** Compiles the datapath's expressions: a number into the accumulator, a condition into jumps. */
import type { ControllerParameters } from '../../machines/index.js';
import { add, and, atMost, select, subtract } from '../../machines/language/build.js';
import type { Bool, Expression, Int, Scope } from '../../machines/language/syntax.js';
import { statesWhere } from '../../machines/table.js';
import type { Program } from '../program/lower.js';
import { shout } from '../program/names.js';
import { LongArithmetic } from './arithmetic.js';
import { fold } from './fold.js';
import type { Label, Operand } from './instructions.js';
import type { Memory } from './memory.js';
import type { Writer } from './writer.js';

type Binary = Extract<Int, { left: Int }>;

export const keyOf = (value: Expression): string => JSON.stringify(value);

/** A chart's state, as a word with one bit set. */
export const stateOf = (scope: Scope): Extract<Int, { op: 'variable' }> => ({
  op: 'variable',
  type: 'int',
  name: 'stateBit',
  scope,
  storage: 'register',
  description: '',
});

export class Expressions {
  private readonly long: LongArithmetic;
  private sparesInUse = 0;

  constructor(
    private readonly out: Writer,
    private readonly memory: Memory,
    private readonly program: Program,
    private readonly parameters: ControllerParameters,
  ) {
    this.long = new LongArithmetic(out, memory);
  }

  /** A condition as 0 or 1. */
  loadFlag(test: Bool): void {
    this.load(test.op === 'boolean' ? { op: 'integer', value: +test.value } : select(test, 1, 0));
  }

  load(value: Int): void {
    if (this.out.holds === keyOf(value)) return;
    const ready = this.ready(value);
    if (ready) this.out.emit('load', ready);
    else if (value.op === 'negate') this.load(subtract(0, value.operand));
    else if (value.op === 'lookup') this.lookUp(shout(value.table), value.operand);
    else if (value.op === 'select') {
      this.choose(
        value.condition,
        () => this.load(value.then),
        () => this.load(value.else),
      );
    } else this.calculate(value as Binary);
    this.out.holds = keyOf(value);
  }

  choose(test: Bool, then: () => void, otherwise?: () => void): void {
    this.out.block((end) => {
      this.out.block((other) => {
        this.jumpIf(test, false, other);
        then();
        if (otherwise) this.out.jump(end);
      });
      otherwise?.();
    });
  }

  /** Jumps if `test` comes out as `sense`. */
  jumpIf(test: Bool, sense: boolean, target: Label): void {
    const { out } = this;
    switch (test.op) {
      case 'boolean':
        return test.value === sense ? out.jump(target) : undefined;
      case 'variable':
        out.emit('test', this.memory.variable(test));
        return out.jump(target, sense ? 'ifSet' : 'ifClear');
      case 'not':
        return this.jumpIf(test.operand, !sense, target);
      case 'and':
      case 'or':
        return out.block((end) =>
          test.operands.forEach((each, at) => {
            const settles = (test.op === 'or') === sense || at === test.operands.length - 1;
            this.jumpIf(each, settles ? sense : !sense, settles ? target : end);
          }),
        );
      case 'tagged':
      case 'accepts': {
        const states = statesWhere(this.program.tables[test.chart], test);
        return this.jumpIfIn(test.chart, states, sense, target);
      }
      case 'equal': {
        const both = and(atMost(test.left, test.right), atMost(test.right, test.left));
        return this.jumpIf(both, sense, target);
      }
      case 'less':
      case 'atMost': {
        const swap = this.prefersRight(test.left, test.right);
        const op = (test.op === 'less') === swap ? 'above' : 'atLeast';
        const [first, second] = swap ? [test.right, test.left] : [test.left, test.right];
        this.withBoth(first, second, (b) => out.emit(op, b));
        return out.jump(target, sense === swap ? 'ifSet' : 'ifClear');
      }
      case 'strategy':
        throw new Error('A test of the strategy was not pruned.');
    }
  }

  jumpIfIn(chart: Scope, states: readonly number[], sense: boolean, target: Label): void {
    this.load(stateOf(chart));
    this.out.emit('any', this.memory.constant(states.reduce((bits, at) => bits | (1 << at), 0)));
    this.out.jump(target, sense ? 'ifSet' : 'ifClear');
  }

  private calculate(value: Binary): void {
    const { out, long, parameters } = this;
    const { op } = value;
    const commutes = ['add', 'multiply', 'min', 'max'].includes(op);
    const swap = commutes && this.prefersRight(value.left, value.right);
    const [left, right] = swap ? [value.right, value.left] : [value.left, value.right];
    const known = fold(right, parameters);

    if (op === 'multiply' && known !== undefined)
      return this.withOperand(left, (b) => long.scale(b, known));
    if (op === 'shiftRight') return this.slide(left, right, ['halve']);
    if (op === 'lowBits') {
      this.slide(left, right, ['halve', 'double']);
      return this.withSpare((high) => {
        this.load(left);
        out.emit('subtract', high);
      });
    }
    this.withBoth(left, right, (b) => {
      if (op === 'multiply' || op === 'divide') return long[op](b);
      if (op === 'min' || op === 'max') {
        out.emit('above', b);
        return out.emit('load', b, op === 'min' ? 'ifSet' : 'ifClear');
      }
      out.emit(op === 'add' ? 'add' : 'subtract', b);
      if (op === 'difference' && parameters.counterBits < 32) out.emit('wrap');
    });
  }

  private slide(value: Int, bits: Int, ways: readonly ('halve' | 'double')[]): void {
    const by = (amount: number | Operand): void => {
      this.load(value);
      for (const way of ways) this.long.slide(way, amount);
    };
    const known = fold(bits, this.parameters);
    return known === undefined ? this.withOperand(add(bits, 1), by) : by(known & 31);
  }

  private lookUp(name: string, index: Int): void {
    const [table] = this.program.lookupTables.filter((each) => each.name === name);
    this.withOperand(index, (b) => this.out.emit('count', b));
    this.out.emit('load', this.memory.table(table));
  }

  /** The operand that gives `value` with no work, if there is one. */
  private ready(value: Int): Operand | undefined {
    if (value.op === 'variable') return this.memory.variable(value);
    const known = fold(value, this.parameters);
    return known === undefined ? undefined : this.memory.constant(known);
  }

  /** The accumulator should take whichever side it holds already, or needs more work. */
  private prefersRight(left: Int, right: Int): boolean {
    const claim = (value: Int): number => {
      if (fold(value, this.parameters) !== undefined) return 0;
      return value.op !== 'variable' ? 3 : this.out.holds === keyOf(value) ? 2 : 1;
    };
    return claim(right) > claim(left);
  }

  private withBoth(a: Int, b: Int, use: (b: Operand) => void): void {
    this.withOperand(b, (operand) => {
      this.load(a);
      use(operand);
    });
  }

  private withOperand(value: Int, use: (operand: Operand) => void): void {
    const ready = this.ready(value);
    if (ready) return use(ready);
    this.load(value);
    this.withSpare(use);
  }

  /** Puts the accumulator aside. */
  private withSpare(use: (operand: Operand) => void): void {
    const spare = this.memory.spare(this.sparesInUse++);
    this.out.emit('store', spare);
    use(spare);
    this.sparesInUse--;
  }
}
