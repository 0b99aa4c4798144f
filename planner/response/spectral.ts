import { inDegrees, isTwoWay, type Graph } from '../../plant/graph.js';
import { pinnedTranspose, sparseLaplacian, type Laplacian } from '../../plant/linear/laplacian.js';
import { dot, largest, smallest } from '../../plant/linear/matrix.js';
import { PinnedMatrix } from '../../plant/linear/sparse.js';
import { randomStream } from '../../plant/random.js';
import type { Response } from './response.js';

const GAP_ITERATIONS = 30;
/** Inverse iteration closes on the gap from above, and slowly where eigenvalues crowd. */
const GAP_MARGIN = 0.95;
/** Enough to steer an iteration, to rank links, and for an estimate that has a margin. */
const ROUGHLY = { tolerance: 1e-6 };
const PROBES = 12;
const SUSPECTS = 12;
/** The worst link may not be among the suspects. */
const SUSPECT_MARGIN = 1.25;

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
  const rows = worstRows(graph, laplacian, degrees);
  const staticGain = largest(rows.map((row) => row.reduce((sum, entry) => sum + entry, 0)));
  return {
    method: 'spectral',
    staticGain,
    peakGain: staticGain + reach,
    noiseGain: largest(rows.map((row) => dot(row, degrees))),
    timeConstant: 1 / gap,
    followTime: 1 / (gap * smallest(z)),
    settleTime: (level) => Math.max(0, Math.log(reach / level)) / gap,
  };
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
 * The magnitudes in the rows of M(0) that random inputs move most. Solving for every link would
 * take minutes, so the static and noise gains of a large graph are estimates. The dwell is not.
 */
function worstRows(graph: Graph, laplacian: Laplacian, degrees: readonly number[]): number[][] {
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
    return laplacian.weights.map((z, node) => SUSPECT_MARGIN * Math.abs(row[node] - total * z));
  });
}
