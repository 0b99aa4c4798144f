/** What the planner needs of a graph. For several cablings, it is the worst of each figure. */
import { inDegrees, isIrreducible, isTwoWay, mostParallel, toGraph } from '../plant/graph.js';
import type { Graph } from '../plant/graph.js';
import { laplacian } from '../plant/linear/laplacian.js';
import { largest, smallest } from '../plant/linear/matrix.js';
import { longestLatencyS, type Topology } from '../plant/network.js';
import { responseOf, type Response } from './response/index.js';

export interface Cabling {
  readonly graph: Graph;
  readonly response: Response;
}

export interface Shape {
  readonly cablings: readonly Cabling[];
  /** The most nodes. */
  readonly size: number;
  readonly response: Response;
  readonly twoWay: boolean;
  /** The largest zᵢ: the most say that one node has in the common frequency. */
  readonly mostWeight: number;
  /** d: the most ports on one node, spare ones included. */
  readonly degree: number;
  readonly leastDegree: number;
  readonly mostParallel: number;
  readonly latencyS: number;
}

/** Campaigns and sweeps plan one topology many times, and its shape is most of the work. */
const shapes = new WeakMap<Topology, Shape>();

export function shapeOf(topologies: readonly Topology[], ports = 0): Shape {
  const all = topologies.map((topology) => {
    const shape = shapes.get(topology) ?? ownShape(topology);
    shapes.set(topology, shape);
    return shape;
  });
  const most = (of: (shape: Shape) => number): number => largest(all.map(of));
  return {
    cablings: all.flatMap(({ cablings }) => cablings),
    size: most(({ size }) => size),
    response: {
      method: all.every(({ response }) => response.method === 'exact') ? 'exact' : 'spectral',
      staticGain: most(({ response }) => response.staticGain),
      peakGain: most(({ response }) => response.peakGain),
      noiseGain: most(({ response }) => response.noiseGain),
      timeConstant: most(({ response }) => response.timeConstant),
      followTime: most(({ response }) => response.followTime),
      settleTime: (level) => most(({ response }) => response.settleTime(level)),
    },
    twoWay: all.every(({ twoWay }) => twoWay),
    mostWeight: most(({ mostWeight }) => mostWeight),
    degree: Math.max(
      ports,
      most(({ degree }) => degree),
    ),
    leastDegree: smallest(all.map(({ leastDegree }) => leastDegree)),
    mostParallel: most((shape) => shape.mostParallel),
    latencyS: most(({ latencyS }) => latencyS),
  };
}

function ownShape(topology: Topology): Shape {
  const graph = toGraph(topology);
  if (!isIrreducible(graph)) throw new RangeError('The graph must be strongly connected.');
  const degrees = inDegrees(graph);
  const twoWay = isTwoWay(graph);
  const response = responseOf(graph);
  return {
    cablings: [{ graph, response }],
    size: graph.size,
    response,
    twoWay,
    mostWeight: twoWay ? 1 / graph.size : mostWeight(graph, response),
    degree: largest(degrees),
    leastDegree: smallest(degrees),
    mostParallel: mostParallel(graph),
    latencyS: longestLatencyS(topology),
  };
}

const mostWeight = (graph: Graph, { staticGain }: Response): number =>
  Number.isFinite(staticGain) ? largest(laplacian(graph).weights) : 1;
