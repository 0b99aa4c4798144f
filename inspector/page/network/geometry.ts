import type { Graph } from '../../../plant/graph.js';
import type { Size } from '../canvas.js';
import { clamp } from '../model/zoom.js';
import type { Layout, Spot } from './layout.js';

export interface Geometry {
  readonly radius: number;
  /** Which way from each node its name goes, as an angle. Empty if there is no room for names. */
  readonly nameAngles: readonly number[];
  readonly centres: readonly Spot[];
  readonly arrows: readonly Arrow[];
}

/** SVG paths. */
interface Arrow {
  readonly shaft: string;
  readonly head: string;
}

const STUB_RADII = 2.6;

export function toPixels(
  graph: Graph,
  { spots, wraps }: Layout,
  { width, height }: Size,
): Geometry {
  const radius = clamp(0.23 * Math.sqrt((width * height) / graph.size), 3, 12);
  const named = graph.size <= 25;
  const topPx = Math.max(radius + (named ? 17 : 4), wraps.includes(true) ? STUB_RADII * radius : 0);
  const sidePx = named ? 40 : topPx;
  const centres = spots.map(({ x, y }) => ({
    x: sidePx + x * (width - 2 * sidePx),
    y: topPx + y * (height - 2 * topPx),
  }));
  const arrows = graph.from.map((from, link) =>
    (wraps[link] ? stubs : arrow)(centres[from], centres[graph.to[link]], radius),
  );
  const nameAngle = (_: Spot, node: number): number =>
    wraps.includes(true) ? -Math.PI / 4 : clearestAngle(graph, centres, node);
  const nameAngles = named ? centres.map(nameAngle) : [];
  return { radius, nameAngles, centres, arrows };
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

const towards = (from: Spot, to: Spot, px: number, sidewaysPx = 0): Spot => {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return {
    x: from.x + alongX * px - alongY * sidewaysPx,
    y: from.y + alongY * px + alongX * sidewaysPx,
  };
};

const path = (...spots: Spot[]): string =>
  spots.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ');

function headAt(tip: Spot, tail: Spot, lengthPx: number): string {
  const corners = [1, -1].map((side) => towards(tip, tail, lengthPx, 0.55 * side * lengthPx));
  return `M${path(tip, ...corners)}Z`;
}

/** It bows to its right, which parts the two directions of a cable. */
function arrow(from: Spot, to: Spot, radius: number): Arrow {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const bend = towards(from, to, length / 2, Math.min(0.5 * radius + 0.09 * length, 3 * radius));
  const tip = towards(to, bend, radius + 1);
  const headPx = 0.65 * radius;
  return {
    shaft: `M${path(towards(from, bend, radius))}Q${path(bend, towards(tip, bend, headPx))}`,
    head: headAt(tip, bend, headPx),
  };
}

/** The two ends of a link that wraps, each pointing out of the picture. */
function stubs(from: Spot, to: Spot, radius: number): Arrow {
  const out = (radii: number): Spot => towards(from, to, -radii * radius, 0.4 * radius);
  const back = (radii: number): Spot => towards(to, from, -radii * radius, -0.4 * radius);
  return {
    shaft: `M${path(out(1), out(STUB_RADII))}M${path(back(STUB_RADII), back(1.6))}`,
    head: headAt(back(1), back(2), 0.65 * radius),
  };
}
