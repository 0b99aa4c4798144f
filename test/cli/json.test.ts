import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonChunks } from '../../cli/json.js';

const printed = (result: object) => [...jsonChunks(result)].join('');
const whole = (result: object) => `${JSON.stringify(result, null, 2)}\n`;

test('prints what JSON.stringify would', () => {
  const results = fc.dictionary(fc.string(), fc.jsonValue(), { minKeys: 1 });
  fc.assert(
    fc.property(results, (result) => printed(result) === whole(result)),
    { seed: 1 },
  );
});

test.each([999, 1000, 1001, 100_000])('prints a list of %i items in bounded chunks', (length) => {
  const result = { absent: undefined, links: Array.from({ length }, () => ({ to: 'a\nb' })) };
  expect(printed(result)).toBe(whole(result));
  expect(Math.max(...[...jsonChunks(result)].map((piece) => piece.length))).toBeLessThan(1_100_000);
});
