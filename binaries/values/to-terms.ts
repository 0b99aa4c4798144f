/** Prints values for the solver. */
import {
  apply,
  choose,
  same,
  truth,
  unknown,
  WORD,
  type Sort,
  type Term,
} from '../../proofs/smt/term.js';
import { atMost, below, equal, minus, plus, times, word } from '../../proofs/smt/words.js';
import { numberOf, type Value } from './diagrams.js';
import type { Operator } from './operators.js';

type Binary = (a: Term, b: Term) => Term;

const named =
  (head: string, sort: Sort = WORD): Binary =>
  (a, b) =>
    apply(sort, head, a, b);

const shift =
  (head: string): Binary =>
  (a, b) =>
    apply(WORD, head, a, apply(WORD, 'bvand', b, word(31)));

const LONG = '(_ BitVec 64)' as Sort;

const high =
  (...extensions: ('sign' | 'zero')[]): Binary =>
  (...factors) => {
    const long = factors.map((each, at) => apply(LONG, `(_ ${extensions[at]}_extend 32)`, each));
    return apply(WORD, '(_ extract 63 32)', apply(LONG, 'bvmul', ...long));
  };

const spellings: Readonly<Record<Operator, Binary>> = {
  add: plus,
  sub: minus,
  mul: times,
  mulh: high('sign', 'sign'),
  mulhsu: high('sign', 'zero'),
  mulhu: high('zero', 'zero'),
  div: (a, b) => choose(equal(b, 0), word(-1), apply(WORD, 'bvsdiv', a, b)),
  divu: named('bvudiv'),
  rem: named('bvsrem'),
  remu: named('bvurem'),
  and: named('bvand'),
  or: named('bvor'),
  xor: named('bvxor'),
  sll: shift('bvshl'),
  srl: shift('bvlshr'),
  sra: shift('bvashr'),
  min: (a, b) => choose(atMost(a, b), a, b),
  max: (a, b) => choose(atMost(a, b), b, a),
  slt: below,
  sltu: named('bvult', 'Bool'),
  equal: same,
  spills: named('bvsmulo', 'Bool'),
};

/** It may put something in the place of a leaf or a test, given its operands' terms. */
export type Substitute = (value: Value, operands: readonly Term[]) => Term | undefined;

export class TermWriter {
  private readonly terms = new Map<Value, Term>();
  private readonly conditions = new Map<Value, Term>();

  constructor(private readonly substitute: Substitute = () => undefined) {}

  condition(value: Value): Term {
    if (value.op !== 'choice') return truth(numberOf(value) === 1);
    const [test, then, otherwise] = value.operands;
    const term =
      this.conditions.get(value) ??
      choose(this.term(test), this.condition(then), this.condition(otherwise));
    this.conditions.set(value, term);
    return term;
  }

  /** A word, or for a test a Boolean. */
  term(value: Value): Term {
    let term = this.terms.get(value);
    if (term === undefined) {
      const operands = value.operands.map((each) => this.term(each));
      term = this.substitute(value, operands) ?? spell(value, operands);
      this.terms.set(value, term);
    }
    return term;
  }
}

export const unknownFor = ({ op, name }: Value): Term =>
  unknown(op === 'flag' ? 'Bool' : WORD, name.replaceAll('|', ''));

function spell(value: Value, operands: readonly Term[]): Term {
  const [a, b, c] = operands;
  switch (value.op) {
    case 'word':
    case 'flag':
      return unknownFor(value);
    case 'choice':
      return choose(a, b, c);
    case 'sealed':
      return a;
    case 'sum': {
      const [constant, ...factors] = value.numbers;
      return operands.reduce((total, part, at) => {
        const size = Math.abs(factors[at]);
        return (factors[at] < 0 ? minus : plus)(total, size === 1 ? part : times(size, part));
      }, word(constant));
    }
    default:
      return spellings[value.op](a, b);
  }
}
