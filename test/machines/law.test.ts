/** The integers of the law, against its equations. */
import { expect, test } from 'vitest';
import { lawOf, toLawParameters } from '../../machines/index.js';
import { bench, K } from './bench.js';

const [rate, leak] = [0.01, 2 ** -10];
const law = toLawParameters({ rate, leak }, K);
const lastingPpt = K * (1 + rate / leak);

function serving() {
  const node = bench([], law);
  node.until('operational', [0, 0]);
  const hold = (polls: number, counter: number[], linkUp?: number[]) =>
    Array.from({ length: polls }, () => node.poll(counter, linkUp));
  return { ...node, hold };
}

test.each([3, -3])('an error of %i gives k·e at once, and rises to K·e at the rate ε', (frames) => {
  const corrections = serving().hold(12_000, [frames, 0]);
  expect(corrections[0]).toBe(frames * K);
  for (const polls of [100, 1024, 3000, 11_999]) {
    const expectedPpt = frames * (lastingPpt - (lastingPpt - K) * (1 - leak) ** polls);
    expect(corrections[polls] / expectedPpt).toBeCloseTo(1, 2);
  }
});

test('an error that comes and goes leaves nothing behind', () => {
  const { hold } = serving();
  for (let cycle = 0; cycle < 5; cycle++) [4, 0, -2, 0].forEach((frames) => hold(700, [frames, 0]));
  expect(Math.abs(hold(12_000, [0, 0]).at(-1)!)).toBeLessThan(K / 50);
});

test('with no link to follow, the correction holds, u included', () => {
  const { hold } = serving();
  hold(500, [3, 0]);
  const held = hold(50, [0, 0], [0, 0]);
  expect(held[0]).toBeGreaterThan(10 * K);
  expect(new Set(held).size).toBe(1);
});

test('u waits for an actuator that has fallen behind', () => {
  const stepped = { ...law, stepPpt: 100, maxStepsPerPoll: 1, windupPpt: K };
  const { poll, until } = bench([], stepped);
  until('operational', [0, 0]);
  for (let polls = 0; polls < 300; polls++) poll([4, 0]);
  const corrections = Array.from({ length: 400 }, () => poll([0, 0]));
  expect(corrections.at(-1)).toBe(0);
});

test.each([1e-2, 3e-4, 1.7e-6, 1e-8])(
  'a leak of %f is kept to a sixteenth, and K with it',
  (each) => {
    const kept = lawOf({ ...toLawParameters({ rate: 50 * each, leak: each }, K), gainPpt: K });
    expect(kept.leak / each).toBeGreaterThan(15 / 16);
    expect(kept.leak / each).toBeLessThanOrEqual(1);
    expect(kept.rate / kept.leak).toBeCloseTo(50, 1);
  },
);
