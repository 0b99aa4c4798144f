import type { Spot } from './layout.js';

export interface Arrow {
  /** SVG paths. */
  readonly shaft: string;
  readonly head: string;
  /** Where its ports' labels go. `angle` runs from the sender to the receiver. */
  readonly middle?: Spot & { readonly angle: number; readonly roomPx: number };
}

/** A link's place among those with the same sender and receiver. */
export interface Strand {
  readonly rank: number;
  readonly count: number;
}

export const STUB_RADII = 2.6;
/** A curve's middle moves half as far as its bend, and a label needs 12 px. */
const STRAND_BEND_PX = 24;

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

/** It bows to its right, which parts the two directions of a cable. Each parallel one bows further. */
export function arrow(from: Spot, to: Spot, radius: number, { rank, count }: Strand): Arrow {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const firstPx = Math.min(0.5 * radius + (count > 1 ? 0.04 : 0.09) * length, 3 * radius);
  const bowPx = firstPx + rank * Math.min(STRAND_BEND_PX, (0.5 * length) / count);
  const bend = towards(from, to, length / 2, bowPx);
  const headPx = 0.65 * radius;
  const [start, tip] = [towards(from, bend, radius), towards(to, bend, radius + 1)];
  const end = towards(tip, bend, headPx);
  return {
    shaft: `M${path(start)}Q${path(bend, end)}`,
    head: headAt(tip, bend, headPx),
    middle: {
      x: (start.x + 2 * bend.x + end.x) / 4,
      y: (start.y + 2 * bend.y + end.y) / 4,
      angle: Math.atan2(to.y - from.y, to.x - from.x),
      roomPx: length - 2 * (radius + headPx),
    },
  };
}

/** The two ends of a link that wraps, each pointing out of the picture. */
export function stubs(from: Spot, to: Spot, radius: number, { rank, count }: Strand): Arrow {
  const asidePx = (0.8 * radius * (rank + 0.5)) / count;
  const out = (radii: number): Spot => towards(from, to, -radii * radius, asidePx);
  const back = (radii: number): Spot => towards(to, from, -radii * radius, -asidePx);
  return {
    shaft: `M${path(out(1), out(STUB_RADII))}M${path(back(STUB_RADII), back(1.6))}`,
    head: headAt(back(1), back(2), 0.65 * radius),
  };
}
