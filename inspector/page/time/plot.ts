import type { Rows } from '../../recording/buckets.js';
import { thin, type Column } from '../../recording/extremes.js';
import type { Surface } from '../canvas.js';
import type { View } from '../model/view.js';
import { clipped, horizontal, label, vertical, type Stroke } from './pen.js';
import { LEFT_PX, RIGHT_PX, timeScale, type Axes, type Scale } from './scale.js';
import { drawTrace, tagTrace } from './trace.js';

export interface Plot {
  readonly table: 'frequencyPpm' | 'gainPpb' | 'offsetFrames';
  readonly unit: string;
  readonly digits: number;
  /** Without `series`, the name of all of them. */
  nameOf(series?: number): string;
  /** A `tag` is written on the trace. */
  readonly selected: readonly { series: number; colour: string; tag?: string }[];
  /** Given the least and greatest value in view, and the pixels of the bottom and the top. */
  scale(low: number, high: number, pixels: [number, number]): Scale;
  /** Draws over the traces. */
  annotate(surface: Surface, axes: Axes): void;
}

/** One series as it is drawn, or without `series` the band that covers them all. */
export interface Trace {
  readonly rows: Rows;
  readonly series?: number;
  readonly columns: readonly Column[];
  readonly stroke: Stroke;
}

/** What was drawn, with the uppermost trace last. */
export interface Drawn {
  readonly plot: Plot;
  readonly axes: Axes;
  readonly traces: readonly Trace[];
}

/** More lines than this only blur. The band behind them still reaches every peak. */
export const MOST_LINES = 32;

export function drawPlot(surface: Surface, view: View, plot: Plot): Drawn {
  const { width, height, colours } = surface;
  const period = view.zoom.period.value;
  const trace = (rows: Rows, stroke: Stroke, series?: number): Trace => {
    const columns = thin(rows, period, Math.max(1, width - LEFT_PX - RIGHT_PX), series);
    return { rows, series, columns, stroke };
  };
  const own = view.recording[plot.table];
  const rival = view.overlay.value?.[plot.table];
  const bands = [
    ...(rival ? [trace(rival, { colour: colours.overlay, dash: [4, 4] })] : []),
    trace(own, { colour: colours.trace }),
  ];

  const measured = bands.flatMap(({ columns }) => columns).filter(({ low, high }) => low <= high);
  const low = Math.min(...measured.map((column) => column.low));
  const high = Math.max(...measured.map((column) => column.high));
  const pixels: [number, number] = [height - 6, 6];
  const y = low <= high ? plot.scale(low, high, pixels) : plot.scale(0, 0, pixels);
  const axes = { x: timeScale(period, width), y };
  drawGrid(surface, axes);

  const count = view.recording.summary ? 0 : own.width / 2;
  const lines = Math.min(count, MOST_LINES);
  const shown = Array.from({ length: lines }, (_, at) => Math.floor((at * count) / lines));
  const selected = plot.selected
    .slice(0, lines)
    .map(({ series, colour, tag }) => ({ ...trace(own, { colour, width: 1.8 }, series), tag }));
  const others = bands.flatMap((band) => [
    ...(lines < own.width / 2 ? [band] : []),
    ...shown.map((series) => trace(band.rows, band.stroke, series)),
  ]);
  const traces = [...others, ...selected];

  clipped(surface, () => {
    for (const { columns, stroke } of traces) drawTrace(surface, axes, columns, stroke);
    drawEvents(surface, view, axes.x);
    plot.annotate(surface, axes);
    selected.forEach(({ columns, stroke, tag }, at) => {
      if (tag)
        tagTrace(surface, axes, columns, { ...stroke, tag }, (at + 1) / (selected.length + 1));
    });
  });
  return { plot, axes, traces };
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
