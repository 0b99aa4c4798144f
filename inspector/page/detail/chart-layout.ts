/**
 * Lays out any flat chart from its rules. The states stand in a column, in the given
 * order. A transition that skips ahead runs down the right, and one that goes back up the left.
 * Between the boxes and those lanes lies a margin for the events' names, which no lane enters.
 */
import type { Rule } from '../../../machines/rules.js';
import type { TableState } from '../../../machines/table.js';

export const BOX = { width: 112, height: 17 };
const ROW_PX = 35;
const LANE_PX = 6;
/** The most that a letter of an event's name takes, on average. */
const LETTER_PX = 5.7;

export const eventName = ({ priority, event }: Rule): string => `${priority} ${event}`;

export interface Edge {
  readonly transition: Rule;
  readonly path: string;
  readonly head: string;
  /** Where its event's name goes. Edges with one arrowhead share it, and a loop has none. */
  readonly caption?: { readonly x: number; readonly y: number; readonly anchor: 'start' | 'end' };
}

export interface ChartLayout {
  readonly viewBox: string;
  /** The top of each state's box. */
  readonly tops: readonly number[];
  readonly edges: readonly Edge[];
}

export function layOutChart(
  states: readonly TableState[],
  transitions: readonly Rule[],
): ChartLayout {
  const row = (name: string): number => states.findIndex((state) => state.name === name);
  const rowsDown = ({ from, to }: Rule): number => row(to) - row(from);

  // Transitions into one state share a lane, and the shortest lanes lie nearest the boxes.
  const lanesOf = (side: 1 | -1): Map<string, number> => {
    const detours = transitions.filter((each) => side * rowsDown(each) > (side > 0 ? 1 : 0));
    const longestFirst = detours.sort((a, b) => side * (rowsDown(b) - rowsDown(a)));
    const targets = [...new Set(longestFirst.map(({ to }) => to))].reverse();
    const marginPx = 16 + LETTER_PX * Math.max(0, ...detours.map((each) => eventName(each).length));
    return new Map(targets.map((to, lane) => [to, marginPx + LANE_PX * lane]));
  };
  const [right, left] = [lanesOf(1), lanesOf(-1)];

  const route = (transition: Rule): Edge => {
    const { from, to } = transition;
    const [fromY, toY] = [from, to].map((name) => row(name) * ROW_PX);
    const down = rowsDown(transition);
    if (down === 0) return { transition, ...loop(fromY) };
    if (down === 1) return { transition, ...drop(fromY + BOX.height, toY) };
    return { transition, ...detour(fromY, toY, (down > 0 ? right : left).get(to) ?? 0) };
  };

  const [leftPx, rightPx] = [left, right].map((lanes) => Math.max(0, ...lanes.values()) + 3);
  const height = (states.length - 1) * ROW_PX + BOX.height + 10;
  return {
    viewBox: `${-leftPx} -2 ${leftPx + BOX.width + rightPx} ${height}`,
    tops: states.map((_, at) => at * ROW_PX),
    edges: transitions.map(route),
  };
}

type Route = Omit<Edge, 'transition'>;

const drop = (fromY: number, toY: number): Route => ({
  path: `M11 ${fromY}V${toY - 4}`,
  head: `M11 ${toY}l-3.5-5.5h7z`,
  caption: { x: 18, y: (fromY + toY) / 2, anchor: 'start' },
});

/** A turning arrow inside the box. */
const loop = (top: number): Route => ({
  path: `M${BOX.width - 7} ${top + 10}a4.2 4.2 0 1 1-1-5`,
  head: `M${BOX.width - 5} ${top + 7.5}l-5-1 4-4z`,
});

/** Leaves from low on a box's side and arrives high on one, or the reverse, so the two never meet. */
function detour(fromTop: number, toTop: number, outPx: number): Route {
  const side = Math.sign(toTop - fromTop);
  const wallX = side > 0 ? BOX.width : 0;
  const x = wallX + side * outPx;
  const fromY = fromTop + BOX.height / 2 + side * 3.5;
  const toY = toTop + BOX.height / 2 - side * 3.5;
  const turn = side * 4;
  const path = [
    `M${wallX} ${fromY}H${x - turn}q${turn} 0 ${turn} ${turn}`,
    `V${toY - turn}q0 ${turn} ${-turn} ${turn}H${wallX + turn}`,
  ].join('');
  return {
    path,
    head: `M${wallX} ${toY}l${side * 5.5} -3.5v7z`,
    caption: { x: wallX + side * 7, y: toY - side * 7, anchor: side > 0 ? 'start' : 'end' },
  };
}
