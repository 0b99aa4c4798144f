import type { Period } from '../../recording/extremes.js';
import { decimal } from '../format.js';

/** Every track has these margins, so that one time is in one place on all of them. */
export const LEFT_PX = 62;
export const RIGHT_PX = 16;

export const TICK_GAP_PX = 17;

export interface Tick {
  readonly value: number;
  readonly label: string;
}

export interface Scale {
  readonly place: (value: number) => number;
  readonly ticks: readonly Tick[];
}

export interface Axes {
  readonly x: Scale;
  readonly y: Scale;
}

type Range = readonly [number, number];

const between =
  ([low, high]: Range, [startPx, endPx]: Range) =>
  (value: number): number =>
    startPx + ((value - low) / (high - low)) * (endPx - startPx);

/** A stalled link's counter runs to billions, which the margin has no room for. */
const tickLabel = (value: number, step: number, digits = 0): string =>
  step >= 1e6 && value !== 0 ? `${decimal(value / 1e6)} M` : decimal(value, digits);

/** One label gives no scale. Where no more fit at their usual distance, the outermost two are shown. */
const twoAtLeast = (spaced: Tick[], crowded: Tick[]): Tick[] =>
  spaced.length > 1 ? spaced : crowded.filter((_, at) => at === 0 || at === crowded.length - 1);

/** Ticks at 1, 2 or 5 times a power of ten, at least `least` apart. */
function roundTicks([low, high]: Range, least: number): Tick[] {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  const digits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => {
    const value = (first + at) * step;
    return { value, label: tickLabel(value, step, digits) };
  });
}

export function linearScale(range: Range, pixels: Range, gapPx: number): Scale {
  const span = range[1] - range[0];
  const least = (span * gapPx) / Math.max(gapPx, Math.abs(pixels[1] - pixels[0]));
  const ticks = twoAtLeast(roundTicks(range, least), roundTicks(range, span / 5));
  return { place: between(range, pixels), ticks };
}

/** Linear near zero and logarithmic beyond, so that 2 frames and 2,000 can both be read. */
export function signedLogScale([low, high]: Range, pixels: Range, gapPx: number): Scale {
  const squash = (value: number): number => Math.asinh(value / 4);
  const line = between([1.06 * squash(low), 1.06 * squash(high)], pixels);
  const place = (value: number): number => line(squash(value));
  const ticksApart = (leastPx: number): Tick[] => {
    const values = [0];
    for (let size = 1; size <= Math.max(high, -low); size *= 10) {
      if (Math.abs(place(size) - place(values[0])) >= leastPx) values.unshift(size, -size);
    }
    return values
      .filter((value) => value >= low && value <= high)
      .sort((a, b) => a - b)
      .map((value) => ({ value, label: tickLabel(value, Math.abs(value)) }));
  };
  return { place, ticks: twoAtLeast(ticksApart(gapPx), ticksApart(0)) };
}

/** Ticks at powers of ten, from the top down. Anything below the range lies on its floor. */
export function logScale([low, high]: Range, pixels: Range, gapPx: number): Scale {
  const line = between([Math.log10(low), Math.log10(high)], pixels);
  const stride = Math.max(1, Math.ceil(gapPx / Math.max(1, Math.abs(line(1) - line(0)))));
  const ticks: Tick[] = [];
  for (let power = Math.floor(Math.log10(high)); 10 ** power >= low; power--) {
    ticks.push({ value: 10 ** power, label: decimal(10 ** power, Math.max(0, -power)) });
  }
  const spaced = ticks.filter((_, at) => at % stride === 0);
  return {
    place: (value) => line(Math.log10(Math.max(low, value))),
    ticks: twoAtLeast(spaced, ticks),
  };
}

export const timeScale = ({ fromS, toS }: Period, width: number): Scale =>
  linearScale([fromS, toS], [LEFT_PX, width - RIGHT_PX], 56);

export const timeAt = ({ fromS, toS }: Period, width: number, x: number): number =>
  between([LEFT_PX, width - RIGHT_PX], [fromS, toS])(x);
