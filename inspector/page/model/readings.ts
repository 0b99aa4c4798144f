/** The figures at the cursor. They never come from after it, or they could contradict the chart. */
import {
  linkReading,
  nodeReading,
  UNPOWERED,
  type LinkReading,
  type NodeReading,
} from '../../recording/readings.js';
import type { View } from './view.js';

/** The time of the latest sample, and a time inside its row. */
export function latestSample({ recording, timeS, durationS }: View): {
  takenS: number;
  rowS: number;
} {
  const { spanS } = recording.readings;
  if (timeS >= durationS) return { takenS: durationS, rowS: durationS };
  const takenS = Math.floor(timeS / spanS) * spanS;
  return { takenS, rowS: takenS - spanS / 2 };
}

export function nodeAtCursor(view: View, node: number): NodeReading & { takenS: number } {
  const { takenS, rowS } = latestSample(view);
  const last = view.history.last({ node }, view.taken);
  if (last?.reading === undefined) return { ...UNPOWERED, takenS };
  if (last.timeS >= takenS) return { ...last.reading, takenS: last.timeS };
  return { ...nodeReading(view.recording.readings, node, rowS), takenS };
}

export const linkAtCursor = (view: View, link: number): LinkReading =>
  linkReading(view.recording.readings, link, latestSample(view).rowS);
