/** Arithmetic on values. Every rule here holds for all words, with no assumption. */
import { equal, less, lessUnsigned } from './comparisons.js';
import { Diagrams, leavesOf, numberOf, type Value } from './diagrams.js';
import { lazily, type Lazy } from './lazy.js';
import { operators, type Operator } from './operators.js';
import { asMultiple, lowPart, shiftedDown, sum } from './sums.js';

/** Arithmetic multiplies the cases of its operands, so one with more than this is sealed. */
const MOST_LEAVES = 48;

const COMMUTING: readonly Operator[] = ['mul', 'and', 'or', 'xor', 'min', 'max', 'spills'];

export class Values extends Diagrams {
  private strangers = 0;

  /** An unknown. Two with one name are the same, and one without is like no other. */
  word(name = `anything${this.strangers++}`): Value {
    return this.make('word', [], [], name);
  }

  flag(name: string): Value {
    return this.holds(this.make('flag', [], [], name));
  }

  /** Something of which nothing is known. */
  anything(): Lazy {
    return lazily(() => this.word());
  }

  /** As `choose`, but an outcome that the condition has tested in its sealed form stays in it. */
  pick(condition: Value, then: Value, otherwise: Value): Value {
    if (then === otherwise) return then;
    const asTested = (value: Value): Value => {
      const sealed = this.sealed(value);
      const tested =
        sealed !== value &&
        condition.op === 'choice' &&
        condition.operands[0].operands.includes(sealed);
      return tested ? sealed : value;
    };
    return this.choose(condition, asTested(then), asTested(otherwise));
  }

  pickLazily(condition: Lazy, then: Lazy, otherwise: Lazy): Lazy {
    return then === otherwise ? then : lazily(() => this.pick(condition(), then(), otherwise()));
  }

  apply(op: Operator, a: Value | number, b: Value | number): Value {
    const both = [a, b].map((each) => (typeof each === 'number' ? this.constant(each) : each));
    // A move is an addition of 0.
    if (op === 'add' && both.includes(this.no)) return both[1 - both.indexOf(this.no)];
    const [left, right] = both.map((each) => this.sealed(each));
    return this.combine(op, left, right, (one, other) => this.atLeaves(op, one, other));
  }

  /** Each leaf that the value may come to on a path, with the condition that it does. */
  cases(value: Value, path: Value): (readonly [when: Value, leaf: Value])[] {
    const isIt = (one: Value, other: Value): Value => (one === other ? this.yes : this.no);
    const possible = this.restrict(value, path);
    return [...leavesOf(possible)]
      .map((leaf) => [this.both(path, this.combine('is', possible, leaf, isIt)), leaf] as const)
      .filter(([when]) => when !== this.no);
  }

  /** Nothing is sealed for this, so that cases which agree drop out. */
  differ(a: Value, b: Value): Value {
    return this.not(this.combine('equal', a, b, (one, other) => equal(this, one, other)));
  }

  private sealed(value: Value): Value {
    return leavesOf(value).size > MOST_LEAVES ? this.make('sealed', [value]) : value;
  }

  private atLeaves(op: Operator, a: Value, b: Value): Value {
    const [left, right] = [numberOf(a), numberOf(b)];
    if (left !== undefined && right !== undefined) return this.constant(operators[op](left, right));
    if (COMMUTING.includes(op) && right === undefined && (left !== undefined || a.id > b.id)) {
      return this.atLeaves(op, b, a);
    }
    switch (op) {
      case 'add':
        return sum(this, [1, a], [1, b]);
      case 'sub': {
        // A word less its high part is its low part.
        const [factor, high] = asMultiple(b);
        const bits =
          high.op === 'sra' && high.operands[0] === a ? numberOf(high.operands[1]) : undefined;
        if (bits !== undefined && factor === 1 << bits)
          return this.atLeaves('and', a, this.constant(factor - 1));
        return sum(this, [1, a], [-1, b]);
      }
      case 'slt':
        return less(this, a, b);
      case 'sltu':
        return lessUnsigned(this, a, b);
      case 'equal':
        return equal(this, a, b);
      case 'spills':
        return this.holds(this.make(op, [a, b]));
      default:
        return (
          (right === undefined ? undefined : this.byConstant(op, a, right)) ?? this.plain(op, a, b)
        );
    }
  }

  private plain(op: Operator, a: Value, b: Value): Value {
    const [[times, left], [by, right]] = [asMultiple(a), asMultiple(b)];
    if (op === 'mul' && (left !== a || right !== b)) {
      return sum(this, [Math.imul(times, by), this.atLeaves(op, left, right)]);
    }
    if (op === 'xor' && a === b) return this.no;
    // Code with no branches picks one of two words by way of their exclusive or.
    for (const [one, other] of op === 'xor'
      ? [
          [a, b],
          [b, a],
        ]
      : []) {
      const at = one.op === 'xor' ? one.operands.indexOf(other) : -1;
      if (at >= 0) return one.operands[1 - at];
    }
    return this.make(op, [a, b]);
  }

  private byConstant(op: Operator, a: Value, number: number): Value | undefined {
    const bits = number & 31;
    switch (op) {
      case 'mul':
        return sum(this, [number, a]);
      case 'sll':
        return sum(this, [1 << bits, a]);
      case 'and': {
        if (number === 0 || number === -1) return number === 0 ? this.no : a;
        const kept = lowPart(this, a, 32 - Math.clz32(number));
        return kept === a ? undefined : this.atLeaves(op, kept, this.constant(number));
      }
      case 'or':
        return number === 0 ? a : number === -1 ? this.constant(-1) : undefined;
      case 'xor':
        return number === 0 ? a : number === -1 ? sum(this, [-1, a], [-1, this.yes]) : undefined;
      case 'srl':
      case 'sra': {
        if (bits === 0) return a;
        const sign = this.constant(operators[op](-1, 31));
        if (bits === 31) return this.choose(less(this, a, this.no), sign, this.no);
        const earlier = a.op === op ? numberOf(a.operands[1]) : undefined;
        if (earlier !== undefined && (earlier & 31) + bits < 32) {
          return this.atLeaves(op, a.operands[0], this.constant((earlier & 31) + bits));
        }
        // Up and down again is a mask that would not fit in an instruction.
        const lowered = op === 'srl' ? shiftedDown(this, a, bits) : undefined;
        return lowered && this.atLeaves('and', lowered, this.constant(-1 >>> bits));
      }
      default:
        return undefined;
    }
  }
}
