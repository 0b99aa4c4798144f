import type { Rows } from '../../recording/buckets.js';
import { columnsOver, thin, type Column } from '../../recording/extremes.js';
import type { Subject } from '../../recording/transitions.js';
import type { Surface } from '../canvas.js';
import type { View } from '../model/view.js';
import { clipped, horizontal, label, vertical, type Stroke } from './pen.js';
import { LEFT_PX, RIGHT_PX, timeScale, type Axes, type Scale } from './scale.js';
import { drawTrace, tagTrace } from './trace.js';

export interface Plot {
  readonly table: 'frequencyPpm' | 'gainPpb' | 'offsetFrames' | 'timeFrames';
  readonly unit: string;
  readonly digits: number;
  /** Without `series`, the name of all of them. */
  nameOf(series?: number): string;
  subjectOf(series: number): Subject;
  /** A `tag` is written on the trace. */
  readonly selected: readonly { series: number; colour: string; tag?: string }[];
  /** Given the least and greatest value in view, and the pixels of the bottom and the top. */
  scale(low: number, high: number, pixels: [number, number]): Scale;
  /** Draws over the traces. */
  annotate(surface: Surface, axes: Axes): void;
}

/** One series as it is drawn, or without `series` the band that covers them all. */
interface Trace {
  readonly rows: Rows;
  readonly series?: number;
  readonly columns: readonly Column[];
  readonly stroke: Stroke;
}

export interface Drawn {
  readonly plot: Plot;
  readonly axes: Axes;
  /** One for each run that is drawn, with the uppermost last. */
  readonly bands: readonly Trace[];
  readonly isSummary: boolean;
}

/** More lines than this only blur. The band behind them still reaches every peak. */
export const MOST_LINES = 32;

export const columnsOf = (rows: Rows, { zoom }: View, width: number, series?: number): Column[] =>
  thin(rows, zoom.period.value, Math.max(1, width - LEFT_PX - RIGHT_PX), series);

/** An even sample of the series, and the two that go lowest and highest in view. */
function sample({ rows, columns }: Trace): Set<number> {
  const count = rows.width / 2;
  const lines = Math.min(count, MOST_LINES);
  const shown = new Set(Array.from({ length: lines }, (_, at) => Math.floor((at * count) / lines)));
  for (const [edge, sign] of [
    ['low', -1],
    ['high', 1],
  ] as const) {
    const peak = columns.reduce((best, it) => (sign * it[edge] > sign * best[edge] ? it : best));
    shown.add(
      Math.max(
        0,
        columnsOver(rows, peak).findIndex((it) => it[edge] === peak[edge]),
      ),
    );
  }
  return shown;
}

export function drawPlot(surface: Surface, view: View, plot: Plot): Drawn {
  const { width, height, colours } = surface;
  const period = view.zoom.period.value;
  const trace = (rows: Rows, stroke: Stroke, series?: number): Trace => {
    const columns = columnsOf(rows, view, width, series);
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

  const isSummary = view.recording.summary;
  const selected = plot.selected
    .slice(0, isSummary ? 0 : MOST_LINES)
    .map(({ series, colour, tag }) => ({ ...trace(own, { colour, width: 1.8 }, series), tag }));
  const others = bands.flatMap((band) => [
    ...(isSummary || own.width / 2 > MOST_LINES ? [band] : []),
    ...[...(isSummary ? [] : sample(band))].map((series) => trace(band.rows, band.stroke, series)),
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
  return { plot, axes, bands, isSummary };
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
