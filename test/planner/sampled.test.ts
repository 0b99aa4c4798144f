import { expect, test } from 'vitest';
import { defineScenario } from '../../index.js';
import { exactResponse } from '../../planner/response/exact.js';
import { spectralResponse } from '../../planner/response/spectral.js';
import { exactTransient } from '../../planner/schedule/exact.js';
import { sampledTransient } from '../../planner/schedule/sampled.js';
import { inDegrees, toGraph } from '../../plant/graph.js';

test.each(['torus:5x6', 'line:12', 'oneway-ring:10', 'pendulum:5x5'])(
  "a large graph's methods come close to the exact ones: %s",
  (family) => {
    const graph = toGraph(defineScenario(family).topology);
    const degree = Math.max(...inDegrees(graph));
    const [exact, estimated] = [exactResponse(graph), spectralResponse(graph)];
    expect(estimated.peakGain / exact.peakGain).toBeGreaterThan(1);
    expect(estimated.peakGain / exact.peakGain).toBeLessThan(1.3);
    const { times, lock } = exactTransient(graph, degree);
    const sampled = sampledTransient(graph, estimated, degree).lock;
    times.forEach((time, at) => {
      if (time < 2 * exact.timeConstant) expect(sampled[at].node).toBeCloseTo(lock[at].node, 6);
    });
  },
);
