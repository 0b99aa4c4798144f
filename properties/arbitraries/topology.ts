import fc from 'fast-check';

export interface TopologyConstraints {
  /** 2 unless set. */
  readonly minNodes?: number;
  /** 16 unless set. */
  readonly maxNodes?: number;
}

/** Nodes are named "0", "1" and so on. It can be used as a scenario's `topology`. */
export interface RandomTopology {
  readonly nodes: string[];
  readonly links: { readonly from: string; readonly to: string }[];
}

/** How one more node is joined on. `from` and `to` count back from the newest node. */
interface Growth {
  readonly from: number;
  readonly to: number;
  readonly chainRoll: number;
  readonly backRoll: number;
  readonly rank: number;
}

/** Leanings, so that long cycles and bottlenecks are as common as tangles. Each shrinks to none. */
interface Style {
  /** The chance, in percent, that a node carries on the path of the one before. */
  readonly chainPercent: number;
  readonly twoWayPercent: number;
  /** New links end among this many of the newest nodes. */
  readonly reach: number;
  readonly cliqueSize: number;
}

const small = fc.nat(999);
const roll = fc.nat(99);

/**
 * Any strongly connected directed graph without loops or repeated links.
 *
 * A graph is strongly connected exactly when it can be grown from one node by adding ears: paths
 * that leave the graph, pass through new nodes or none, and come back. The recipe is what is drawn
 * and shrunk, and every recipe is a list of ears, so no graph is ever filtered out.
 */
export function irreducibleTopologies(
  constraints: TopologyConstraints = {},
): fc.Arbitrary<RandomTopology> {
  const { minNodes = 2, maxNodes = Math.max(16, minNodes) } = constraints;
  if (!(minNodes >= 2 && maxNodes >= minNodes)) {
    throw new RangeError(`Need 2 ≤ minNodes ≤ maxNodes, but got ${minNodes} and ${maxNodes}.`);
  }
  const growth = fc.record({
    from: small,
    to: small,
    chainRoll: roll,
    backRoll: roll,
    rank: small,
  });
  const style = fc.record({
    chainPercent: fc.constantFrom(0, 30, 70, 100, 100),
    twoWayPercent: fc.constantFrom(0, 0, 50, 100),
    reach: fc.constantFrom(maxNodes, 1, 3),
    cliqueSize: fc.constantFrom(1, 1, 1, 1, 1, 1, 3, 4, 8),
  });
  const chord = fc.record({ from: small, to: small, backRoll: roll });
  const chords = (maxLength: number): fc.Arbitrary<Pick<Growth, 'from' | 'to' | 'backRoll'>[]> =>
    fc.array(chord, { maxLength, size: 'max' });

  return fc
    .tuple(
      fc.array(growth, { minLength: minNodes - 1, maxLength: maxNodes - 1, size: 'max' }),
      fc.oneof(
        { arbitrary: chords(0), weight: 3 },
        { arbitrary: chords(2), weight: 3 },
        { arbitrary: chords(maxNodes), weight: 3 },
        { arbitrary: chords(maxNodes * (maxNodes - 1)), weight: 1 },
      ),
      style,
    )
    .map(([growths, chords, style]) => {
      const size = growths.length + 1;
      const pairs = [...ears(growths, style), ...cliques(size, style.cliqueSize)];
      for (const { from, to, backRoll } of chords) {
        pairs.push(...cable(from % size, to % size, backRoll, style));
      }
      return label(pairs, [0, ...growths.map(({ rank }) => rank - 500)]);
    });
}

type Pair = readonly [from: number, to: number];

const cable = (from: number, to: number, backRoll: number, style: Style): Pair[] =>
  backRoll < style.twoWayPercent
    ? [
        [from, to],
        [to, from],
      ]
    : [[from, to]];

function ears(growths: readonly Growth[], style: Style): Pair[] {
  const among = (size: number, back: number): number =>
    size - 1 - (back % Math.min(size, style.reach));
  const chained = (node: number): boolean =>
    node > 1 && node <= growths.length && growths[node - 1].chainRoll < style.chainPercent;

  let earStart = 1;
  return growths.flatMap(({ from, to, backRoll }, at) => {
    const node = at + 1;
    if (!chained(node)) earStart = node;
    const way = cable(chained(node) ? node - 1 : among(node, from), node, backRoll, style);
    return chained(node + 1) ? way : [...way, ...cable(node, among(earStart, to), backRoll, style)];
  });
}

function cliques(size: number, cliqueSize: number): Pair[] {
  return Array.from({ length: size }, (_, node) => {
    const first = node - (node % cliqueSize);
    const length = Math.min(cliqueSize, size - first);
    return Array.from({ length }, (_, other): Pair => [node, first + other]);
  }).flat();
}

/** Numbers the nodes by rank, so that their order says nothing of how the graph was grown. */
function label(pairs: readonly Pair[], ranks: readonly number[]): RandomTopology {
  const order = ranks.map((_, node) => node).sort((a, b) => ranks[a] - ranks[b]);
  const name = (node: number): string => String(order.indexOf(node));
  const distinct = new Map(pairs.map((pair) => [pair.join(), pair]));
  return {
    nodes: ranks.map((_, node) => String(node)),
    links: [...distinct.values()]
      .filter(([from, to]) => from !== to)
      .map(([from, to]) => ({ from: name(from), to: name(to) })),
  };
}
