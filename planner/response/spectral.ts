import { inDegrees, isTwoWay, type Graph } from '../../plant/graph.js';
import { RowFollower, sizeOf } from '../../plant/linear/follow.js';
import { pinnedTranspose, sparseLaplacian, type Laplacian } from '../../plant/linear/laplacian.js';
import { dot, largest, smallest } from '../../plant/linear/matrix.js';
import { PinnedMatrix } from '../../plant/linear/sparse.js';
import { randomStream } from '../../plant/random.js';
import { PEAK_MARGIN } from './exact.js';
import type { Response } from './response.js';

const GAP_ITERATIONS = 30;
/** Inverse iteration closes on the gap from above, and slowly where eigenvalues crowd. */
const GAP_MARGIN = 0.95;
/** Enough to steer an iteration, to rank links, and for an estimate that has a margin. */
const ROUGHLY = { tolerance: 1e-6 };
const PROBES = 12;
const SUSPECTS = 12;
/** The worst link may not be among the suspects. */
export const SUSPECT_MARGIN = 1.25;
/** This many are followed through time, each for up to so many visits to links. */
const [FOLLOWED, MOST_VISITS] = [3, 6e7];
const FOLLOWED_FOLDS = 4;

/**
 * For graphs too large for `exactResponse`. In the norm ‖x‖² = Σ zᵢxᵢ², e^(−Lu) shrinks every x with
 * zᵀx = 0 by at least e^(−γu), where γ is the gap of the z-weighted symmetrised L. That holds with
 * one-way links too, and gives ‖M(u)‖ ≤ reach·e^(−γu).
 */
export function spectralResponse(graph: Graph): Response {
  const laplacian = sparseLaplacian(graph);
  const z = laplacian.weights;
  const gap = GAP_MARGIN * symmetrisedGap(graph, z);

  // Two-way: a link's squared difference is at most xᵀLx. Otherwise, Cauchy–Schwarz at its ends.
  const reach = isTwoWay(graph)
    ? Math.sqrt(graph.size / gap)
    : largest(graph.from.map((from, link) => Math.sqrt(1 / z[from] + 1 / z[graph.to[link]]))) / gap;

  const degrees = inDegrees(graph);
  const suspects = worstRows(graph, laplacian, degrees).sort(
    (a, b) => sizeOf(b.row) - sizeOf(a.row),
  );
  const rows = suspects.map(({ row }) => row);
  const staticGain = sizeOf(rows[0]);
  const peaks = rows.slice(0, FOLLOWED).map((row) => peakOf(graph, row, 1 / gap));
  return {
    method: 'spectral',
    staticGain,
    peakGain: Math.min(2 * staticGain, largest(peaks)),
    noiseGain: largest(rows.map((row) => dot(row.map(Math.abs), degrees))),
    suspects: suspects.map(({ link }) => link),
    timeConstant: 1 / gap,
    followTime: 1 / (gap * smallest(z)),
    settleTime: (level) => Math.max(0, Math.log(reach / level)) / gap,
  };
}

/** How far a row of M(0) − M(u) gets. ‖M(u)‖ never grows, which bounds what is not followed. */
function peakOf(graph: Graph, row: Float64Array, timeConstant: number): number {
  const follower = new RowFollower(graph);
  const endTime = Math.min(follower.timeFor(MOST_VISITS), FOLLOWED_FOLDS * timeConstant);
  let [later, peak] = [row, 0];
  for (let done = 0, time = endTime / 256; time <= endTime; [done, time] = [time, 2 * time]) {
    later = follower.after(later, time - done);
    peak = Math.max(peak, sizeOf(row.map((entry, node) => entry - later[node])));
  }
  return Math.max(PEAK_MARGIN * peak, sizeOf(row) + sizeOf(later));
}

/** The least xᵀ(ZL + LᵀZ)x / 2xᵀZx over zᵀx = 0, by inverse iteration. */
function symmetrisedGap(graph: Graph, z: readonly number[]): number {
  const links = graph.from.length;
  const weightOf = (link: number): number => z[graph.to[link % links]] / 2;
  const bothWays = { ...graph, from: graph.from.concat(graph.to), to: graph.to.concat(graph.from) };
  const diagonal = z.map(() => 0);
  bothWays.to.forEach((node, link) => (diagonal[node] += weightOf(link)));
  const symmetrised = new PinnedMatrix(bothWays, diagonal, weightOf);

  const normalise = (vector: ArrayLike<number>): number[] => {
    const mean = dot(z, vector);
    const centred = Array.from(vector, (entry) => entry - mean);
    const length = Math.sqrt(centred.reduce((sum, entry, i) => sum + z[i] * entry ** 2, 0));
    return centred.map((entry) => entry / length);
  };

  const random = randomStream(0, 'spectral gap');
  let x = normalise(z.map((weight) => (random() - 0.5) / Math.sqrt(weight)));
  const quotient = (): number =>
    graph.from.reduce((sum, from, e) => sum + weightOf(e) * (x[from] - x[graph.to[e]]) ** 2, 0);
  for (let iteration = 0; iteration < GAP_ITERATIONS; iteration++) {
    // Were x the slowest mode already, this would be the answer.
    const gap = quotient();
    const guess = x.map((entry) => entry / gap);
    const weighted = x.map((entry, node) => z[node] * entry);
    x = normalise(symmetrised.solve(weighted, { ...ROUGHLY, guess }));
  }
  return quotient();
}

/**
 * The rows of M(0) that random inputs move most. Solving for every link would
 * take minutes, so the static, peak and noise gains of a large graph are estimates. The dwell is not.
 */
function worstRows(
  graph: Graph,
  laplacian: Laplacian,
  degrees: readonly number[],
): { link: number; row: Float64Array }[] {
  const random = randomStream(0, 'worst links');
  const scores = graph.from.map(() => 0);
  for (let probe = 0; probe < PROBES; probe++) {
    const noise = laplacian.solve(
      degrees.map((degree) => (random() - 0.5) * degree),
      ROUGHLY,
    );
    // Solving again leaves mostly the slow modes, which load the bottlenecks.
    const x = probe % 2 === 0 ? noise : laplacian.solve(noise.map(Math.sign), ROUGHLY);
    const moves = graph.from.map((from, link) => Math.abs(x[from] - x[graph.to[link]]));
    const most = largest(moves);
    moves.forEach((move, link) => (scores[link] += (move / most) ** 2));
  }

  const transpose = pinnedTranspose(graph);
  const ranked = scores.map((_, link) => link).sort((a, b) => scores[b] - scores[a]);
  return ranked.slice(0, SUSPECTS).map((link) => {
    const ends = new Float64Array(graph.size);
    [ends[graph.from[link]], ends[graph.to[link]]] = [1, -1];
    const row = transpose.solve(ends, ROUGHLY);
    const total = row.reduce((sum, entry) => sum + entry, 0);
    return {
      link,
      row: row.map((entry, node) => SUSPECT_MARGIN * (entry - total * laplacian.weights[node])),
    };
  });
}
