import { inDegrees, type Graph } from '../../plant/graph.js';
import { denseWeights, exponential, groupInverse } from '../../plant/linear/dense.js';
import { largest, multiply, type Matrix } from '../../plant/linear/matrix.js';
import type { Response } from './response.js';

/** Beyond 2^48 steps, rounding outweighs the decay. No timer reaches that far anyway. */
const MOST_DOUBLINGS = 48;
/** A settling time is rounded up to this many binary digits: under 1%. */
const DIGITS = 8;
/** The decay over which the time constant is averaged, as a power of e. */
const FOLDS = 8;
/** The peak is looked for at doubling times, so it may fall between two of them. */
export const PEAK_MARGIN = 1.25;

/**
 * Computes the worst case outright. One-way links make L non-normal, so its slowest eigenvalue
 * would be no bound. e^(−Lu) is stochastic, so ‖M(u)‖ never grows and bisection is sound.
 */
export function exactResponse(graph: Graph): Response {
  const degrees = inDegrees(graph);
  const weights = denseWeights(graph);
  const inverse = groupInverse(graph, weights);
  const step = 1 / (8 * largest(degrees));

  const doublings = [exponential(graph, step)];
  const doubling = (power: number): Matrix => {
    while (doublings.length <= power) {
      const last = doublings[doublings.length - 1];
      doublings.push(multiply(last, last));
    }
    return doublings[power];
  };
  const decayed: Matrix[] = [];
  const after = (power: number): Matrix => (decayed[power] ??= multiply(inverse, doubling(power)));

  const norm = (matrix: Matrix, scales?: readonly number[]): number =>
    largest(
      graph.from.map((from, link) => {
        const [sender, receiver] = [matrix[from], matrix[graph.to[link]]];
        let sum = 0;
        for (let node = 0; node < graph.size; node++) {
          sum += Math.abs(sender[node] - receiver[node]) * (scales?.[node] ?? 1);
        }
        return sum;
      }),
    );
  const staticGain = norm(inverse);

  const settleTime = (level: number): number => {
    if (staticGain <= level) return 0;
    let top = 0;
    while (!(norm(after(top)) <= level)) if (++top > MOST_DOUBLINGS) return Infinity;
    if (top === 0) return step;

    const bottom = Math.max(0, top - DIGITS);
    let [steps, matrix] = [2 ** (top - 1), after(top - 1)];
    for (let power = top - 2; power >= bottom; power--) {
      const later = multiply(matrix, doubling(power));
      if (norm(later) > level) [steps, matrix] = [steps + 2 ** power, later];
    }
    return (steps + 2 ** bottom) * step;
  };

  const timeConstant = settleTime(staticGain * Math.exp(-FOLDS)) / FOLDS;
  const excursions = decayed.map((later) =>
    norm(inverse.map((row, i) => row.map((entry, j) => entry - later[i][j]))),
  );
  return {
    method: 'exact',
    staticGain,
    peakGain: Math.min(2 * staticGain, PEAK_MARGIN * largest(excursions, staticGain)),
    noiseGain: norm(inverse, degrees),
    timeConstant,
    followTime: longestHittingTime(inverse, weights),
    settleTime,
  };
}

/** The mean time for a random walk against the links to reach a node, from the worst start. */
const longestHittingTime = (inverse: Matrix, weights: readonly number[]): number =>
  largest(
    weights.map((z, node) => largest(inverse.map((row) => inverse[node][node] - row[node])) / z),
  );
