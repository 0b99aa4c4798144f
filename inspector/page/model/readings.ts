/** The figures at a cursor. They never come from after it, or they could contradict the chart. */
import {
  linkReading,
  nodeReading,
  UNPOWERED,
  type LinkReading,
  type NodeReading,
} from '../../recording/readings.js';
import type { Moment } from './history.js';
import type { View } from './view.js';

/** The time of the latest sample, and a time inside its row. */
export function latestSample(
  { recording, durationS }: View,
  { timeS }: Moment,
): {
  takenS: number;
  rowS: number;
} {
  const { spanS } = recording.readings;
  if (timeS >= durationS) return { takenS: durationS, rowS: durationS };
  const takenS = Math.floor(timeS / spanS) * spanS;
  return { takenS, rowS: takenS - spanS / 2 };
}

export function nodeAt(view: View, node: number, moment: Moment): NodeReading & { takenS: number } {
  const { takenS, rowS } = latestSample(view, moment);
  const last = view.history.last({ node }, moment.taken);
  if (last?.reading === undefined) return { ...UNPOWERED, takenS };
  if (last.timeS >= takenS) return { ...last.reading, takenS: last.timeS };
  return { ...nodeReading(view.recording.readings, node, rowS), takenS };
}

export const linkAt = (view: View, link: number, moment: Moment): LinkReading =>
  linkReading(view.recording.readings, link, latestSample(view, moment).rowS);
