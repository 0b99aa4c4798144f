/** The timeline: a ruler with the faults, every node in one bar, and a lane for each. */
import type { NodeState } from '../../../machines/index.js';
import { fitted, type Surface } from '../canvas.js';
import { faultName } from '../format.js';
import { MARK_INK, nodeLooks } from '../looks.js';
import type { View } from '../model/view.js';
import { clipped, label, vertical } from './pen.js';
import { LEFT_PX, RIGHT_PX, timeAt, timeScale } from './scale.js';

export const LANE_PX = 14;

interface Bar {
  readonly state: NodeState;
  readonly x: number;
  wide: number;
}

export function drawRuler(surface: Surface, view: View): void {
  const { place, ticks } = timeScale(view.zoom.period.value, surface.width);
  const y = surface.height / 2;
  label(surface, 'time (s)', [LEFT_PX - 16, y], 'right');
  for (const tick of ticks) {
    const [x, halfPx] = [place(tick.value), surface.pen.measureText(tick.label).width / 2];
    const fits = x - halfPx > LEFT_PX - 10 && x + halfPx < surface.width;
    if (fits) label(surface, tick.label, [x, y], 'center');
  }
}

export function drawFaults(surface: Surface, view: View): void {
  const { pen, width, height, colours } = surface;
  const { place } = timeScale(view.zoom.period.value, width);
  const faults = view.recording.faults.toSorted((a, b) => a.startS - b.startS);
  label(surface, 'faults', [LEFT_PX - 6, height / 2], 'right');
  clipped(surface, () => {
    faults.forEach(({ fault, startS, endS }, at) => {
      const x = place(startS);
      pen.fillStyle = colours.bad;
      pen.fillRect(x, height - 2, place(endS) - x, 2);
      label(surface, '▼', [x, height / 2], 'center', colours.bad);
      const nextX = Math.min(width - RIGHT_PX, place(faults.at(at + 1)?.startS ?? Infinity) - 6);
      // Only the first is sure to have nothing on its left.
      const leftwards = at === 0 && x - LEFT_PX > nextX - x;
      const room = (leftwards ? x - LEFT_PX : nextX - x) - 8;
      if (room < 24) return;
      const name = fitted(surface, faultName(fault), room);
      const align = leftwards ? 'right' : 'left';
      label(surface, name, [x + (leftwards ? -8 : 8), height / 2], align, colours.bad);
    });
  });
}

/** The share of the nodes in each state, stacked. */
export function drawShares(surface: Surface, view: View): void {
  const { pen, width, height } = surface;
  const { transitions, graph } = view.history;
  const period = view.zoom.period.value;
  const states = Object.keys(nodeLooks) as NodeState[];
  const counts: Record<string, number> = Object.fromEntries(states.map((state) => [state, 0]));
  counts.off = graph.size;
  label(surface, 'all nodes', [LEFT_PX - 6, height / 2], 'right');

  const majorities: Bar[] = [];
  for (let x = LEFT_PX, next = 0; x < width - RIGHT_PX; x++) {
    const timeS = timeAt(period, width, x + 1);
    for (; next < transitions.length && transitions[next].timeS <= timeS; next++) {
      const { link, from, to } = transitions[next];
      if (link !== undefined) continue;
      counts[from]--;
      counts[to]++;
    }
    let y = 0;
    for (const state of states.filter((each) => counts[each] > 0)) {
      // One node in ten thousand still gets a pixel or two.
      const tall = Math.max(2, (height * counts[state]) / graph.size);
      pen.fillStyle = nodeLooks[state].colour;
      pen.fillRect(x, Math.min(y, height - tall), 1, tall);
      y += tall;
    }
    const [state, last] = [states.find((each) => counts[each] > graph.size / 2), majorities.at(-1)];
    if (last && last.state === state && last.x + last.wide === x) last.wide++;
    else if (state) majorities.push({ state, x, wide: 1 });
  }
  for (const bar of majorities) nameBar(surface, bar, height / 2);
}

/** With its state's name, or the mark where that does not fit. */
function nameBar({ pen }: Surface, { state, x, wide }: Bar, y: number): void {
  const text = [state, nodeLooks[state].mark].find((it) => pen.measureText(it).width + 3 < wide);
  pen.fillStyle = MARK_INK;
  pen.textAlign = 'center';
  pen.fillText(text ?? '', x + wide / 2, y + 0.5);
}

export const laneNodes = ({ recording, selection }: View): number[] =>
  recording.summary ? [selection.value.node] : [...recording.scenario.topology.nodes.keys()];

/** `scrolledPx` of the lanes are above the canvas. */
export function drawLanes(surface: Surface, view: View, scrolledPx: number): void {
  const { pen, width, height, colours } = surface;
  const { place } = timeScale(view.zoom.period.value, width);
  laneNodes(view).forEach((node, lane) => {
    const top = lane * LANE_PX - scrolledPx;
    if (top < -LANE_PX || top > height) return;
    const middle = top + LANE_PX / 2;
    const selected = node === view.selection.value.node;
    const name = fitted(surface, view.history.nameOf({ node }), LEFT_PX - 18);
    const colour = selected ? colours.accent : colours.muted;
    label(surface, selected ? `▸ ${name}` : name, [LEFT_PX - 6, middle], 'right', colour);

    const bars = view.history.stays(node).flatMap(({ state, fromS, toS }) => {
      const [x, end] = [Math.max(LEFT_PX, place(fromS)), Math.min(width - RIGHT_PX, place(toS))];
      return end > x ? [{ state, x, wide: end - x }] : [];
    });
    // The briefest go on top, and are widened, so that none is hidden.
    for (const bar of bars.sort((a, b) => b.wide - a.wide)) {
      pen.fillStyle = nodeLooks[bar.state].colour;
      pen.fillRect(bar.x, top + 0.5, Math.max(1.5, bar.wide), LANE_PX - 1);
      nameBar(surface, bar, middle);
    }
  });
  clipped(surface, () => {
    for (const { startS } of view.recording.faults) {
      vertical(surface, place(startS), { colour: colours.bad, dash: [2, 3] });
    }
  });
}
