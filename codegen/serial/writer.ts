/** Collects instructions, and remembers what the accumulator holds so that none loads it twice. */
import type { Condition, Instruction, Label, Line, Operand, Operation } from './instructions.js';

const changesAccumulator: readonly Operation[] = [
  'load',
  'add',
  'subtract',
  'shift',
  'double',
  'halve',
  'wrap',
  'call',
  'nextPort',
];

/** A loop's body is written out this many times, because going round costs three cycles. */
const UNROLLED = 4;

export class Writer {
  readonly lines: Line[] = [];
  /** Any text that stands for the accumulator's value, if that is known. */
  holds?: string;
  /** For the next instruction. */
  remark?: string;

  private readonly heldAtJumps = new Map<Label, (string | undefined)[]>();

  emit(op: Operation, operand?: Operand, when: Condition = 'always'): void {
    this.push({ op, operand, when });
  }

  jump(target: Label, when: Condition = 'always'): void {
    this.heldAtJumps.set(target, [...(this.heldAtJumps.get(target) ?? []), this.holds]);
    this.push({ op: 'jump', target, when });
  }

  /** Writes `body`, which may jump to its own end. */
  block(body: (end: Label) => void): void {
    const end = { label: '' };
    body(end);
    const last = this.lines.at(-1) ?? end;
    const fallsIn = !('op' in last && last.op === 'jump' && last.when === 'always');
    const held = [...(this.heldAtJumps.get(end) ?? []), ...(fallsIn ? [this.holds] : [])];
    this.holds = new Set(held).size === 1 ? held[0] : undefined;
    this.lines.push(end);
  }

  /** Marks a place that later code jumps back to, or calls. */
  entry(label: Label = { label: '' }): Label {
    this.holds = undefined;
    this.lines.push(label);
    return label;
  }

  loop(op: 'again' | 'nextPort', turns: number, body: () => void): void {
    const target = this.entry();
    body();
    this.push({ op, target, turns, when: 'always' });
  }

  repeat(times: number, constant: (value: number) => Operand, body: () => void): void {
    const writeOut = (copies: number): void => Array.from({ length: copies }).forEach(body);
    const turns = Math.floor(times / UNROLLED);
    if (times <= 3 * UNROLLED) return writeOut(times);
    writeOut(times % UNROLLED);
    this.emit('count', constant(turns));
    this.loop('again', turns, () => writeOut(UNROLLED));
  }

  push(instruction: Instruction): void {
    this.lines.push({ ...instruction, remark: this.remark });
    this.remark = undefined;
    if (changesAccumulator.includes(instruction.op)) this.holds = undefined;
  }
}
