/** What the machine has no circuit for, it does a bit at a time. Each leaves its result in `a`. */
import type { Operand } from './instructions.js';
import type { Memory } from './memory.js';
import type { Writer } from './writer.js';

export class LongArithmetic {
  constructor(
    private readonly out: Writer,
    private readonly memory: Memory,
  ) {}

  /** a × b */
  multiply(b: Operand): void {
    this.start();
    this.repeat(32, () => {
      this.out.emit('double');
      this.out.emit('add', b, 'ifSet');
    });
  }

  /** b × factor, by the factor's digits. With −1 as a digit, at most every other one is not 0. */
  scale(b: Operand, factor: number): void {
    const digits: number[] = [];
    for (let rest = factor; rest !== 0; rest = (rest - digits[0]) / 2) {
      digits.unshift(rest % 2 === 0 ? 0 : 2 - (rest & 3));
    }
    this.out.emit('load', digits[0] === 1 ? b : this.memory.constant(0));
    digits.forEach((digit, at) => {
      if (at > 0) this.out.emit('double');
      if (digit < 0 || (digit > 0 && at > 0)) this.out.emit(digit < 0 ? 'subtract' : 'add', b);
    });
  }

  /** a / b, where neither is negative. The quotient's bits gather in q. */
  divide(b: Operand): void {
    this.start();
    this.repeat(32, () => {
      this.out.emit('shift');
      this.out.emit('atLeast', b);
      this.out.emit('subtract', b, 'ifSet');
    });
    this.repeat(33, () => this.out.emit('shift'));
  }

  /** Halves or doubles a. If `bits` is an operand it holds one more, and the first turn is idle. */
  slide(op: 'halve' | 'double', bits: number | Operand): void {
    const { out } = this;
    if (typeof bits === 'number') return this.repeat(bits, () => out.emit(op));
    out.emit('count', bits);
    out.emit('test', this.memory.constant(0));
    out.loop('again', 32, () => {
      out.emit(op, undefined, 'ifSet');
      out.emit('test', this.memory.constant(1));
    });
  }

  private start(): void {
    this.out.emit('queue');
    this.out.emit('load', this.memory.constant(0));
  }

  private repeat(times: number, body: () => void): void {
    this.out.repeat(times, (value) => this.memory.constant(value), body);
  }
}
