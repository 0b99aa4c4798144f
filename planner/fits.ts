/** Whether the plan's controller also suits what a fault leaves of the network. */
import { isIrreducible, isTwoWay, keepLinks, toGraph, type Graph } from '../plant/graph.js';
import { laplacian } from '../plant/linear/laplacian.js';
import { largest, multiply, squareMatrix } from '../plant/linear/matrix.js';
import type { Network } from '../plant/network.js';
import { overshoot } from './law.js';
import type { Plan } from './plan.js';
import { responseOf } from './response/index.js';

/** What the oscillators do in a run, on top of their warm-up and wander. */
export interface Load {
  /** The furthest that one moves after the boot. From end to end, once a link has rejoined. */
  readonly driftPpm: number;
  readonly driftPpmPerS: number;
}

/** Beyond this, only the sufficient bound on a is tried. */
const MOST_NODES = 64;
/** What is left may take this many of its time constants to ring down by a factor of e. */
const SLOWEST_FOLD = 4;
const FOLDS = 8;
const LEAST_FROZEN_FRAMES = 0.2;

/**
 * The frames of each buffer that this load leaves free on the links that are up. Each unseen slip or
 * rejoin may take one. It is negative if they do not fit. A node with no link up is left out.
 */
export function spareFrames(
  plan: Plan,
  { topology, clock }: Network,
  isUp: (link: number) => boolean,
  load: Load,
): number {
  const whole = toGraph(topology);
  const { left, places } = withoutLoneNodes(keepLinks(whole, isUp));
  if (left.size < 2 || !isIrreducible(left)) return -Infinity;
  const { staticGain, timeConstant } = responseOf(left);
  const { gain, lastingGain, ratePerS, roomFrames, flawPpm, flawPpmPerS } = plan.law;
  // In units of k·f₀, as the response's times are.
  const rate = ratePerS / (gain * clock.nominalHz);
  const twoWay = isTwoWay(left);
  if (!twoWay && !ringsDown(left, rate, timeConstant)) return -Infinity;

  const ringing = overshoot(twoWay) * Math.sqrt(Math.max(1, rate * timeConstant));
  const lasting = (flawPpm + load.driftPpm) / lastingGain;
  const lagging = (ringing * (flawPpmPerS + load.driftPpmPerS)) / (ratePerS * gain);
  const frames = (lasting + lagging) / 1e6;
  if (!plan.latencies) return roomFrames - staticGain * frames;

  // A stamped link must still fit its buffer when it is back, so its two ends must not part too far.
  const lost = whole.from.flatMap((from, link) => (isUp(link) ? [] : [from, whole.to[link]]));
  const ends = [...new Set(lost)].flatMap((node) => places.get(node) ?? []);
  const matrix = laplacian(left);
  const columns = ends.map((end) =>
    matrix.solve(Array.from({ length: left.size }, (_, node) => +(node === end))),
  );
  // The terms that the lost links leave behind keep their rounding, which the links between carry.
  const frozenFrames = Math.max(LEAST_FROZEN_FRAMES, 0.5 - plan.assumed.jitterFrames);
  const gaps = columns.flatMap((one, a) =>
    columns.slice(0, a).map((other, b) => {
      const apart = one.map((entry, node) => entry - other[node]);
      const gain = apart.reduce((sum, entry) => sum + Math.abs(entry), 0);
      return gain * frames + 2 * frozenFrames * (apart[ends[a]] - apart[ends[b]]);
    }),
  );
  return roomFrames - largest(gaps, staticGain * frames);
}

function withoutLoneNodes({ from, to }: Graph): { left: Graph; places: Map<number, number> } {
  const places = new Map([...new Set([...from, ...to])].map((node, place) => [node, place]));
  const place = (node: number): number => places.get(node) as number;
  return { left: { size: places.size, from: from.map(place), to: to.map(place) }, places };
}

/** Squares one short step of θ′ = −Lθ + u, u′ = −a·Lθ until it spans many time constants. */
function ringsDown(graph: Graph, rate: number, timeConstant: number): boolean {
  if (rate * timeConstant <= 1 / 2) return true;
  const { size, from, to } = graph;
  if (size > MOST_NODES) return false;
  const doublings = 20;
  const step = (SLOWEST_FOLD * FOLDS * timeConstant) / 2 ** doublings;
  let matrix = squareMatrix(2 * size, (i, j) => (i === j ? 1 : j === i + size ? step : 0));
  to.forEach((node, link) => {
    for (const [row, weight] of [
      [node, step],
      [size + node, rate * step],
    ]) {
      matrix[row][from[link]] += weight;
      matrix[row][node] -= weight;
    }
  });
  for (let count = 0; count < doublings; count++) matrix = multiply(matrix, matrix);
  const moves = from.flatMap((sender, link) =>
    Array.from({ length: size }, (_, node) =>
      Math.abs(matrix[sender][node] - matrix[to[link]][node]),
    ),
  );
  return largest(moves) <= Math.exp(-FOLDS);
}
