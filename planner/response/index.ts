import type { Graph } from '../../plant/graph.js';
import { DENSE_NODES } from '../../plant/linear/dense.js';
import { NotConverged } from '../../plant/linear/sparse.js';
import { exactResponse } from './exact.js';
import type { Response } from './response.js';
import { spectralResponse } from './spectral.js';

export type { Response };

const unbounded: Response = {
  method: 'spectral',
  staticGain: Infinity,
  peakGain: Infinity,
  noiseGain: Infinity,
  timeConstant: Infinity,
  followTime: Infinity,
  settleTime: () => Infinity,
};

export function responseOf(graph: Graph): Response {
  if (graph.size <= DENSE_NODES) return exactResponse(graph);
  try {
    return spectralResponse(graph);
  } catch (error) {
    if (error instanceof NotConverged) return unbounded;
    throw error;
  }
}
