import type { Graph } from '../../../plant/graph.js';
import { randomStream } from '../../../plant/random.js';

export interface Spot {
  x: number;
  y: number;
}

export interface Layout {
  readonly spots: readonly Spot[];
  /** For each link: it leaves one edge of a torus, and comes in at the opposite one. */
  readonly wraps: readonly boolean[];
}

const ROUNDS = 40;

/** Places the nodes in the unit square. The same graph always gets the same picture. */
export function layOut(graph: Graph): Layout {
  const lattice = asLattice(graph);
  const spots = lattice ?? level(byStress(hopCounts(graph)));
  const wraps = graph.from.map((from, link) => {
    const [a, b] = [spots[from], spots[graph.to[link]]];
    return (
      lattice !== undefined && (a.x === b.x || a.y === b.y) && Math.hypot(a.x - b.x, a.y - b.y) > 1
    );
  });
  const stretch = (axis: 'x' | 'y'): number[] => {
    const values = spots.map((spot) => spot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    // Less than a hop across is a straight line, and stretching it would only magnify noise.
    return values.map((value) => (high - low < 0.5 ? 0.5 : (value - low) / (high - low)));
  };
  const [xs, ys] = [stretch('x'), stretch('y')];
  const placed = xs.map((x, node) => ({ x, y: ys[node] }));
  return { spots: lattice ? placed : separate(placed), wraps };
}

/** Nodes with the same neighbours end up on top of one another, so they are pushed apart. */
function separate(spots: Spot[]): Spot[] {
  const leastGap = 0.7 / Math.sqrt(spots.length);
  const inside = (value: number): number => Math.max(0, Math.min(1, value));
  for (let round = 0; round < ROUNDS; round++) {
    for (const a of spots) {
      for (const b of spots) {
        const [dx, dy] = [a.x - b.x, a.y - b.y];
        const gap = Math.sqrt(dx * dx + dy * dy);
        if (gap === 0 || gap >= leastGap) continue;
        const share = (leastGap / gap - 1) / 2;
        [a.x, a.y] = [inside(a.x + share * dx), inside(a.y + share * dy)];
        [b.x, b.y] = [inside(b.x - share * dx), inside(b.y - share * dy)];
      }
    }
  }
  return spots;
}

/** Rows and columns, for a grid or a torus that is numbered row by row. A line folds into rows. */
function asLattice({ size, from, to }: Graph): Spot[] | undefined {
  const gaps = new Set(from.map((source, link) => Math.abs(source - to[link])));
  const fits = (columns: number): boolean =>
    columns > 2 &&
    size % columns === 0 &&
    [...gaps].every((gap) => [1, columns - 1, columns, size - columns].includes(gap));
  const isLine = gaps.size === 1 && gaps.has(1);
  const columns = isLine ? Math.ceil(Math.sqrt(size)) : [...gaps].find(fits);
  if (columns === undefined || size < 7) return undefined;
  return Array.from({ length: size }, (_, node) => {
    const [x, y] = [node % columns, Math.floor(node / columns)];
    return { x: isLine && y % 2 === 1 ? columns - 1 - x : x, y };
  });
}

/** Floyd and Warshall's distances, ignoring which way the links run. */
function hopCounts({ size, from, to }: Graph): Float32Array[] {
  const hops = Array.from({ length: size }, () => new Float32Array(size).fill(size));
  from.forEach((source, link) => (hops[source][to[link]] = hops[to[link]][source] = 1));
  for (let via = 0; via < size; via++) {
    for (const row of hops) {
      for (let end = 0; end < size; end++) row[end] = Math.min(row[end], row[via] + hops[via][end]);
    }
  }
  return hops;
}

/** Moves random pairs towards their distance in hops, by less and less. */
function byStress(hops: readonly Float32Array[]): Spot[] {
  const random = randomStream(1, 'layout');
  const size = hops.length;
  const pick = (): number => Math.floor(random() * size);
  const spots = hops.map(() => ({ x: random(), y: random() }));
  for (let round = 0; round <= ROUNDS; round++) {
    const pace = size * (0.02 / size) ** (round / ROUNDS);
    for (let move = 0; move < Math.max(size * size, 2000); move++) {
      const [a, b] = [pick(), pick()];
      if (a === b) continue;
      const [dx, dy] = [spots[a].x - spots[b].x, spots[a].y - spots[b].y];
      const pull = Math.min(1, pace / hops[a][b] ** 1.5) / 2;
      const share = pull * (1 - hops[a][b] / Math.sqrt(dx * dx + dy * dy + 1e-12));
      spots[a].x -= share * dx;
      spots[a].y -= share * dy;
      spots[b].x += share * dx;
      spots[b].y += share * dy;
    }
  }
  return spots;
}

/** Turns the picture so that its long axis is horizontal. */
function level(spots: readonly Spot[]): Spot[] {
  const mean = (of: (spot: Spot) => number): number =>
    spots.reduce((sum, spot) => sum + of(spot), 0) / spots.length;
  const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const lean = mean(({ x, y }) => 2 * (x - midX) * (y - midY));
  const angle =
    Math.atan2(
      lean,
      mean(({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return spots.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
