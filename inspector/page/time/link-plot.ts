/** The paper's plot of occupancy, with a trace for each link. */
import { largest } from '../../../plant/linear/matrix.js';
import type { Surface } from '../canvas.js';
import { counted, decimal } from '../format.js';
import { portColour } from '../looks.js';
import type { View } from '../model/view.js';
import { horizontal, label, polyline, type Point } from './pen.js';
import { MOST_LINES, type Plot } from './plot.js';
import { linearScale, RIGHT_PX, signedLogScale, TICK_GAP_PX, type Axes } from './scale.js';

export function occupancyPlot(view: View): Plot {
  const { history } = view;
  const { node, link } = view.selection.value;
  const limitFrames = Math.floor(view.recording.scenario.links.bufferFrames / 2);
  const ports = history.linksIn[node].map((series, port) => ({
    series,
    colour: portColour(port),
    tag: String(port),
  }));
  return {
    table: 'offsetFrames',
    unit: 'frames',
    digits: 0,
    nameOf: (series) => (series === undefined ? 'all links' : history.linkNames[series]),
    subjectOf: (series) => history.portOf(series),
    selected: ports.filter(({ series }) => link === undefined || series === link),
    scale(low, high, pixels) {
      const [least, most] = [Math.min(low, -1.3 * limitFrames), Math.max(high, 1.3 * limitFrames)];
      return view.linearOffsets.value
        ? linearScale([1.04 * least, 1.04 * most], pixels, TICK_GAP_PX)
        : signedLogScale([least, most], pixels, 13);
    },
    annotate(surface, axes) {
      const { y } = axes;
      const { good } = surface.colours;
      for (const frames of [limitFrames, -limitFrames]) {
        horizontal(surface, y.place(frames), { colour: good, dash: [8, 3] });
      }
      const corner: Point = [surface.width - RIGHT_PX - 3, y.place(limitFrames) - 9];
      label(surface, `buffer limits ±${decimal(limitFrames)}`, corner, 'right', good);
      markPredictions(surface, view, axes);
      markAbsorbing(surface, view, axes);
    },
  };
}

function markPredictions(surface: Surface, view: View, { x, y }: Axes): void {
  const { predicted, bootS } = view.recording.result;
  const mark = (timeS: number, offsets: readonly number[]): void => {
    const extremes = [largest(offsets), -largest(offsets.map((frames) => -frames))];
    for (const frames of offsets.length > MOST_LINES ? extremes : offsets) {
      const [atX, atY] = [x.place(timeS), y.place(frames)];
      const corners = [0, 1, 2, 3, 4].map((turn): Point => {
        const angle = (turn * Math.PI) / 2;
        return [atX + 3.5 * Math.cos(angle), atY + 3.5 * Math.sin(angle)];
      });
      polyline(surface, corners, { colour: surface.colours.text });
    }
  };
  if (predicted === null) return;
  const staysOff = view.recording.scenario.controller.strategy === 'proportional';
  const settledS = staysOff ? 0.98 * view.durationS : view.reframeS;
  if (settledS !== undefined) mark(settledS, predicted.beforeReframeFrames);
  if (bootS !== null) mark(bootS, predicted.handoverFrames);
}

/** A moved midpoint makes a trace drop to zero, which must not pass for centring. */
function markAbsorbing(surface: Surface, view: View, { x }: Axes): void {
  const handovers = view.recording.result.links.flatMap((link) => link.handovers);
  const most = largest(handovers.map(({ absorbedFrames }) => Math.abs(absorbedFrames)));
  const worst = handovers.find(({ absorbedFrames }) => Math.abs(absorbedFrames) === most);
  if (worst === undefined || most === 0) return;
  const atX = x.place(worst.timeS);
  const text = `midpoints moved by up to ${counted(most, 'frame')}`;
  const [words, align] =
    atX > 300 ? [`${text} ▸`, 'right' as const] : [`◂ ${text}`, 'left' as const];
  label(surface, words, [atX, surface.height / 2 + 12], align, surface.colours.warning);
}
