import type { Rows } from '../../recording/buckets.js';
import { thin, type Column } from '../../recording/extremes.js';
import type { Surface } from '../canvas.js';
import type { View } from '../model/view.js';
import { clipped, horizontal, label, vertical, type Stroke } from './pen.js';
import { LEFT_PX, RIGHT_PX, timeScale, type Axes, type Scale } from './scale.js';
import { drawTrace } from './trace.js';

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
  const { width, height, colours } = surface;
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

  const count = view.recording.summary ? 0 : own.width / 2;
  const lines = Math.min(count, MOST_LINES);
  const shown = Array.from({ length: lines }, (_, at) => Math.floor((at * count) / lines));
  const selected = plot.selected.slice(0, lines);
  const trace = (rows: Rows, series: readonly number[], stroke: Stroke): void =>
    series.forEach((each) => drawTrace(surface, axes, columns(rows, each), stroke));
  const layer = (rows: Rows, all: readonly Column[], stroke: Stroke): void => {
    if (lines < rows.width / 2) drawTrace(surface, axes, all, stroke);
    trace(rows, shown, stroke);
  };

  clipped(surface, () => {
    if (rival) layer(rival, rivalBand, { colour: colours.overlay, dash: [4, 4] });
    layer(own, band, { colour: colours.trace });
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
