/** What lies under the pointer, in words. */
import { columnAt } from '../../recording/extremes.js';
import { decimal, faultName, seconds, signed } from '../format.js';
import type { Pointer } from '../hover.js';
import type { View } from '../model/view.js';
import { REACH_PX, type Hit } from './nearest.js';
import type { Drawn } from './plot.js';
import { LEFT_PX, RIGHT_PX, timeAt } from './scale.js';

/** Undefined in the margins. */
export const timeUnder = (view: View, { x, width }: Pointer): number | undefined =>
  x < LEFT_PX || x > width - RIGHT_PX ? undefined : timeAt(view.zoom.period.value, width, x);

export function readTrace(view: View, { plot }: Drawn, { rows, series, column }: Hit): string[] {
  const { unit, digits } = plot;
  const range = (low: number, high: number, write: typeof decimal): string =>
    `${[...new Set([write(low, digits), write(high, digits)])].join(' to ')} ${unit}`;
  const isOwn = rows === view.recording[plot.table];
  const rival = isOwn ? '' : `, ${view.overlayName}`;
  const timeS = (column.fromS + column.toS) / 2;
  const lines = [
    plot.nameOf(series) + rival,
    `${range(column.low, column.high, decimal)} at ${seconds(timeS)}`,
  ];
  const mark = view.mark.value;
  const base = mark && columnAt(rows, mark.timeS, series);
  if (mark === undefined || base === undefined || base.low > base.high) return lines;
  const change = range(column.low - base.high, column.high - base.low, signed);
  return [...lines, `Δ ${change} in ${signed(timeS - mark.timeS, 4)} s`];
}

export function readLane(view: View, node: number | undefined, pointer: Pointer): string[] {
  if (node === undefined) return [];
  const [name, timeS] = [view.history.nameOf({ node }), timeUnder(view, pointer)];
  if (timeS === undefined) return [name];
  const stay = view.history.stays(node).findLast(({ fromS }) => fromS <= timeS);
  if (stay === undefined) return [name];
  const { state, reason, fromS, toS } = stay;
  return [`${name}: ${state}`, `for ${seconds(toS - fromS)} from ${seconds(fromS)}`, reason];
}

const MOST_FAULTS = 4;

export function readFaults(view: View, pointer: Pointer): string[] {
  const timeS = timeUnder(view, pointer) ?? NaN;
  const reachS = (REACH_PX * view.zoom.spanS) / pointer.width;
  return view.recording.faults
    .filter(({ startS, endS }) => timeS >= startS - reachS && timeS <= endS + reachS)
    .sort((a, b) => b.startS - a.startS)
    .slice(0, MOST_FAULTS)
    .flatMap(({ fault, startS, endS }) => [
      faultName(fault),
      `at ${seconds(startS)}${endS > startS && endS < Infinity ? `, for ${seconds(endS - startS)}` : ''}`,
    ]);
}
