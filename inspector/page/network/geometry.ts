import type { Graph } from '../../../plant/graph.js';
import type { Size } from '../canvas.js';
import { clamp } from '../model/zoom.js';
import { arrow, STUB_RADII, stubs, type Arrow, type Strand } from './arrows.js';
import type { Layout, Spot } from './layout.js';

export interface Geometry {
  readonly width: number;
  readonly radius: number;
  /** The side of the square that each node has to itself. */
  readonly roomPx: number;
  /** There is no room to name every node. */
  readonly crowded: boolean;
  /** Which way from a node its name goes. */
  readonly nameAngle: (node: number) => number;
  readonly centres: readonly Spot[];
  readonly arrows: readonly Arrow[];
}

const NAMED_ROOM_PX = 46;

const radiusIn = (roomPx: number): number => clamp(0.23 * roomPx, 3, 12);

/** A `scale` spreads the nodes apart more than it swells them, so that names and labels find room. */
export function toPixels(
  graph: Graph,
  { spots, wraps }: Layout,
  { width, height }: Size,
  scale: number,
): Geometry {
  const wholePx = Math.sqrt((width * height) / graph.size);
  const [named, least] = [wholePx >= NAMED_ROOM_PX, radiusIn(wholePx)];
  const topPx = Math.max(least + (named ? 17 : 4), wraps.includes(true) ? STUB_RADII * least : 0);
  const sidePx = named ? 40 : topPx;
  const centres = spots.map(({ x, y }) => ({
    x: scale * (sidePx + x * (width - 2 * sidePx)),
    y: scale * (topPx + y * (height - 2 * topPx)),
  }));
  const roomPx = scale * wholePx;
  const radius = radiusIn(roomPx);
  const arrows = strandsOf(graph).map((strand, link) =>
    (wraps[link] ? stubs : arrow)(
      centres[graph.from[link]],
      centres[graph.to[link]],
      radius,
      strand,
    ),
  );
  const nameAngle = (node: number): number =>
    wraps.includes(true) ? -Math.PI / 4 : clearestAngle(graph, centres, node);
  const crowded = roomPx < NAMED_ROOM_PX;
  return { width: scale * width, radius, roomPx, crowded, nameAngle, centres, arrows };
}

function strandsOf({ size, from, to }: Graph): Strand[] {
  const pairs = from.map((source, link) => source * size + to[link]);
  const counts = new Map<number, number>();
  const ranks = pairs.map((pair) => {
    const rank = counts.get(pair) ?? 0;
    counts.set(pair, rank + 1);
    return rank;
  });
  return pairs.map((pair, link) => ({ rank: ranks[link], count: counts.get(pair) ?? 1 }));
}

/** Up, down or diagonal: whichever is furthest from every link of the node. */
function clearestAngle({ from, to }: Graph, centres: readonly Spot[], node: number): number {
  const { x, y } = centres[node];
  const linkAngles = from
    .flatMap((source, link) => (source === node ? [to[link]] : to[link] === node ? [source] : []))
    .map((other) => Math.atan2(centres[other].y - y, centres[other].x - x));
  // Beyond 60 degrees a direction is clear enough, and the earlier one is preferred.
  const crowding = (angle: number): number =>
    Math.max(0.5, ...linkAngles.map((other) => Math.cos(angle - other)));
  return [-2, 2, -1, -3, 1, 3]
    .map((eighths) => (eighths * Math.PI) / 4)
    .reduce((best, angle) => (crowding(angle) < crowding(best) - 1e-6 ? angle : best));
}
