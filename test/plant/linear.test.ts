import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineScenario, irreducibleTopologies } from '../../index.js';
import { toGraph, type Graph } from '../../plant/graph.js';
import { exponential } from '../../plant/linear/dense.js';
import { laplacian, sparseLaplacian } from '../../plant/linear/laplacian.js';
import { dot } from '../../plant/linear/matrix.js';
import { LinearModel, type LinearInputs } from '../../plant/linear/model.js';
import { workedExample } from '../support/runs.js';

/** Equal to 1e-9 of the largest value, or of 1. */
function expectClose(actual: ArrayLike<number>, expected: readonly number[], within = 1e-9) {
  const scale = Math.max(1, ...expected.map(Math.abs));
  expect(actual.length).toBe(expected.length);
  const errors = expected.map((value, at) => Math.abs(actual[at] - value));
  expect(Math.max(...errors)).toBeLessThanOrEqual(within * scale);
}

test('the worked example', () => {
  const model = new LinearModel(toGraph(defineScenario(workedExample).topology), 2e-8, 125e6);
  const inputs = { oscillatorsPpm: [40, -25, 10] };
  expectClose(model.weights, [1 / 2, 1 / 4, 1 / 4]);
  expectClose([model.steadyFrequencyPpm(inputs)], [16.25]);
  expectClose(model.steadyOccupanciesFrames(inputs), [2062.5, -875, -1187.5, 1187.5]);
  expectClose(model.steadyOccupanciesFrames(model.reframe(inputs)), [0, 0, 0, 0]);
});

// With k = 1 ppm a frame and 1 MHz, frames, ppm and seconds are the paper's own units.
const unitModel = (graph: Graph) => new LinearModel(graph, 1e-6, 1e6);

