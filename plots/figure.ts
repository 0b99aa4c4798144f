/** Charts one above the other, with one x axis. Plain SVG with no styles, so that any editor takes it. */
import type { Axis } from './axis.js';
import {
  across,
  CHART_HEIGHT,
  down,
  drawMoments,
  drawX,
  drawY,
  FAINT,
  LEFT,
  RIGHT,
  type Moment,
} from './frame.js';
import { drawSeries, type Look, type Point, type Series } from './series.js';
import { element, fitted, label, tooltip } from './svg.js';

export interface Chart {
  readonly heading: string;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly legend: readonly (Look & { readonly name: string })[];
}

const WIDTH = 860;
const [TITLE_HEIGHT, HEADING_HEIGHT, AXIS_HEIGHT] = [30, 42, 40];
const PITCH = HEADING_HEIGHT + CHART_HEIGHT + AXIS_HEIGHT;
const LINE_HEIGHT = 15;
const INK = '#222222';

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
