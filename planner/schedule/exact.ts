import { linksAt, type Graph } from '../../plant/graph.js';
import { exponential } from '../../plant/linear/dense.js';
import {
  addScaled,
  identity,
  largest,
  multiply,
  squareMatrix,
  type Matrix,
} from '../../plant/linear/matrix.js';
import { MOST_TIMES, NEGLIGIBLE, timeAt, type Norms, type Transient } from './transient.js';

const BLENDS = 6;

export function exactTransient(graph: Graph, degree: number): Transient {
  const incoming = linksAt(graph, 'to');
  const laplacianTimes = (matrix: Matrix): Matrix =>
    matrix.map((row, node) => {
      const product = row.map((entry) => entry * incoming[node].length);
      for (const link of incoming[node]) addScaled(product, -1, matrix[graph.from[link]]);
      return product;
    });
  const normsOf = (matrix: Matrix, blends = 0): Norms => {
    const once = laplacianTimes(matrix);
    const twice = laplacianTimes(once);
    const norm = (ofTwice: number, ofOnce: number): number =>
      largest(twice.map((row, node) => distance(ofTwice, row, ofOnce, once[node])));
    const [node, bend] = [norm(0, 1), norm(1, 0)];
    const blendAt = (at: number): number => norm((1 - at / blends) / bend, at / blends / node) || 0;
    return {
      link: largest(
        graph.from.map((from, link) => distance(1, matrix[from], 1, matrix[graph.to[link]])),
      ),
      node,
      bend,
      ...(blends > 0 && {
        blend: [1, ...Array.from({ length: blends - 1 }, (_, at) => blendAt(at + 1)), 1],
      }),
    };
  };

  // Each time is the sum of two earlier ones.
  const decays = [identity(graph.size), exponential(graph, timeAt(1, degree))];
  const lock = decays.map((decay) => normsOf(decay));
  for (let at = 2; at < MOST_TIMES && lock[at - 1].link > NEGLIGIBLE; at++) {
    const [one, other] = at < 4 ? [1, at - 1] : [at - 2, at - 2];
    decays.push(multiply(decays[one], decays[other]));
    lock.push(normsOf(decays[at]));
  }
  return {
    times: decays.map((_, at) => timeAt(at, degree)),
    lock,
    reframe: (weights) => {
      const phases = squareMatrix(graph.size, () => 0);
      weights.forEach((weight, at) =>
        phases.forEach((row, node) => addScaled(row, weight, decays[at][node])),
      );
      return decays.map((decay) => normsOf(multiply(decay, phases), BLENDS));
    },
  };
}

/** ‖a·one − b·other‖₁ */
function distance(a: number, one: Float64Array, b: number, other: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += Math.abs(a * one[at] - b * other[at]);
  return sum;
}
