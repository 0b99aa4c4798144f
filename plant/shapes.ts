import { randomStream } from './random.js';

/** Two nodes, by number. */
export type Pair = readonly [number, number];

/** A graph that knows its size before it is built, so that a huge one can be refused. */
export interface Shape {
  readonly nodes: number;
  /** No fewer than the one-way links that `pairs` gives. */
  readonly links: number;
  /** The one-way links. Small sizes may give repeats and self-loops, which do not count. */
  readonly pairs: (seed: number) => Pair[];
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const twoWay = (nodes: number, cables: number, list: () => Pair[]): Shape => ({
  nodes,
  links: 2 * cables,
  pairs: () =>
    list().flatMap(([a, b]): Pair[] => [
      [a, b],
      [b, a],
    ]),
});

const cliqueCables = (nodes: number): number => (nodes * (nodes - 1)) / 2;

const clique = (first: number, nodes: number): Pair[] =>
  range(nodes).flatMap((a) =>
    range(nodes - a - 1).map((b): Pair => [first + a, first + a + b + 1]),
  );

const chain = (first: number, last: number): Pair[] =>
  range(last - first).map((step) => [first + step, first + step + 1]);

/** Two cliques, with a line of `bar` nodes between them. */
export function dumbbell(bar: number, left: number, right: number): Shape {
  const [first, last] = [Math.max(left - 1, 0), left + bar - (right > 0 ? 0 : 1)];
  return twoWay(left + bar + right, cliqueCables(left) + last - first + cliqueCables(right), () => [
    ...clique(0, left),
    ...chain(first, last),
    ...clique(left + bar, right),
  ]);
}

/** A loop of `count` cliques of `weight` nodes, with `distance` nodes between neighbours. */
export function beads(count: number, distance: number, weight: number): Shape {
  const period = weight + distance;
  const nodes = count * period;
  return twoWay(nodes, count * (cliqueCables(weight) + distance + 1), () =>
    range(count)
      .flatMap((bead) => [
        ...clique(bead * period, weight),
        ...chain(bead * period + weight - 1, (bead + 1) * period),
      ])
      .map(([a, b]) => [a, b % nodes]),
  );
}

/** Numbered with the last side running fastest. With `wraps` it is a torus. */
export function lattice(sides: readonly number[], wraps: boolean): Shape {
  const product = (factors: readonly number[]): number => factors.reduce((a, b) => a * b, 1);
  const nodes = product(sides);
  const axes = sides.map((side, axis) => ({
    side,
    stride: product(sides.slice(axis + 1)),
    cablesPerRow: wraps && side > 2 ? side : side - 1,
  }));
  const cables = axes.reduce((sum, axis) => sum + (nodes / axis.side) * axis.cablesPerRow, 0);
  return twoWay(nodes, cables, () =>
    range(nodes).flatMap((node) =>
      axes.flatMap(({ side, stride, cablesPerRow }): Pair[] => {
        const at = Math.floor(node / stride) % side;
        return at < cablesPerRow ? [[node, node + (((at + 1) % side) - at) * stride]] : [];
      }),
    ),
  );
}

export const hypercube = (dimensions: number): Shape => ({
  nodes: 2 ** dimensions,
  links: 2 ** dimensions * dimensions,
  pairs: (seed) => lattice(new Array<number>(dimensions).fill(2), false).pairs(seed),
});

/** Numbered level by level from the root, which is at depth 0. */
export function tree(depth: number, children: number): Shape {
  const nodes = children === 1 ? depth + 1 : (children ** (depth + 1) - 1) / (children - 1);
  return twoWay(nodes, nodes - 1, () =>
    range(nodes - 1).map((link) => [Math.floor(link / children), link + 1]),
  );
}

/** Nodes 1 and 3 are joined to each other and to every other node. */
export function diamond(nodes: number): Shape {
  const spokes = (hub: number): Pair[] =>
    range(nodes).map((node) => [Math.min(hub, node), Math.max(hub, node)]);
  return twoWay(nodes, 2 * nodes - 3, () =>
    [...spokes(1), ...spokes(3)].sort((a, b) => a[0] - b[0] || a[1] - b[1]),
  );
}

export const onewayRing = (nodes: number): Shape => ({
  nodes,
  links: nodes,
  pairs: () => range(nodes).map((node) => [node, (node + 1) % nodes]),
});

/** A one-way loop through all nodes in a random order, and one more random link out of each. */
export function random(nodes: number): Shape {
  const pairs = (seed: number): Pair[] => {
    const draw = randomStream(seed, 'topology');
    const order = range(nodes)
      .map((node) => ({ node, rank: draw() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ node }) => node);
    const hop = (at: number, by: number): Pair => [order[at], order[(at + by) % nodes]];
    // The first node gets no extra link, so the loop's link into it is always one-way.
    const extra = range(nodes - 1).map((at) => hop(at + 1, 2 + Math.floor(draw() * (nodes - 2))));
    return [...range(nodes).map((at) => hop(at, 1)), ...extra];
  };
  return { nodes, links: 2 * nodes - 1, pairs };
}
