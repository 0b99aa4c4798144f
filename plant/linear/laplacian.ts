import { inDegrees, linksAt, type Graph } from '../graph.js';
import { DENSE_NODES, denseWeights, groupInverse } from './dense.js';
import { apply, dot } from './matrix.js';
import { NotConverged, PinnedMatrix, type SolveOptions } from './sparse.js';

/** L = −DBᵀ of an irreducible graph. The paper's A is −kL. */
export interface Laplacian {
  /** z, with zᵀL = 0 and sum 1: each node's say in the common frequency. */
  readonly weights: readonly number[];
  /** L^#·v: the x with Lx = v − 1zᵀv and zᵀx = 0. */
  solve(vector: readonly number[], options?: SolveOptions): number[];
}

export const laplacian = (graph: Graph): Laplacian =>
  graph.size <= DENSE_NODES ? denseLaplacian(graph) : sparseLaplacian(graph);

function denseLaplacian(graph: Graph): Laplacian {
  const weights = denseWeights(graph);
  const inverse = groupInverse(graph, weights);
  return { weights, solve: (vector) => apply(inverse, vector) };
}

/** Throws `NotConverged`, here or from `solve`, on a graph that is too badly conditioned. */
export function sparseLaplacian(graph: Graph): Laplacian {
  const weights = sparseWeights(graph);
  const matrix = new PinnedMatrix(graph, inDegrees(graph));
  const centre = (vector: ArrayLike<number>): number[] => {
    const mean = dot(weights, vector);
    return Array.from(vector, (entry) => entry - mean);
  };
  return { weights, solve: (vector, options) => centre(matrix.solve(centre(vector), options)) };
}

/** Lᵀ, for finding a row of L^#. */
export const pinnedTranspose = (graph: Graph): PinnedMatrix =>
  new PinnedMatrix({ size: graph.size, from: graph.to, to: graph.from }, inDegrees(graph));

function sparseWeights(graph: Graph): number[] {
  const degrees = inDegrees(graph);
  const outgoing = linksAt(graph, 'from');
  const imbalance = (z: readonly number[]): number[] =>
    outgoing.map(
      (links, node) =>
        links.reduce((sum, link) => sum + z[graph.to[link]], 0) - degrees[node] * z[node],
    );

  // Where every node has as many links out as in, equal weights are already the answer.
  const equal = degrees.map(() => 1);
  const weights = Array.from(pinnedTranspose(graph).solve(imbalance(equal)), (more) => 1 + more);
  // A small residual is not enough: each weight must be right for its own size.
  if (!imbalance(weights).every((error, node) => Math.abs(error) < 1e-5 * weights[node])) {
    throw new NotConverged();
  }
  const total = dot(weights, equal);
  return weights.map((weight) => weight / total);
}
