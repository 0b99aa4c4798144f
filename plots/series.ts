import { element, px, tooltip } from './svg.js';

/** A `y` that is NaN leaves a gap. */
export type Point = readonly [x: number, y: number];

export interface Look {
  readonly colour: string;
  readonly dashes?: string;
  /** Drawn at each point. With a `cross`, no line joins them. */
  readonly marker?: 'dot' | 'cross';
  /** The points are the outline of an area. */
  readonly filled?: boolean;
}

export interface Series extends Look {
  readonly name: string;
  readonly points: readonly Point[];
}

/** Okabe and Ito's, which colour-blind readers can tell apart, with a darker yellow and a grey. */
const COLOURS = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#8a7d00',
  '#555555',
];
const DASHES = [undefined, '6 3', '1.5 2.5'];

export const lookAt = (index: number): Look => ({
  colour: COLOURS[index % COLOURS.length],
  dashes: DASHES[Math.floor(index / COLOURS.length) % DASHES.length],
});

/** `points` are in pixels. */
export function drawSeries({ name, points, colour, dashes, marker, filled }: Series): string {
  const known = points.filter(([, y]) => !Number.isNaN(y));
  const marks = known.map(([x, y]) =>
    marker === 'dot'
      ? element('circle', { cx: x, cy: y, r: 3, fill: colour, stroke: 'none' })
      : marker && element('path', { d: `M${px(x - 5)} ${px(y - 5)}l10 10m0 -10l-10 10` }),
  );
  const line = filled
    ? element('path', { d: pathOf(known), fill: colour })
    : element('path', { d: pathOf(thinned(points)), 'stroke-dasharray': dashes });
  return element(
    'g',
    { fill: 'none', stroke: colour, 'stroke-width': 1.2, 'stroke-linejoin': 'round' },
    tooltip(name),
    marker === 'cross' ? '' : line,
    marks.join(''),
  );
}

/** Of each pixel's column, the lowest and the highest point in their order, so that no peak is lost. */
function thinned(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (let start = 0, end = 1; start < points.length; start = end++) {
    const column = ([x, y]: Point): number => (Number.isNaN(y) ? -1 : Math.floor(x));
    let [low, high] = [start, start];
    for (; end < points.length && column(points[end]) === column(points[start]); end++) {
      if (points[end][1] < points[low][1]) low = end;
      if (points[end][1] > points[high][1]) high = end;
    }
    const extremes = new Set([Math.min(low, high), Math.max(low, high)]);
    kept.push(...[...extremes].map((at) => points[at]));
  }
  return kept;
}

function pathOf(points: readonly Point[]): string {
  const heightAt = (at: number): number => px(points[at]?.[1] ?? NaN);
  const steps = points.map(([x], at) => {
    const [before, y, after] = [heightAt(at - 1), heightAt(at), heightAt(at + 1)];
    if (Number.isNaN(y) || (before === y && y === after)) return '';
    return `${Number.isNaN(before) ? 'M' : 'L'}${px(x)} ${y}`;
  });
  return steps.join('');
}
