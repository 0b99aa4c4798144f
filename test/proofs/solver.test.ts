import { afterAll, expect, test } from 'vitest';
import { overIntegers } from '../../proofs/smt/integers.js';
import { loadLibrary } from '../../proofs/smt/library.js';
import { Solver } from '../../proofs/smt/solver.js';
import {
  all,
  apply,
  choose,
  FALSE,
  not,
  same,
  TRUE,
  unknown,
  WORD,
} from '../../proofs/smt/term.js';
import {
  below,
  change,
  equal,
  isNumber,
  lowBits,
  minus,
  plus,
  shiftedLeft,
  shiftedRight,
  times,
  within,
  word,
  wrappedDifference,
} from '../../proofs/smt/words.js';
import { goals, refute } from '../../proofs/step/argument.js';

const solver = await Solver.start(10);
afterAll(() => solver.stop());

const [x, y] = [unknown(WORD, 'x'), unknown(WORD, 'y')];

test('a formula that the solver cannot read is an error, and not an answer', () => {
  expect(() => solver.check(apply('Bool', 'nonsense', x), 'words')).toThrow(/could not read/);
  expect(() => solver.check(all(x, below(x, y)), 'words')).toThrow(/could not read/);
  expect(solver.check(FALSE, 'words')).toEqual({ kind: 'unsat' });
});

test('premises that contradict each other prove nothing', () => {
  const argument = { given: all(below(x, 0), below(0, x)), goals: goals({ never: FALSE }) };
  expect(refute(solver, argument)).toEqual([
    'The proof is empty: there is no case in which its premises hold.',
  ]);
});

test('nor do premises that rule out a case which the proof must cover', () => {
  const covers = { 'x is 7': equal(x, 7) };
  expect(refute(solver, { given: within(x, 5), goals: goals({ always: TRUE }), covers })).toEqual([
    'The proof is empty: there is no case in which x is 7.',
  ]);
});

test('a counterexample names the goal, and gives signed values', () => {
  const list = goals({ 'x is small': within(x, 9), 'x is over -3': below(-3, x) }, { x });
  expect(refute(solver, { given: within(x, 3), goals: list })).toEqual([
    'Not always true: x is over -3.',
    'x = -3',
  ]);
});

test('a case that only the integers have is no counterexample', () => {
  const twice = plus(x, x);
  const list = goals({ 'twice x is small': within(twice, 2) });
  const shortcut = { forgotten: [twice], integers: true };
  expect(refute(solver, { given: within(x, 1), goals: list, shortcut })).toEqual([]);
});

test('a product is bounded by its factors only where they are within their limits', () => {
  const shortcut = { factors: [[[3, 5] as const]] };
  const list = goals({ 'the product is small': within(times(x, y), 15) }, { y });
  const given = (most: number) => all(within(x, 3), within(y, most));
  expect(refute(solver, { given: given(5), goals: list, shortcut })).toEqual([]);
  expect(refute(solver, { given: given(6), goals: list, shortcut })[1]).toMatch(/^y = -?6$/);
});

test('a product that the shortcut knows too little of is worked out in full', () => {
  const list = goals({ commutes: equal(times(x, y), times(y, x)) });
  expect(refute(solver, { given: TRUE, goals: list, shortcut: {} })).toEqual([]);
});

test('the quick forms of a difference and of a comparison mean the same as the plain ones', () => {
  const [low, odd] = [below(x, y), equal(lowBits(y, 1), 1)];
  const moved = choose(low, minus(plus(x, 5), y), choose(odd, x, plus(y, 3)));
  const chosen = choose(low, word(2), choose(odd, word(7), x));
  const list = goals({
    change: equal(change(x, moved), minus(moved, x)),
    isNumber: all(...[0, 2, 7].map((value) => same(isNumber(chosen, value), equal(chosen, value)))),
  });
  expect(refute(solver, { given: TRUE, goals: list })).toEqual([]);
});

test.each([12, 32])(
  'a difference in %i bits that cancels means the same as a plain one',
  (bits) => {
    const plain = (left, right) =>
      shiftedRight(shiftedLeft(minus(left, right), 32 - bits), 32 - bits);
    const inner = (difference) => choose(below(x, y), difference(x, y), difference(y, x));
    const quick = (left, right) => wrappedDifference(left, right, bits);
    const list = goals({ cancels: equal(quick(x, inner(quick)), plain(x, inner(plain))) });
    expect(refute(solver, { given: TRUE, goals: list })).toEqual([]);
  },
);

test('the integers find an overflow, and split a negative word as its bits do', () => {
  const shortcut = { integers: true };
  const fits = goals({ fits: not(apply('Bool', 'bvsaddo', x, word(1))) }, { x });
  expect(refute(solver, { given: TRUE, goals: fits, shortcut })[1]).toBe('x = 2147483647');
  const parts = all(equal(shiftedRight(x, 8), -2), equal(lowBits(x, 8), 255));
  const answer = solver.check(overIntegers(parts), 'numbers');
  expect(answer.kind === 'sat' && answer.valuesOf([{ ...x, sort: 'Int' }])).toEqual([-257]);
});

test('a question that is left undecided fails', async () => {
  const hasty = await Solver.start(1e-5);
  const list = goals({ distributes: equal(times(plus(x, 1), plus(y, 1)), times(x, y)) });
  expect(refute(hasty, { given: TRUE, goals: list })[0]).toMatch(/^The solver could not decide it/);
  hasty.stop();
});

test('running out of memory is an error, and not an undecided question', async () => {
  const { Z3 } = await loadLibrary();
  const starved = await Solver.start(10);
  const list = goals({ distributes: equal(times(plus(x, 1), plus(y, 1)), times(x, y)) });
  Z3.global_param_set('memory_max_size', '1');
  try {
    expect(() => refute(starved, { given: TRUE, goals: list })).toThrow(/ran out of memory/);
  } finally {
    Z3.global_param_set('memory_max_size', '0');
  }
});
