/** Finds an instruction its operand, by way of a spare word if the value takes work. */
import type { ControllerParameters } from '../../machines/index.js';
import type { Expression, Int } from '../../machines/language/syntax.js';
import { fold } from './fold.js';
import type { Operand } from './instructions.js';
import type { Memory } from './memory.js';
import type { Writer } from './writer.js';

/** Stands for a value in `Writer.holds`. */
export const keyOf = (value: Expression): string => JSON.stringify(value);

export class Operands {
  private sparesInUse = 0;

  constructor(
    private readonly out: Writer,
    readonly memory: Memory,
    private readonly parameters: ControllerParameters,
    /** Puts a value in the accumulator. */
    readonly load: (value: Int) => void,
  ) {}

  /** The operand that gives `value` with no work, if there is one. */
  ready(value: Int): Operand | undefined {
    if (value.op === 'variable') return this.memory.variable(value);
    const known = fold(value, this.parameters);
    return known === undefined ? undefined : this.memory.constant(known);
  }

  /** The accumulator should take whichever side it holds already, or needs more work. */
  prefersRight(left: Int, right: Int): boolean {
    const claim = (value: Int): number => {
      if (fold(value, this.parameters) !== undefined) return 0;
      return value.op !== 'variable' ? 3 : this.out.holds === keyOf(value) ? 2 : 1;
    };
    return claim(right) > claim(left);
  }

  withBoth(a: Int, b: Int, use: (b: Operand) => void): void {
    this.withOperand(b, (operand) => {
      this.load(a);
      use(operand);
    });
  }

  withOperand(value: Int, use: (operand: Operand) => void): void {
    const ready = this.ready(value);
    if (ready) return use(ready);
    this.load(value);
    this.withSpare(use);
  }

  /** Puts the accumulator aside. */
  withSpare(use: (operand: Operand) => void): void {
    const spare = this.memory.spare(this.sparesInUse++);
    this.out.emit('store', spare);
    use(spare);
    this.sparesInUse--;
  }
}
