import { expect, test } from 'vitest';
import { gridOf, readAxes } from '../../studies/grid.js';

test.each([
  ['seed=3..1, 7', ['3', '2', '1', '7']],
  ['clock.offsetsPpm={a: 1, b: 2},{a: 3}', ['{a: 1, b: 2}', '{a: 3}']],
  ['topology="a,b.csv",it\'s.dot,ring:3', ['"a,b.csv"', "it's.dot", 'ring:3']],
])('--vary %s', (text, values) => {
  expect(gridOf(readAxes([text])).flat()).toEqual(values);
});

test.each([
  [['seed'], /needs a key/],
  [['=1'], /needs a key/],
  [['seed=1,,2'], /between each two commas/],
  [['seed=1', 'seed=2'], /varied twice/],
  [['seed=1..999999999999'], /more than 10,000 runs/],
  [['seed=1..200', 'boot.skewMs=1..200'], /more than 10,000 runs/],
])('--vary %j is refused', (texts, message) => {
  expect(() => readAxes(texts)).toThrow(message);
});
