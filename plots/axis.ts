import { largest, smallest } from '../plant/linear/matrix.js';

export interface Axis {
  readonly title: string;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
  /** How far along the axis a value lies, from 0 to 1. */
  share(value: number): number;
}

const tidy = (value: number): number => Number(value.toPrecision(12));

const tickAt = (value: number): Axis['ticks'][number] => ({
  value,
  text: String(tidy(value)).replace(/^-/, '−'),
});

/** 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Round numbers from `low` to `high`. `leastStep` keeps whole frames whole. */
export function linearAxis(title: string, low: number, high: number, leastStep = 0): Axis {
  const step = roundStep(Math.max((high - low) / 8, leastStep));
  const first = Math.ceil(tidy(low / step));
  const length = Math.floor(tidy(high / step)) - first + 1;
  return {
    title,
    ticks: Array.from({ length }, (_, at) => tickAt((first + at) * step)),
    share: (value) => (value - low) / (high - low),
  };
}

/** Holds every value, with a little room so that no line runs along the frame. */
export function axisAround(title: string, values: readonly number[], leastStep = 0): Axis {
  const finite = values.filter(Number.isFinite);
  const [low, high] = finite.length > 0 ? [smallest(finite), largest(finite)] : [0, 1];
  const room = (high - low) / 20 || Math.max(leastStep, Math.abs(high) / 10) || 1;
  return linearAxis(title, low - room, high + room, leastStep);
}

/** With a tick at each value. It is logarithmic if that spreads them more evenly. */
export function axisThrough(title: string, values: readonly number[]): Axis {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const widestGap = (places: readonly number[]): number =>
    largest(places.slice(1).map((place, at) => place - places[at])) /
    (places[places.length - 1] - places[0]);
  const isLog =
    sorted.length > 2 && sorted[0] > 0 && widestGap(sorted.map(Math.log)) < widestGap(sorted) - 0.1;
  const place = isLog ? Math.log : (value: number): number => value;
  const around = axisAround(title, sorted.map(place));
  return {
    title: isLog ? `${title} (log scale)` : title,
    ticks: sorted.map(tickAt),
    share: (value) => around.share(place(value)),
  };
}

/** Names in a row. A value is an index into them. */
export const namedAxis = (title: string, names: readonly string[]): Axis => ({
  title,
  ticks: names.map((text, value) => ({ value, text })),
  share: (value) => (value + 0.5) / names.length,
});
