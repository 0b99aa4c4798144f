import type { Column } from '../../recording/extremes.js';
import type { Surface } from '../canvas.js';
import { polyline, type Point, type Stroke } from './pen.js';
import type { Axes } from './scale.js';

/** A column wider than this is drawn as the box that it is. A slope would invent a ramp. */
const WIDE_PX = 4;

/** The upper and lower edge of each stretch that has no gap. */
function edges({ x, y }: Axes, columns: readonly Column[]): { upper: Point[]; lower: Point[] }[] {
  const stretches: ReturnType<typeof edges> = [];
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

export function drawBand(
  surface: Surface,
  axes: Axes,
  columns: readonly Column[],
  stroke: Stroke,
): void {
  const { pen } = surface;
  for (const { upper, lower } of edges(axes, columns)) {
    polyline(surface, [...upper, ...lower.reverse()], stroke);
    pen.fillStyle = stroke.colour;
    pen.globalAlpha = 0.18;
    pen.fill();
    pen.globalAlpha = 1;
  }
}

export function drawTrace(
  surface: Surface,
  axes: Axes,
  columns: readonly Column[],
  stroke: Stroke,
): void {
  for (const { upper, lower } of edges(axes, columns)) {
    polyline(surface, upper, stroke);
    // Drawn whole, the lower edge would fill in the dashes of the upper one.
    lower.forEach((point, at) => {
      if (point[1] - upper[at][1] < 1.5) return;
      const sides = [lower[at - 1] ?? upper[at], point, lower[at + 1] ?? upper[at]];
      polyline(surface, sides, stroke);
    });
  }
}
