/** The values of `--vary key=a,b,c`, and every combination of them. */
import { ScenarioError } from '../scenario/index.js';
import { figure, shorten } from '../scenario/wording.js';

export interface Axis {
  readonly key: string;
  /** Each as `--set` would take it. */
  readonly values: readonly string[];
}

const MOST_POINTS = 10_000;

const tooMany = (place: string): ScenarioError =>
  new ScenarioError(
    place,
    `there are more than ${figure(MOST_POINTS)} runs, which is the limit.`,
    'Vary fewer keys, or give fewer values.',
  );

export function readAxes(written: readonly string[]): Axis[] {
  const axes = written.map(readAxis);
  const repeated = axes.find(({ key }, at) => axes.findIndex((axis) => axis.key === key) < at);
  if (repeated) {
    const remedy = 'Give all of its values at once, with commas between them.';
    throw new ScenarioError('--vary', `${repeated.key} is varied twice.`, remedy);
  }
  if (axes.reduce((points, { values }) => points * values.length, 1) > MOST_POINTS) {
    throw tooMany('--vary');
  }
  return axes;
}

/** One value from each axis. The last axis changes fastest. */
export const gridOf = (axes: readonly Axis[]): string[][] =>
  axes.reduce<string[][]>(
    (points, { values }) => points.flatMap((point) => values.map((value) => [...point, value])),
    [[]],
  );

function readAxis(text: string): Axis {
  const place = `--vary ${shorten(text, 100)}`;
  const [key, ...rest] = text.split('=');
  const values = splitValues(rest.join('=')).flatMap((value) => expandRange(value, place));
  if (key.trim() !== '' && !values.includes('')) return { key: key.trim(), values };
  const remedy = 'Write key=a,b,c, such as links.bufferFrames=16,32,64 or seed=1..10.';
  throw new ScenarioError(place, 'this needs a key, and a value between each two commas.', remedy);
}

/** A comma within brackets or quotes is part of a value. */
function splitValues(text: string): string[] {
  const values = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|(?<!\w)'[^']*'|[^]/g)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (token === ',' && depth === 0) values.push('');
    else values[values.length - 1] += token;
  }
  return values.map((value) => value.trim());
}

/** `3..6` is 3, 4, 5 and 6. */
function expandRange(value: string, place: string): string[] {
  const ends = /^(-?\d{1,15})\.\.(-?\d{1,15})$/.exec(value);
  if (!ends) return [value];
  const [first, last] = ends.slice(1).map(Number);
  const length = Math.abs(last - first) + 1;
  if (length > MOST_POINTS) throw tooMany(place);
  return Array.from({ length }, (_, at) => String(first + at * Math.sign(last - first)));
}

/** A varied value, for a table or a plot. */
export const valueText = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);
