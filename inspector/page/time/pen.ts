/** Strokes that the timeline and the plots share. */
import type { Surface } from '../canvas.js';
import { LEFT_PX, RIGHT_PX } from './scale.js';

export interface Stroke {
  readonly colour: string;
  readonly width?: number;
  readonly dash?: readonly number[];
}

export type Point = readonly [x: number, y: number];

export function polyline({ pen }: Surface, points: readonly Point[], stroke: Stroke): void {
  pen.strokeStyle = stroke.colour;
  pen.lineWidth = stroke.width ?? 1;
  pen.lineJoin = 'bevel';
  pen.setLineDash(stroke.dash ?? []);
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

const crisp = (px: number): number => Math.floor(px) + 0.5;

export function vertical(surface: Surface, x: number, stroke: Stroke): void {
  polyline(
    surface,
    [0, surface.height].map((y) => [crisp(x), y]),
    stroke,
  );
}

export function horizontal(surface: Surface, y: number, stroke: Stroke): void {
  polyline(
    surface,
    [LEFT_PX, surface.width - RIGHT_PX].map((x) => [x, crisp(y)]),
    stroke,
  );
}

/** On a patch of the panel's colour, so that no line crosses it. */
export function label(
  { pen, colours }: Surface,
  text: string,
  [x, y]: Point,
  align: CanvasTextAlign,
  colour = colours.muted,
): void {
  pen.textAlign = align;
  const { width, actualBoundingBoxLeft } = pen.measureText(text);
  pen.fillStyle = colours.panel;
  pen.fillRect(x - actualBoundingBoxLeft - 2, y - 6, width + 3, 12);
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}

/** Keeps what `draw` draws out of the margins. */
export function clipped({ pen, width, height }: Surface, draw: () => void): void {
  pen.save();
  pen.beginPath();
  pen.rect(LEFT_PX, 0, width - LEFT_PX - RIGHT_PX, height);
  pen.clip();
  draw();
  pen.restore();
}
