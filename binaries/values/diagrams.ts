/**
 * A value is a decision diagram: ordered tests above, and arithmetic with no choice in it at the
 * leaves. Each is stored once. So two programs that branch differently, but do the same arithmetic
 * in the same cases, give the very same object, and need no solver. A condition's leaves are 0 and 1.
 */
import type { Operator } from './operators.js';

export interface Value {
  readonly id: number;
  /**
   * A `choice` has a test and two outcomes. A `sum` is its first number plus each operand times a
   * later one, so a constant is a sum. A `sealed` diagram counts as one leaf.
   */
  readonly op: Operator | 'choice' | 'sum' | 'word' | 'flag' | 'sealed';
  readonly operands: readonly Value[];
  readonly numbers: readonly number[];
  /** Of an unknown word or flag. */
  readonly name: string;
}

/** The prover has reached one of its own limits. That is neither a proof nor a refutation. */
export class Undecided extends Error {}

const MOST_ENTRIES = 3_000_000;

export const numberOf = ({ op, operands, numbers }: Value): number | undefined =>
  op === 'sum' && operands.length === 0 ? numbers[0] : undefined;

/** Tests are ordered by their age. */
const levelOf = (value: Value): number => (value.op === 'choice' ? value.operands[0].id : Infinity);

const firstTest = (...values: Value[]): Value | undefined => {
  const first = values.reduce((a, b) => (levelOf(b) < levelOf(a) ? b : a));
  return first.op === 'choice' ? first.operands[0] : undefined;
};

/** What the value is if `test`, which is not below its first, holds (side 1) or fails (side 2). */
const given = (value: Value, test: Value, side: 1 | 2): Value =>
  levelOf(value) === test.id ? value.operands[side] : value;

export class Diagrams {
  private readonly known = new Map<string, Value>();
  private made = 0;
  readonly no: Value = this.constant(0);
  readonly yes: Value = this.constant(1);

  /** As it is given, with no rewriting. */
  make(op: Value['op'], operands: Value[], numbers: number[] = [], name = ''): Value {
    const key = `${op} ${operands.map(({ id }) => id).join()} ${numbers.join()} ${name}`;
    return this.remember(key, () => ({ id: this.made++, op, operands, numbers, name }));
  }

  constant(number: number): Value {
    return this.make('sum', [], [number | 0]);
  }

  /** The condition that a comparison or a flag holds. */
  holds(test: Value): Value {
    return this.make('choice', [test, this.yes, this.no]);
  }

  choose(condition: Value, then: Value, otherwise: Value): Value {
    if (condition === this.yes || then === otherwise) return then;
    if (condition === this.no) return otherwise;
    if (condition.op !== 'choice') throw new TypeError('A condition must be 0 or 1.');
    return this.remember(`?${condition.id},${then.id},${otherwise.id}`, () => {
      const test = firstTest(condition, then, otherwise) as Value;
      const side = (at: 1 | 2): Value =>
        this.choose(given(condition, test, at), given(then, test, at), given(otherwise, test, at));
      return this.choice(test, side(1), side(2));
    });
  }

  not = (a: Value): Value => this.choose(a, this.no, this.yes);
  both = (a: Value, b: Value): Value => this.choose(a, b, this.no);
  either = (a: Value, b: Value): Value => this.choose(a, this.yes, b);

  /** Applies `atLeaves`, which is known by `name`, to each pair of leaves that occur together. */
  combine(name: string, a: Value, b: Value, atLeaves: (a: Value, b: Value) => Value): Value {
    return this.remember(`${name}:${a.id},${b.id}`, () => {
      const test = firstTest(a, b);
      if (test === undefined) return atLeaves(a, b);
      const side = (at: 1 | 2): Value =>
        this.combine(name, given(a, test, at), given(b, test, at), atLeaves);
      return this.choose(this.holds(test), side(1), side(2));
    });
  }

  /** A value that is the same wherever `care` holds, and is usually smaller. */
  restrict(value: Value, care: Value): Value {
    if (value.op !== 'choice' || care.op !== 'choice') return value;
    return this.remember(`|${value.id},${care.id}`, () => {
      const test = firstTest(value, care) as Value;
      const [then, otherwise] = [given(care, test, 1), given(care, test, 2)];
      if (levelOf(value) !== test.id) return this.restrict(value, this.either(then, otherwise));
      const side = (at: 1 | 2): Value => this.restrict(value.operands[at], given(care, test, at));
      if (then === this.no || otherwise === this.no) return side(then === this.no ? 2 : 1);
      return this.choice(test, side(1), side(2));
    });
  }

  /** Compilers differ in which operand of a minimum they take when both are equal. */
  private choice(test: Value, then: Value, otherwise: Value): Value {
    if (then === otherwise) return then;
    const pick = (op: 'min' | 'max'): Value =>
      this.make(op, then.id < otherwise.id ? [then, otherwise] : [otherwise, then]);
    if (test.op === 'slt') {
      const [low, high] = test.operands;
      // `low < 5` is also `low <= 4`.
      const isHigh = (value: Value): boolean =>
        value === high || numberOf(value) === (numberOf(high) ?? NaN) - 1;
      if (then === low && isHigh(otherwise)) return pick('min');
      if (otherwise === low && isHigh(then)) return pick('max');
    }
    return this.make('choice', [test, then, otherwise]);
  }

  private remember(key: string, work: () => Value): Value {
    let value = this.known.get(key);
    if (value === undefined) {
      if (this.known.size > MOST_ENTRIES) throw new Undecided('it has too many cases');
      this.known.set(key, (value = work()));
    }
    return value;
  }
}

const leaves = new WeakMap<Value, ReadonlySet<Value>>();

export function leavesOf(value: Value): ReadonlySet<Value> {
  const [, then, otherwise] = value.operands;
  const found =
    leaves.get(value) ??
    new Set(value.op === 'choice' ? [...leavesOf(then), ...leavesOf(otherwise)] : [value]);
  leaves.set(value, found);
  return found;
}
