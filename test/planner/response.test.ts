import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineScenario, irreducibleTopologies, plan } from '../../index.js';
import { exactResponse } from '../../planner/response/exact.js';
import { spectralResponse } from '../../planner/response/spectral.js';
import { toGraph } from '../../plant/graph.js';
import { LinearModel } from '../../plant/linear/model.js';

const graphOf = (family: string) => toGraph(defineScenario(family).topology);

test('the exact response is the worst over every corner of the tolerance', () => {
  const property = fc.property(irreducibleTopologies({ maxNodes: 6 }).map(toGraph), (graph) => {
    const model = new LinearModel(graph, 1e-6, 1e6);
    const corners = Array.from({ length: 2 ** graph.size }, (_, bits) => ({
      oscillatorsPpm: model.weights.map((_, node) => ((bits >> node) & 1 ? 1 : -1)),
    }));
    const worstAt = (time: number) =>
      Math.max(
        ...corners.flatMap((inputs) => {
          const rest = model.steadyOccupanciesFrames(inputs);
          const now = model.stateAt(time, inputs).occupanciesFrames;
          return now.map((frames, link) => Math.abs(frames - rest[link]));
        }),
      );
    const { staticGain, settleTime } = exactResponse(graph);
    expect(staticGain).toBeCloseTo(worstAt(0), 9);
    expect(worstAt(settleTime(1e-4))).toBeLessThanOrEqual(1e-4);
    expect(worstAt(0.97 * settleTime(1e-4))).toBeGreaterThan(1e-4);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ['complete:8', 1],
  ['line:8', 28],
  ['oneway-ring:8', 7],
])('the time to follow one node of %s is the known hitting time', (family, time) => {
  expect(exactResponse(graphOf(family)).followTime).toBeCloseTo(time, 9);
});

test('the spectral bound is never below the exact one, one-way links included', () => {
  const graphs = irreducibleTopologies({ minNodes: 3, maxNodes: 30 }).map(toGraph);
  const property = fc.property(graphs, (graph) => {
    const [bound, exact] = [spectralResponse(graph), exactResponse(graph)];
    // The exact time is itself rounded up, by less than 1%.
    expect(bound.settleTime(1e-4)).toBeGreaterThanOrEqual(0.99 * exact.settleTime(1e-4));
    expect(bound.peakGain).toBeGreaterThanOrEqual(exact.staticGain);
    expect(bound.staticGain).toBeGreaterThanOrEqual(exact.staticGain);
    expect(bound.noiseGain).toBeGreaterThanOrEqual(exact.noiseGain);
  });
  // The links that the probes suspect do not include this graph's worst.
  const [from, to] = [
    '74400551122338867740551123885212120',
    '47045015213283680557743881126077443',
  ].map((ends) => [...ends].map(Number));
  fc.assert(property, { seed: 1, numRuns: 150, examples: [[{ size: 9, from, to }]] });
});

test.each([
  ['torus:8x8x8', 2 - 2 * Math.cos((2 * Math.PI) / 8)],
  ['line:300', 2 - 2 * Math.cos(Math.PI / 300)],
  ['oneway-ring:300', 1 - Math.cos((2 * Math.PI) / 300)],
])('the gap found for %s is just under the known one', (family, gap) => {
  const found = 1 / spectralResponse(graphOf(family)).timeConstant;
  expect(found / gap).toBeGreaterThan(0.94);
  expect(found / gap).toBeLessThan(1);
});

test('a large random graph with one-way links is planned by the spectral method', () => {
  expect(plan(defineScenario('random:1000'))).toMatchObject({
    method: 'spectral',
    certified: true,
  });
});
