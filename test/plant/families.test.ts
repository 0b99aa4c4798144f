import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildShape, families, familyShape } from '../../plant/families.js';
import { inDegrees, isIrreducible, isTwoWay } from '../../plant/graph.js';

const build = (name, seed = 1) => buildShape(familyShape(name)!, seed);

test.each([
  ['complete:4', [3, 3, 3, 3]],
  ['line:4', [1, 2, 2, 1]],
  ['ring:2', [1, 1]],
  ['ring:5', [2, 2, 2, 2, 2]],
  ['star:3', [3, 1, 1, 1]],
  ['grid:2x3', [2, 3, 2, 2, 3, 2]],
  ['torus:2x2', [2, 2, 2, 2]],
  ['torus:1x4', [2, 2, 2, 2]],
  ['torus:3x4x5', new Array(60).fill(6)],
  ['hypercube:3', new Array(8).fill(3)],
  ['hourglass:3', [2, 2, 3, 3, 2, 2]],
  ['tree', [2, 3, 3, 1, 1, 1, 1]],
  ['tree:1x3', [3, 1, 1, 1]],
  ['dumbbell', [2, 2, 3, 2, 2, 3, 2, 2]],
  ['dumbbell:1x2x4', [1, 2, 2, 4, 3, 3, 3]],
  ['pendulum', [1, 2, 2, 4, 3, 3, 3]],
  ['pendulum:1x3', [1, 3, 2, 2]],
  ['beads', [3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2]],
  ['beads:2x0x3', [3, 2, 3, 3, 2, 3]],
  ['diamond', [2, 3, 2, 3]],
  ['diamond:5', [2, 4, 2, 4, 2]],
])('%s is two-way, with the right number of ports on each node', (name, ports) => {
  expect(inDegrees(build(name))).toEqual(ports);
  expect(isTwoWay(build(name))).toBe(true);
});

test('oneway-ring runs upwards', () => {
  expect(build('oneway-ring:3')).toEqual({ size: 3, from: [0, 1, 2], to: [1, 2, 0] });
});

test('every family is one simple network at every size, no larger than it announces', () => {
  const names = fc.constantFrom(...families).chain(([name, { least, defaults }]) => {
    const sizes = defaults.map((_, at) => fc.integer({ min: least[at], max: least[at] + 3 }));
    return fc.tuple(...sizes).map((list) => `${name}:${list.join('x')}`);
  });
  const property = fc.property(names, (name) => {
    const { size, from, to } = build(name);
    fc.pre(size > 1);
    expect(isIrreducible({ size, from, to })).toBe(true);
    expect(from.filter((node, link) => node === to[link])).toEqual([]);
    expect(new Set(from.map((node, link) => `${node} ${to[link]}`)).size).toBe(from.length);
    expect(from.length).toBeLessThanOrEqual(familyShape(name)!.links);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('random is connected, has one-way links, and depends only on the seed', () => {
  const property = fc.property(fc.integer({ min: 3, max: 14 }), fc.nat(), (nodes, seed) => {
    const graph = build(`random:${nodes}`, seed);
    expect([isIrreducible(graph), isTwoWay(graph)]).toEqual([true, false]);
    expect(build(`random:${nodes}`, seed)).toEqual(graph);
  });
  fc.assert(property, { seed: 1 });
  expect(build('random:12', 1)).not.toEqual(build('random:12', 2));
});

test.each([
  'ring:1',
  'ring:4x4',
  'ring:-3',
  'ring:2.5',
  'ring:',
  'torus:4',
  'grid:0x3',
  'constructor',
])('%s is no shape', (name) => expect(familyShape(name)).toBeUndefined());
