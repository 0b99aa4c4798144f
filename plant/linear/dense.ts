/** Exact methods for the Laplacian L = −DBᵀ, which cost the cube of the graph's size. */
import { inDegrees, type Graph } from '../graph.js';
import {
  addScaled,
  divide,
  identity,
  invert,
  largest,
  multiply,
  squareMatrix,
  zeros,
  type Matrix,
} from './matrix.js';

/** Up to this many nodes, the exact methods take about a second at most. */
export const DENSE_NODES = 256;

/** Entry (i, j) counts the links from j to i. */
function adjacency({ size, from, to }: Graph): Matrix {
  const links = zeros(size);
  to.forEach((node, link) => links[node][from[link]]++);
  return links;
}

/**
 * z, with zᵀL = 0 and sum 1, by Grassmann–Taksar–Heyman elimination. That never subtracts, so the
 * tiny weights that one-way links can cause keep all their digits.
 */
export function denseWeights(graph: Graph): number[] {
  const rates = adjacency(graph);
  for (let last = graph.size - 1; last > 0; last--) {
    const onward = rates[last].subarray(0, last);
    const total = onward.reduce((sum, rate) => sum + rate, 0);
    for (const row of rates.slice(0, last)) {
      row[last] /= total;
      addScaled(row.subarray(0, last), row[last], onward);
    }
  }
  const weights = [1];
  for (let node = 1; node < graph.size; node++) {
    weights.push(weights.reduce((sum, weight, other) => sum + weight * rates[other][node], 0));
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}

/** The group inverse L^# = (L + 1zᵀ)⁻¹ − 1zᵀ. */
export function groupInverse(graph: Graph, weights: readonly number[]): Matrix {
  const links = adjacency(graph);
  const degrees = inDegrees(graph);
  const shifted = squareMatrix(
    graph.size,
    (i, j) => (i === j ? degrees[i] : 0) - links[i][j] + weights[j],
  );
  const inverse = invert(shifted);
  return squareMatrix(graph.size, (i, j) => inverse[i][j] - weights[j]);
}

/** e^(−Lt), as e^(−dt)·e^((dI − L)t) with d the largest in-degree, so that no term is negative. */
export function exponential(graph: Graph, time: number): Matrix {
  const degrees = inDegrees(graph);
  const degree = largest(degrees);
  const halvings = Math.max(0, Math.ceil(Math.log2(2 * degree * time)));
  const step = time / 2 ** halvings;

  const links = adjacency(graph);
  const lifted = squareMatrix(
    graph.size,
    (i, j) => step * (i === j ? degree - degrees[i] : links[i][j]),
  );
  let sum = identity(graph.size);
  let term = identity(graph.size);
  for (let order = 1, size = 1; size > 1e-18; size *= (degree * step) / order++) {
    term = multiply(lifted, term);
    divide(term, order);
    term.forEach((row, at) => addScaled(sum[at], 1, row));
  }
  divide(sum, Math.exp(degree * step));
  for (let halving = 0; halving < halvings; halving++) sum = multiply(sum, sum);
  return sum;
}
