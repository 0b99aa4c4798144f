/** A chart's frame: its axes, its grid and its marked instants. */
import type { Axis } from './axis.js';
import { element, fitted, label, tooltip, widthOf } from './svg.js';

/** An instant that is marked across every chart. */
export interface Moment {
  readonly x: number;
  readonly name: string;
}

export const [LEFT, RIGHT, CHART_HEIGHT] = [84, 660, 260];
export const FAINT = '#666666';
const GRID = '#e6e6e6';

export const across = (x: Axis, value: number): number => LEFT + x.share(value) * (RIGHT - LEFT);
export const down = (y: Axis, value: number): number => (1 - y.share(value)) * CHART_HEIGHT;

/** A tick that would run into the one before it is left out. */
export function drawX(x: Axis): string[] {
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

export function drawY(y: Axis): string[] {
  const ticks = y.ticks.map(({ value, text }) => {
    const at = down(y, value);
    const line = element('line', { x1: LEFT, x2: RIGHT, y1: at, y2: at, stroke: GRID });
    return line + label(LEFT - 6, at + 4, text, { 'text-anchor': 'end' });
  });
  const upright = { transform: 'rotate(-90)', 'text-anchor': 'middle' };
  return [...ticks, label(-CHART_HEIGHT / 2, 18, y.title, upright)];
}

/** Their names stand above the frame, where they cover no trace. Those too close to part are one list. */
export function drawMoments(x: Axis, moments: readonly Moment[]): string[] {
  const lists: { left: number; text: string }[] = [];
  const lines = moments
    .toSorted((a, b) => a.x - b.x)
    .map(({ x: value, name }) => {
      const at = across(x, value);
      const [left, last] = [at - widthOf(name, 10) / 2, lists.at(-1)];
      if (last && left < last.left + widthOf(last.text, 10) + 6) last.text += `, ${name}`;
      else lists.push({ left, text: name });
      const ends = { x1: at, x2: at, y1: -3, y2: CHART_HEIGHT };
      return element('line', { ...ends, stroke: FAINT, 'stroke-dasharray': '2 3' }, tooltip(name));
    });
  const names = lists.map(({ left, text }) =>
    label(left, -6, fitted(text, RIGHT + 150 - left, 10), { 'font-size': 10, fill: FAINT }),
  );
  return [...lines, ...names];
}
