/** Compiles the datapath's conditions into jumps. */
import { and, atMost } from '../../machines/language/build.js';
import type { Bool, Int, Scope } from '../../machines/language/syntax.js';
import { statesWhere } from '../../machines/table.js';
import type { Program } from '../program/lower.js';
import type { Label } from './instructions.js';
import type { Operands } from './operands.js';
import { stateOf } from './variables.js';
import type { Writer } from './writer.js';

export class Conditions {
  constructor(
    private readonly out: Writer,
    private readonly operands: Operands,
    private readonly tables: Program['tables'],
  ) {}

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
        out.emit('test', this.operands.memory.variable(test));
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
        const states = statesWhere(this.tables[test.chart], test);
        return this.jumpIfIn(test.chart, states, sense, target);
      }
      case 'equal': {
        if (test.right.op === 'integer' && test.right.value === 0)
          return this.jumpIfAny(test.left, -1, !sense, target);
        const both = and(atMost(test.left, test.right), atMost(test.right, test.left));
        return this.jumpIf(both, sense, target);
      }
      case 'less':
      case 'atMost': {
        const swap = this.operands.prefersRight(test.left, test.right);
        const op = (test.op === 'less') === swap ? 'above' : 'atLeast';
        const [first, second] = swap ? [test.right, test.left] : [test.left, test.right];
        this.operands.withBoth(first, second, (b) => out.emit(op, b));
        return out.jump(target, sense === swap ? 'ifSet' : 'ifClear');
      }
      case 'strategy':
        throw new Error('A test of the strategy was not pruned.');
    }
  }

  jumpIfIn(chart: Scope, states: readonly number[], sense: boolean, target: Label): void {
    const bits = states.reduce((sum, at) => sum | (1 << at), 0);
    this.jumpIfAny(stateOf(chart), bits, sense, target);
  }

  private jumpIfAny(value: Int, bits: number, sense: boolean, target: Label): void {
    this.operands.load(value);
    this.out.emit('any', this.operands.memory.constant(bits));
    this.out.jump(target, sense ? 'ifSet' : 'ifClear');
  }
}
