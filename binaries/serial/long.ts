/**
 * The machine multiplies and divides by the schoolbook methods, a bit at a time. No solver can
 * follow 32 such turns, so the prover checks that the code is exactly those methods.
 */
import type { Microcode } from '../../codegen/serial/assemble.js';
import type { Instruction, Operand } from '../../codegen/serial/instructions.js';
import { contentsOf, targetOf } from './microcode.js';

/** `a = a op operand`, after which the code goes on at `end`. */
export interface LongOperation {
  readonly op: 'mul' | 'div';
  readonly operand: Operand;
  readonly end: number;
}

const times = (count: number, ...turn: string[]): string[] =>
  Array<string[]>(count).fill(turn).flat();

const methods = {
  mul: ['queue', 'load 0', ...times(32, 'double', 'add b ifSet')],
  div: [
    'queue',
    'load 0',
    ...times(32, 'shift', 'atLeast b', 'subtract b ifSet'),
    ...times(33, 'shift'),
  ],
};

/** The instructions that run from `start` on, with counted loops written out. */
function* unrolled(microcode: Microcode, start: number): Generator<[Instruction, next: number]> {
  const { instructions } = microcode;
  for (let [at, count] = [start, NaN]; at < instructions.length;) {
    const instruction = instructions[at++];
    const { op, when, operand } = instruction;
    if (when === 'never') continue;
    if (when === 'always' && op === 'count' && operand?.mode === 'word') {
      count = contentsOf(microcode, operand)[0];
    } else if (
      when === 'always' &&
      op === 'again' &&
      count > 0 &&
      count < 2 ** microcode.countBits
    ) {
      if (--count > 0) at = targetOf(microcode, instruction);
    } else {
      // The last turn of a loop has only to fall out of it.
      const closes = instructions[at]?.op === 'again' && count === 1;
      yield [instruction, at + Number(closes)];
    }
  }
}

export function longOperationAt(microcode: Microcode, start: number): LongOperation | undefined {
  for (const [op, method] of Object.entries(methods) as [LongOperation['op'], string[]][]) {
    let [b, matched]: [Operand | undefined, number] = [undefined, 0];
    for (const [{ op: does, when, operand }, end] of unrolled(microcode, start)) {
      const zero =
        does === 'load' && operand?.mode === 'word' && contentsOf(microcode, operand)[0] === 0;
      if (!zero && operand?.mode !== 'table') b ??= operand;
      const named = operand && (zero ? '0' : operand.name === b?.name ? 'b' : '?');
      if ([does, named, when !== 'always' && when].filter(Boolean).join(' ') !== method[matched++])
        break;
      if (b && matched === method.length) return { op, operand: b, end };
    }
  }
  return undefined;
}
