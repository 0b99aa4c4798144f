/** Takes the definition's meaning from the very terms that its invariants are proved of. */
import type { Term } from '../../proofs/smt/term.js';
import type { Value } from './diagrams.js';
import type { Operator } from './operators.js';
import type { Values } from './values.js';

/** Division and the shifts differ only on operands that `no-overflow` rules out. */
const alike: Readonly<Partial<Record<string, Operator>>> = {
  bvadd: 'add',
  bvsub: 'sub',
  bvmul: 'mul',
  bvsdiv: 'div',
  bvshl: 'sll',
  bvashr: 'sra',
  bvand: 'and',
  bvslt: 'slt',
  bvsmulo: 'spills',
  '=': 'equal',
};

export function termReader(values: Values): (term: Term) => Value {
  const done = new Map<Term, Value>();
  const read = (term: Term): Value => {
    const value = done.get(term) ?? translate(term);
    done.set(term, value);
    return value;
  };

  const overflows = (op: 'add' | 'sub', a: Value, b: Value): Value => {
    const [left, right, result] = [a, b, values.apply(op, a, b)].map((each) =>
      values.apply('slt', each, 0),
    );
    const alikeInSign = values.apply(op === 'add' ? 'equal' : 'xor', left, right);
    return values.both(alikeInSign, values.apply('xor', left, result));
  };

  const translate = ({ sort, head, operands, isUnknown }: Term): Value => {
    if (isUnknown) return sort === 'Bool' ? values.flag(head) : values.word(head);
    if (operands.length === 0)
      return values.constant(Number(sort === 'Bool' ? head === 'true' : head));
    const parts = operands.map(read);
    const [a, b, c] = parts;
    switch (head) {
      case 'ite':
        return values.pick(a, b, c);
      case 'not':
        return values.not(a);
      case 'and':
        return parts.reduce(values.both);
      case 'or':
        return parts.reduce(values.either);
      case 'bvsle':
        return values.not(values.apply('slt', b, a));
      case 'bvsaddo':
      case 'bvssubo':
        return overflows(head === 'bvsaddo' ? 'add' : 'sub', a, b);
    }
    const op = alike[head];
    if (op === undefined) throw new TypeError(`The prover of binaries has no rule for ${head}.`);
    return values.apply(op, a, b);
  };
  return read;
}
