import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basins, components, isIrreducible, isTwoWay, TORN } from '../../plant/graph.js';

const graph = (size: number, ...links: number[][]) => ({
  size,
  from: links.map(([from]) => from),
  to: links.map(([, to]) => to),
});

test('two nodes share a component exactly when each reaches the other', () => {
  const anyGraph = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 14 });
  const property = fc.property(anyGraph, (links) => {
    const reaches = (from: number, to: number) => {
      const seen = new Set([from]);
      for (const node of seen) for (const [a, b] of links) if (a === node) seen.add(b);
      return seen.has(to);
    };
    const found = components(graph(7, ...links));
    const place = (node: number) => found.findIndex((members) => members.includes(node));
    for (let a = 0; a < 7; a++) {
      for (let b = 0; b < 7; b++)
        expect(place(a) === place(b)).toBe(reaches(a, b) && reaches(b, a));
    }
    for (const [from, to] of links) expect(place(from)).toBeLessThanOrEqual(place(to));
  });
  fc.assert(property, { seed: 1 });
});

test('a long ring does not overflow the stack', () => {
  const from = Array.from({ length: 50_000 }, (_, node) => node);
  expect(isIrreducible({ size: 50_000, from, to: from.map((n) => (n + 1) % 50_000) })).toBe(true);
});

test('a graph is two-way only if every link has its opposite', () => {
  expect(isTwoWay(graph(3, [0, 1], [1, 0], [1, 2], [2, 1]))).toBe(true);
  expect(isTwoWay(graph(3, [0, 1], [1, 2], [2, 0]))).toBe(false);
});

test('a node that hears two unrelated clocks is torn, and so is whatever follows it', () => {
  const [a, b, both, after, onlyA] = basins(graph(5, [0, 2], [1, 2], [2, 3], [0, 4]));
  expect(a).not.toBe(b);
  expect([both, after, onlyA]).toEqual([TORN, TORN, a]);
});
