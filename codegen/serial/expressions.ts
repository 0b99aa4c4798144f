/** Compiles the datapath's numbers into code that leaves them in the accumulator. */
import type { ControllerParameters } from '../../machines/index.js';
import { add, select, subtract } from '../../machines/language/build.js';
import type { Bool, Int } from '../../machines/language/syntax.js';
import type { Program } from '../program/lower.js';
import { shout } from '../program/names.js';
import { LongArithmetic } from './arithmetic.js';
import { Conditions } from './conditions.js';
import { fold } from './fold.js';
import type { Operand } from './instructions.js';
import type { Memory } from './memory.js';
import { keyOf, Operands } from './operands.js';
import type { Writer } from './writer.js';

type Binary = Extract<Int, { left: Int }>;

export class Expressions {
  readonly conditions: Conditions;
  private readonly operands: Operands;
  private readonly long: LongArithmetic;

  constructor(
    private readonly out: Writer,
    private readonly memory: Memory,
    private readonly program: Program,
    private readonly parameters: ControllerParameters,
  ) {
    this.operands = new Operands(out, memory, parameters, (value) => this.load(value));
    this.conditions = new Conditions(out, this.operands, program.tables);
    this.long = new LongArithmetic(out, memory);
  }

  /** A condition as 0 or 1. */
  loadFlag(test: Bool): void {
    this.load(test.op === 'boolean' ? { op: 'integer', value: +test.value } : select(test, 1, 0));
  }

  load(value: Int): void {
    if (this.out.holds === keyOf(value)) return;
    const ready = this.operands.ready(value);
    if (ready) this.out.emit('load', ready);
    else if (value.op === 'negate') this.load(subtract(0, value.operand));
    else if (value.op === 'lookup') this.lookUp(shout(value.table), value.operand);
    else if (value.op === 'select') {
      this.conditions.choose(
        value.condition,
        () => this.load(value.then),
        () => this.load(value.else),
      );
    } else this.calculate(value as Binary);
    this.out.holds = keyOf(value);
  }

  private calculate(value: Binary): void {
    const { out, long, parameters } = this;
    const { op } = value;
    const commutes = ['add', 'multiply', 'min', 'max'].includes(op);
    const swap = commutes && this.operands.prefersRight(value.left, value.right);
    const [left, right] = swap ? [value.right, value.left] : [value.left, value.right];
    const known = fold(right, parameters);

    if (op === 'multiply' && known !== undefined)
      return this.operands.withOperand(left, (b) => long.scale(b, known));
    if (op === 'shiftRight') return this.slide(left, right, ['halve']);
    if (op === 'lowBits') {
      this.slide(left, right, ['halve', 'double']);
      return this.operands.withSpare((high) => {
        this.load(left);
        out.emit('subtract', high);
      });
    }
    this.operands.withBoth(left, right, (b) => {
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
    return known === undefined ? this.operands.withOperand(add(bits, 1), by) : by(known & 31);
  }

  private lookUp(name: string, index: Int): void {
    const [table] = this.program.lookupTables.filter((each) => each.name === name);
    this.operands.withOperand(index, (b) => this.out.emit('count', b));
    this.out.emit('load', this.memory.table(table));
  }
}
