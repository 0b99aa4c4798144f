import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCase } from '../../binaries/values/decide.js';
import { evaluator } from '../../binaries/values/evaluate.js';
import { termReader } from '../../binaries/values/from-terms.js';
import { differInside } from '../../binaries/values/inside.js';
import { operators, type Operator } from '../../binaries/values/operators.js';
import { TermWriter, unknownFor } from '../../binaries/values/to-terms.js';
import { Values } from '../../binaries/values/values.js';
import { Solver } from '../../proofs/smt/solver.js';
import { all, any, apply, not, same, truth, unknown, WORD } from '../../proofs/smt/term.js';
import { equal } from '../../proofs/smt/words.js';
import { thorough } from '../support/tools.js';

const EDGES = [
  0,
  1,
  -1,
  2,
  3,
  8,
  12,
  24,
  31,
  32,
  255,
  256,
  4096,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 31 - 2,
];
const word = fc.oneof(
  { arbitrary: fc.constantFrom(...EDGES), weight: 3 },
  { arbitrary: fc.integer(), weight: 1 },
);
const ops = Object.keys(operators) as Operator[];

/** Each step uses earlier results, so that the same parts meet again, as the rules need. */
const steps = fc.array(
  fc.record({
    op: fc.constantFrom(...ops, 'pick', 'least'),
    from: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
    constant: fc.option(word, { freq: 2 }),
  }),
  { minLength: 4, maxLength: 14 },
);

test('no rule changes a value, and two that differ do so inside', () => {
  const holds = fc.property(steps, fc.tuple(word, word), (program, inputs) => {
    const values = new Values();
    const made = inputs.map((number, at) => ({ number, value: values.word(`${at}`) }));
    for (const { op, from, constant } of program) {
      const [a, other, c] = from.map(
        (at) => made[made.length - 1 - (at % Math.min(4, made.length))],
      );
      const b = constant === null ? other : { number: constant, value: values.constant(constant) };
      if (op === 'pick' || op === 'least') {
        const otherwise = op === 'pick' ? c : b;
        const value = values.pick(values.apply('slt', a.value, b.value), a.value, otherwise.value);
        made.push({ number: a.number < b.number ? a.number : otherwise.number, value });
      } else {
        const number = operators[op as Operator](a.number, b.number);
        made.push({ number, value: values.apply(op as Operator, a.value, b.value) });
      }
    }
    const evaluate = evaluator(({ name }) => inputs[Number(name)]);
    if (made.some(({ number, value }) => evaluate(value) !== number)) return false;
    const [one, other] = made.slice(-2);
    const differs = Number(one.number !== other.number);
    const care = values.apply('slt', made[2].value, made[3].value);
    return (
      evaluate(values.differ(one.value, other.value)) === differs &&
      evaluate(differInside(values, one.value, other.value)) >= differs &&
      (!evaluate(care) || evaluate(values.restrict(one.value, care)) === one.number)
    );
  });
  fc.assert(holds, { seed: 1, numRuns: thorough ? 30_000 : 2000 });
});

test('programs that branch or multiply differently give the very same value', () => {
  const values = new Values();
  const [x, y] = [values.word('x'), values.word('y')];
  expect(values.apply('sub', values.apply('sll', x, 3), x)).toBe(values.apply('mul', 7, x));
  const negative = values.apply('slt', y, 0);
  expect(values.apply('mul', values.pick(negative, values.constant(3), y), x)).toBe(
    values.pick(negative, values.apply('mul', x, 3), values.apply('mul', x, y)),
  );
  expect(values.apply('sltu', values.apply('add', x, 5), 11)).toBe(
    values.both(values.apply('slt', -6, x), values.apply('slt', x, 6)),
  );
});

test('the solver gives each operator the same meaning, going out and coming in', async () => {
  const solver = await Solver.start(10);
  const values = new Values();
  const read = termReader(values);
  const terms = [unknown(WORD, 'a'), unknown(WORD, 'b')];
  const [a, b] = terms.map(read);
  const writer = new TermWriter();
  const pairs = [
    [-7, 2],
    [7, 0],
    [-7, 0],
    [-(2 ** 31), -1],
    [2 ** 31 - 1, 33],
    [5, -3],
  ];
  for (const pair of pairs) {
    const evaluate = evaluator((each) => pair[each === a ? 0 : 1]);
    const agree = [
      ...ops.map((op) =>
        equal(writer.term(values.apply(op, a, b)), operators[op](pair[0], pair[1])),
      ),
      ...['bvsaddo', 'bvssubo', 'bvsmulo', 'bvsle'].map((head) => {
        const term = apply('Bool', head, ...terms);
        return same(term, truth(evaluate(read(term)) === 1));
      }),
    ];
    const given = [a, b].map((each, at) => equal(unknownFor(each), pair[at]));
    expect(solver.check(all(...given, any(...agree.map(not))), 'words').kind).toBe('unsat');
  }

  // As an unknown, a square could be 2. A premise rules out the negative root.
  const square = values.apply('mul', a, a);
  expect(findCase(solver, values.apply('equal', square, 2), () => [])).toBeUndefined();
  const small = values.apply('sltu', a, 100);
  expect(findCase(solver, values.apply('equal', square, 49), () => [small])?.(a)).toBe(7);
  solver.stop();
});
