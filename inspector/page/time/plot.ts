import type { Rows } from '../../recording/buckets.js';
import { thin, type Column } from '../../recording/extremes.js';
import type { Surface } from '../canvas.js';
import type { View } from '../model/view.js';
import { clipped, horizontal, label, polyline, vertical, type Point, type Stroke } from './pen.js';
import { LEFT_PX, RIGHT_PX, timeScale, type Scale } from './scale.js';

export interface Axes {
  readonly x: Scale;
  readonly y: Scale;
}

export interface Plot {
  readonly table: 'frequencyPpm' | 'offsetFrames';
  readonly selected: readonly number[];
  /** Given the least and greatest value in view, and the pixels of the bottom and the top. */
  scale(low: number, high: number, pixels: [number, number]): Scale;
  /** Draws over the traces. */
  annotate(axes: Axes): void;
}

/** More lines than this only blur. The band behind them still reaches every peak. */
export const MOST_LINES = 32;

export function drawPlot(surface: Surface, view: View, plot: Plot): void {
  const { pen, width, height, colours } = surface;
  const period = view.zoom.period.value;
  const columns = (rows: Rows, series?: number): Column[] =>
    thin(rows, period, Math.max(1, width - LEFT_PX - RIGHT_PX), series);
  const own = view.recording[plot.table];
  const rival = view.overlay.value?.[plot.table];
  const [band, rivalBand] = [columns(own), rival ? columns(rival) : []];

  const measured = [...band, ...rivalBand].filter(({ low, high }) => low <= high);
  const low = Math.min(...measured.map((column) => column.low));
  const high = Math.max(...measured.map((column) => column.high));
  const pixels: [number, number] = [height - 6, 6];
  const y = low <= high ? plot.scale(low, high, pixels) : plot.scale(0, 0, pixels);
  const axes = { x: timeScale(period, width), y };
  drawGrid(surface, axes);

  const count = own.width / 2;
  const lines = Math.min(count, MOST_LINES);
  const shown = Array.from({ length: lines }, (_, at) => Math.floor((at * count) / lines));
  const selected = view.recording.summary ? [] : plot.selected.slice(0, MOST_LINES);
  const trace = (rows: Rows, series: readonly number[], stroke: Stroke): void =>
    series.forEach((each) => drawTrace(surface, axes, columns(rows, each), stroke));

  clipped(surface, () => {
    if (count > lines || view.recording.summary) {
      pen.globalAlpha = 0.18;
      fillBand(surface, axes, band, colours.trace);
      fillBand(surface, axes, rivalBand, colours.overlay);
      pen.globalAlpha = 1;
    }
    if (rival) trace(rival, shown, { colour: colours.overlay, dash: [4, 4] });
    trace(own, shown, { colour: colours.trace });
    trace(own, selected, { colour: colours.accent, width: 1.8 });
    drawEvents(surface, view, axes.x);
    plot.annotate(axes);
  });
}

function drawGrid(surface: Surface, { x, y }: Axes): void {
  const stroke = { colour: surface.colours.line, width: 0.7 };
  for (const { value } of x.ticks) vertical(surface, x.place(value), stroke);
  for (const tick of y.ticks) {
    horizontal(surface, y.place(tick.value), stroke);
    label(surface, tick.label, [LEFT_PX - 6, y.place(tick.value)], 'right');
  }
}

function drawEvents(surface: Surface, { recording, reframeS }: View, x: Scale): void {
  const { bad, reframe } = surface.colours;
  for (const { startS } of recording.faults) {
    vertical(surface, x.place(startS), { colour: bad, dash: [2, 3] });
  }
  if (reframeS !== undefined)
    vertical(surface, x.place(reframeS), { colour: reframe, dash: [6, 3] });
}

/** The upper and lower edge of each stretch that has no gap. */
function edges({ x, y }: Axes, columns: readonly Column[]): { upper: Point[]; lower: Point[] }[] {
  const stretches: ReturnType<typeof edges> = [];
  let open = false;
  for (const { timeS, low, high } of columns) {
    if (!open && low <= high) stretches.unshift({ upper: [], lower: [] });
    open = low <= high;
    if (!open) continue;
    stretches[0].upper.push([x.place(timeS), y.place(high)]);
    stretches[0].lower.push([x.place(timeS), y.place(low)]);
  }
  return stretches;
}

function fillBand({ pen }: Surface, axes: Axes, columns: readonly Column[], colour: string): void {
  pen.fillStyle = colour;
  for (const { upper, lower } of edges(axes, columns)) {
    pen.beginPath();
    for (const [x, y] of [...upper, ...lower.reverse()]) pen.lineTo(x, y);
    pen.fill();
  }
}

function drawTrace(surface: Surface, axes: Axes, columns: readonly Column[], stroke: Stroke): void {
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
