/** The plots with a trace for each node: the paper's frequencies, the gain and the times. */
import type { Surface } from '../canvas.js';
import { decimal } from '../format.js';
import { palette } from '../looks.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import { label, polyline, type Point } from './pen.js';
import type { Plot } from './plot.js';
import {
  linearScale,
  logScale,
  RIGHT_PX,
  signedLogScale,
  TICK_GAP_PX,
  type Axes,
} from './scale.js';

const byNode = ({ history, selection }: View): Pick<Plot, 'nameOf' | 'subjectOf' | 'selected'> => ({
  subjectOf: (node) => ({ node }),
  nameOf: (node) => (node === undefined ? 'all nodes' : `node ${history.nameOf({ node })}`),
  selected: [{ series: selection.value.node, colour: palette.value.accent }],
});

export const gainPlot = (view: View): Plot => ({
  ...byNode(view),
  table: 'gainPpb',
  unit: 'ppb per frame',
  digits: 3,
  scale(low, high, pixels) {
    // A schedule spans several powers of ten, and starts from zero.
    const top = 1.2 * high || 1;
    return logScale([clamp(low / 2, top / 3000, top / 100), top], pixels, 11);
  },
  annotate: () => undefined,
});

export const timePlot = (view: View): Plot => ({
  ...byNode(view),
  table: 'timeFrames',
  unit: 'frames',
  digits: 0,
  scale: (low, high, pixels) =>
    signedLogScale([Math.min(low, -10), Math.max(high, 10)], pixels, 12),
  annotate: () => undefined,
});

export const frequencyPlot = (view: View): Plot => ({
  ...byNode(view),
  table: 'frequencyPpm',
  unit: 'ppm',
  digits: 3,
  scale(low, high, pixels) {
    const oneFramePpm = view.recording.result.plan.controller.gain * 1e6;
    const roomPpm = Math.max(0.04 * (high - low), oneFramePpm);
    return linearScale([low - roomPpm, high + roomPpm], pixels, TICK_GAP_PX);
  },
  annotate(surface, axes) {
    nameReframe(surface, view, axes);
    drawPrediction(surface, view, axes);
  },
});

function nameReframe(surface: Surface, { reframeS }: View, { x }: Axes): void {
  if (reframeS === undefined) return;
  // Early in a long run, there is no room to the left of the line.
  const atPx = x.place(reframeS);
  const [shiftPx, align] = atPx < surface.width / 3 ? [5, 'left' as const] : [-5, 'right' as const];
  label(surface, 'reframe', [atPx + shiftPx, 9], align, surface.colours.reframe);
}

function drawPrediction(surface: Surface, { recording, reframeS }: View, { x, y }: Axes): void {
  const { predicted } = recording.result;
  if (predicted === null) return;
  const { text } = surface.colours;
  const { beforeReframePpm: before, afterReframePpm } = predicted;
  const after = reframeS === undefined ? before : afterReframePpm;
  const [shiftPx, endPx] = [x.place(reframeS ?? 0), surface.width - RIGHT_PX];
  const points: Point[] = [
    [0, y.place(before)],
    [Math.max(0, shiftPx), y.place(before)],
    [Math.min(endPx, shiftPx), y.place(after)],
    [endPx, y.place(after)],
  ];
  polyline(surface, points, { colour: text, dash: [1.5, 3] });
  const ppm = shiftPx > endPx ? before : after;
  const labelY = y.place(ppm) + (y.place(ppm) < 24 ? 11 : -11);
  label(surface, `predicted ${decimal(ppm, 2)} ppm`, [endPx - 3, labelY], 'right', text);
}
