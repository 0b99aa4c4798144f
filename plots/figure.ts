/** Charts one above the other, with one x axis. Plain SVG with no styles, so that any editor takes it. */
import type { Axis } from './axis.js';
import { drawSeries, type Look, type Point, type Series } from './series.js';
import { element, fitted, label, tooltip, widthOf } from './svg.js';

export interface Chart {
  readonly heading: string;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly legend: readonly (Look & { readonly name: string })[];
}

/** An instant that is marked across every chart. */
export interface Moment {
  readonly x: number;
  readonly name: string;
}

const [WIDTH, LEFT, RIGHT] = [860, 84, 660];
const [TITLE_HEIGHT, HEADING_HEIGHT, CHART_HEIGHT, AXIS_HEIGHT] = [30, 42, 260, 40];
const PITCH = HEADING_HEIGHT + CHART_HEIGHT + AXIS_HEIGHT;
const LINE_HEIGHT = 15;
const [INK, FAINT, GRID] = ['#222222', '#666666', '#e6e6e6'];

export const MOST_IN_LEGEND = Math.floor((CHART_HEIGHT + AXIS_HEIGHT) / LINE_HEIGHT);

export function figure(
  title: string,
  x: Axis,
  charts: readonly Chart[],
  moments: readonly Moment[] = [],
): string {
  const height = TITLE_HEIGHT + charts.length * PITCH;
  const drawn = charts.map((chart, at) => {
    const transform = `translate(0 ${TITLE_HEIGHT + HEADING_HEIGHT + at * PITCH})`;
    return element('g', { transform }, drawChart(chart, x, moments));
  });
  const size = { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` };
  const font = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': 12, fill: INK };
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', role: 'img', ...size, ...font },
    tooltip(title),
    element('rect', { width: WIDTH, height, fill: 'white' }),
    label(LEFT, 24, fitted(title, WIDTH - LEFT, 14), { 'font-size': 14, 'font-weight': 'bold' }),
    ...drawn,
  );
}

const across = (x: Axis, value: number): number => LEFT + x.share(value) * (RIGHT - LEFT);
const down = (y: Axis, value: number): number => (1 - y.share(value)) * CHART_HEIGHT;

function drawChart(
  { heading, y, series, legend }: Chart,
  x: Axis,
  moments: readonly Moment[],
): string {
  const toPixels = (point: Point): Point => [across(x, point[0]), down(y, point[1])];
  const frame = { x: LEFT, width: RIGHT - LEFT, height: CHART_HEIGHT };
  return [
    label(LEFT, -21, heading, { 'font-size': 13 }),
    ...drawX(x),
    ...drawY(y),
    ...series.map((each) => drawSeries({ ...each, points: each.points.map(toPixels) })),
    ...drawMoments(x, moments),
    element('rect', { ...frame, fill: 'none', stroke: FAINT }),
    ...legend.map(drawKey),
  ].join('');
}

/** A tick that would run into the one before it is left out. */
function drawX(x: Axis): string[] {
  const middle = { 'text-anchor': 'middle' };
  let freeFrom = 0;
  const ticks = x.ticks.map(({ value, text }) => {
    const [at, shown] = [across(x, value), fitted(text, Math.max(100, 550 / x.ticks.length))];
    if (at - widthOf(shown) / 2 < freeFrom) return '';
    freeFrom = at + widthOf(shown) / 2 + 6;
    const line = element('line', { x1: at, x2: at, y2: CHART_HEIGHT, stroke: GRID });
    return line + label(at, CHART_HEIGHT + 16, shown, middle);
  });
  return [
    ...ticks,
    label((LEFT + RIGHT) / 2, CHART_HEIGHT + 34, fitted(x.title, RIGHT - LEFT), middle),
  ];
}

function drawY(y: Axis): string[] {
  const ticks = y.ticks.map(({ value, text }) => {
    const at = down(y, value);
    const line = element('line', { x1: LEFT, x2: RIGHT, y1: at, y2: at, stroke: GRID });
    return line + label(LEFT - 6, at + 4, text, { 'text-anchor': 'end' });
  });
  const upright = { transform: 'rotate(-90)', 'text-anchor': 'middle' };
  return [...ticks, label(-CHART_HEIGHT / 2, 18, y.title, upright)];
}

/** Their names stand above the frame, where they cover no trace. One far from its line is left out. */
function drawMoments(x: Axis, moments: readonly Moment[]): string[] {
  let freeFrom = 0;
  return moments
    .toSorted((a, b) => a.x - b.x)
    .map(({ x: value, name }) => {
      const [at, half] = [across(x, value), widthOf(name, 10) / 2];
      const line = {
        x1: at,
        x2: at,
        y1: -3,
        y2: CHART_HEIGHT,
        stroke: FAINT,
        'stroke-dasharray': '2 3',
      };
      const middle = Math.max(at, freeFrom + half);
      const fits = middle - at < 3 * half;
      if (fits) freeFrom = middle + half + 6;
      const text = label(middle, -6, name, {
        'font-size': 10,
        'text-anchor': 'middle',
        fill: FAINT,
      });
      return element('line', line, tooltip(name)) + (fits ? text : '');
    });
}

function drawKey(key: Chart['legend'][number], row: number): string {
  const [x, y] = [RIGHT + 14, 6 + row * LINE_HEIGHT];
  const corners: Point[] = [
    [x, y - 4],
    [x + 20, y - 4],
    [x + 20, y + 4],
    [x, y + 4],
  ];
  const line: Point[] = key.marker
    ? [[x + 10, y]]
    : [
        [x, y],
        [x + 20, y],
      ];
  const sample = drawSeries({ ...key, points: key.filled ? corners : line });
  return sample + label(x + 26, y + 4, fitted(key.name, WIDTH - x - 30));
}