/** The paper's equations, stepped by Runge–Kutta. It shares nothing with the closed forms. */
function integrate(graph: Graph, inputs: Required<LinearInputs>, start: number[], time: number) {
  const occupancies = (theta: number[]) =>
    graph.from.map((from, e) => theta[from] - theta[graph.to[e]] + inputs.lambdaFrames[e]);
  const corrections = (theta: number[]) => {
    const c = [...inputs.offsetsPpm];
    occupancies(theta).forEach((beta, e) => (c[graph.to[e]] += beta));
    return c;
  };
  const slope = (theta: number[]) => corrections(theta).map((c, i) => c + inputs.oscillatorsPpm[i]);
  const along = (theta: number[], by: number, k: number[]) => theta.map((x, i) => x + by * k[i]);
  let theta = start;
  for (let step = 0, h = time / 1000; step < 1000; step++) {
    const k1 = slope(theta);
    const k2 = slope(along(theta, h / 2, k1));
    const k3 = slope(along(theta, h / 2, k2));
    const k4 = slope(along(theta, h, k3));
    theta = theta.map((x, i) => x + (h / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
  }
  return { theta, corrections: corrections(theta), occupancies: occupancies(theta) };
}

const values = (length: number) =>
  fc.array(fc.integer({ min: -100, max: 100 }), { minLength: length, maxLength: length });

const systems = irreducibleTopologies({ maxNodes: 8 })
  .map(toGraph)
  .chain((graph) =>
    fc.record({
      graph: fc.constant(graph),
      oscillatorsPpm: values(graph.size),
      offsetsPpm: values(graph.size),
      start: values(graph.size),
      lambdaFrames: values(graph.from.length),
    }),
  );
type System = typeof systems extends fc.Arbitrary<infer T> ? T : never;

const forAllSystems = (check: (system: System, model: LinearModel) => void) => () =>
  fc.assert(
    fc.property(systems, (system) => check(system, unitModel(system.graph))),
    { seed: 2303, numRuns: 100 },
  );

/** Long enough for any graph of eight nodes. */
const FOREVER = 2000;

/** β_off is what the links held at `start`. */
const feasible = ({ graph, oscillatorsPpm, start }: System) => ({
  oscillatorsPpm,
  lambdaFrames: graph.from.map((from, e) => start[graph.to[e]] - start[from]),
});

/** The paper's controller: proportional until T₁, then with q = c(T₁). */
function afterReframe(model: LinearModel, inputs: LinearInputs, start: number[]) {
  const atT1 = model.stateAt(FOREVER, inputs, start);
  const [first] = atT1.phasesFrames;
  const phases = atT1.phasesFrames.map((frames) => frames - first);
  return model.stateAt(FOREVER, { ...inputs, offsetsPpm: atT1.correctionsPpm }, phases);
}

test(
  'the trajectory solves the differential equation',
  forAllSystems((system, model) => {
    const stepped = integrate(system.graph, system, system.start, 0.75);
    const closed = model.stateAt(0.75, system, system.start);
    expectClose(closed.phasesFrames, stepped.theta);
    expectClose(closed.correctionsPpm, stepped.corrections);
    expectClose(closed.occupanciesFrames, stepped.occupancies);
  }),
);

describe("the paper's lemmas, on random irreducible graphs", () => {
  const rOf = ({ graph }: System, lambda: readonly number[]) => {
    const r = new Array<number>(graph.size).fill(0);
    lambda.forEach((frames, e) => (r[graph.to[e]] += frames));
    return r;
  };

  test(
    '1: feasible midpoints put r in the range of A',
    forAllSystems((system, model) => {
      const r = rOf(system, feasible(system).lambdaFrames);
      expectClose([dot(model.weights, r)], [0]);
      const x = laplacian(system.graph).solve(r);
      const { from, to } = system.graph;
      expectClose(
        rOf(
          system,
          from.map((sender, e) => x[to[e]] - x[sender]),
        ),
        r,
      );
    }),
  );

  test(
    '2: e^(At) tends to 1zᵀ, with z positive and of sum 1',
    forAllSystems(({ graph }, { weights }) => {
      expect(Math.min(...weights)).toBeGreaterThan(0);
      expectClose([weights.reduce((sum, z) => sum + z)], [1]);
      for (const row of exponential(graph, FOREVER)) expectClose(row, weights);
    }),
  );

  test(
    '3: Aθ tends to (W − I)v, from any start',
    forAllSystems(({ oscillatorsPpm: v, start }, model) => {
      // With q = r = 0, the correction is Aθ.
      const { correctionsPpm } = model.stateAt(FOREVER, { oscillatorsPpm: v }, start);
      expectClose(
        correctionsPpm,
        v.map((each) => dot(model.weights, v) - each),
      );
    }),
  );

  test(
    '4: the correction tends to F(q) = (W − I)ωᵘ + W(q + r)',
    forAllSystems((system, model) => {
      const mean = (vector: number[]) => dot(model.weights, vector);
      const { oscillatorsPpm: omega, offsetsPpm: q } = system;
      const F = omega.map(
        (own) => mean(omega) - own + mean(q) + mean(rOf(system, system.lambdaFrames)),
      );
      expectClose(model.stateAt(FOREVER, system, system.start).correctionsPpm, F);
      expectClose(model.steadyCorrectionsPpm(system), F);
    }),
  );

  test(
    '5: the occupancies converge, to where the equations are at rest',
    forAllSystems((system, model) => {
      const steady = model.steadyOccupanciesFrames(system);
      expectClose(model.stateAt(FOREVER, system, system.start).occupanciesFrames, steady);
      const frequencies = rOf(system, steady).map(
        (sum, node) => sum + system.offsetsPpm[node] + system.oscillatorsPpm[node],
      );
      expectClose(
        frequencies,
        frequencies.map(() => model.steadyFrequencyPpm(system)),
      );
    }),
  );

  test(
    '7: after the reframe, the frequency returns to Wωᵘ',
    forAllSystems((system, model) => {
      const { frequenciesPpm } = afterReframe(model, feasible(system), system.start);
      expectClose(
        frequenciesPpm,
        system.start.map(() => dot(model.weights, system.oscillatorsPpm)),
      );
    }),
  );

  test(
    '8: after the reframe, every buffer returns to its midpoint',
    forAllSystems((system, model) => {
      const { occupanciesFrames } = afterReframe(model, feasible(system), system.start);
      expectClose(
        occupanciesFrames,
        system.lambdaFrames.map(() => 0),
      );
    }),
  );

  test(
    'without feasibility, each reframe moves the frequency by zᵀr',
    forAllSystems((system, model) => {
      const inputs = { oscillatorsPpm: system.oscillatorsPpm, lambdaFrames: system.lambdaFrames };
      const shift =
        model.steadyFrequencyPpm(model.reframe(inputs)) - model.steadyFrequencyPpm(inputs);
      expectClose([shift], [dot(model.weights, rOf(system, system.lambdaFrames))]);
    }),
  );
});

test(
  'the sparse solver agrees with the dense one',
  forAllSystems(({ graph, oscillatorsPpm }) => {
    const [sparse, dense] = [sparseLaplacian(graph), laplacian(graph)];
    expectClose(sparse.weights, dense.weights, 1e-8);
    expectClose(sparse.solve(oscillatorsPpm), dense.solve(oscillatorsPpm), 1e-7);
  }),
);
