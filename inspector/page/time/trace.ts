import type { Column } from '../../recording/extremes.js';
import type { Surface } from '../canvas.js';
import { polyline, type Point, type Stroke } from './pen.js';
import type { Axes } from './scale.js';

/** A column wider than this is drawn as the box that it is. A slope would invent a ramp. */
const WIDE_PX = 4;

/** The edges of a part of a trace that has no gap. */
interface Stretch {
  readonly upper: Point[];
  readonly lower: Point[];
}

function edges({ x, y }: Axes, columns: readonly Column[]): Stretch[] {
  const stretches: Stretch[] = [];
  let open = false;
  for (const { fromS, toS, low, high } of columns) {
    if (!open && low <= high) stretches.unshift({ upper: [], lower: [] });
    open = low <= high;
    if (!open) continue;
    const [left, right] = [x.place(fromS), x.place(toS)];
    for (const atX of right - left > WIDE_PX ? [left, right] : [(left + right) / 2]) {
      stretches[0].upper.push([atX, y.place(high)]);
      stretches[0].lower.push([atX, y.place(low)]);
    }
  }
  return stretches;
}

/** Or a fast oscillation would look like two steady lines. */
function shade({ pen }: Surface, { upper, lower }: Stretch, colour: string): void {
  pen.beginPath();
  for (const [x, y] of [...upper, ...lower.toReversed()]) pen.lineTo(x, y);
  pen.fillStyle = colour;
  pen.globalAlpha = 0.18;
  pen.fill();
  pen.globalAlpha = 1;
}

export function drawTrace(
  surface: Surface,
  axes: Axes,
  columns: readonly Column[],
  stroke: Stroke,
): void {
  for (const { upper, lower } of edges(axes, columns)) {
    shade(surface, { upper, lower }, stroke.colour);
    polyline(surface, upper, stroke);
    // Drawn whole, the lower edge would fill in the dashes of the upper one.
    let apart: Point[] = [];
    lower.forEach((point, at) => {
      const parted = point[1] - upper[at][1] >= 1.5;
      if (parted && apart.length === 0) apart.push(lower[at - 1] ?? point);
      if (apart.length > 0) apart.push(point);
      if (apart.length === 0 || (parted && at < lower.length - 1)) return;
      polyline(surface, apart, stroke);
      apart = [];
    });
  }
}

/** Writes a tag on the trace, `share` of the way along the part that lies furthest from zero. */
export function tagTrace(
  { pen }: Surface,
  { x, y }: Axes,
  columns: readonly Column[],
  { colour, tag }: { colour: string; tag: string },
  share: number,
): void {
  const points = columns
    .filter(({ low, high }) => low <= high)
    .map(({ fromS, toS, high }): Point => [x.place((fromS + toS) / 2), y.place(high)]);
  const awayPx = ([, atY]: Point): number => Math.abs(atY - y.place(0));
  const furthestPx = Math.max(...points.map(awayPx));
  const clear = points.filter((point) => awayPx(point) >= 0.6 * furthestPx);
  if (clear.length === 0) return;
  const [atX, atY] = clear[Math.floor(share * clear.length)];
  const widePx = Math.max(12, pen.measureText(tag).width + 4);
  pen.fillStyle = colour;
  pen.beginPath();
  pen.roundRect(atX - widePx / 2, atY - 6, widePx, 12, 3);
  pen.fill();
  pen.fillStyle = '#fff';
  pen.textAlign = 'center';
  pen.fillText(tag, atX, atY + 0.5);
}
