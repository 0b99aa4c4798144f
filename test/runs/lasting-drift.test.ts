import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { defineScenario, parseScenario, plan, simulate, type ScenarioInput } from '../../index.js';
import { chainGain } from '../../planner/chains.js';
import { toGraph } from '../../plant/graph.js';
import { failures, run, worst } from '../support/runs.js';

/** Two one-way rings that share node 0, with `length` more nodes in each. */
function eight(length: number) {
  const ring = (first: number) => [0, ...Array.from({ length }, (_, at) => first + at), 0];
  const links = [ring(1), ring(1 + length)].flatMap((nodes) =>
    nodes.slice(1).map((to, at) => ({ from: nodes[at], to })),
  );
  return { nodes: Array.from({ length: 2 * length + 1 }, (_, node) => node), links };
}

/** One ring warms and the other cools, at the plan's rate, by `ppm` or as far as the plan allows. */
function parted(length: number, more: Partial<ScenarioInput> = {}, ppm?: number) {
  const input = { topology: eight(length), controller: { pollUs: 4000 }, ...more };
  const { maxDriftPpm, maxDriftPpmPerS } = plan(defineScenario(input));
  const size = ppm ?? maxDriftPpm;
  const faults = input.topology.nodes.map((node) => ({
    kind: 'drift' as const,
    node,
    afterBootS: 0,
    overS: size / maxDriftPpmPerS,
    ppm: node <= length ? size : -size,
  }));
  return run({ ...input, faults });
}

test('chains add up only where they meet', () => {
  const gainOf = (topology: ScenarioInput['topology']) =>
    chainGain(toGraph(defineScenario({ topology }).topology));
  expect(['line:8', 'complete:5', 'oneway-ring:8'].map(gainOf)).toEqual([1, 1, 1]);
  expect([2, 3, 7].map(eight).map(gainOf)).toEqual([2, 3, 7]);
});

test.each([
  [2, 32, 4.9],
  [3, 32, 4.9],
  [5, 32, 0.01],
  [5, 64, 4.9],
])(
  'rings of %i more with %i-frame buffers last as far as the plan says',
  (length, bufferFrames, leastPpm) => {
    const result = parted(length, { links: { bufferFrames } });
    expect(result.plan.maxDriftPpm).toBeGreaterThan(leastPpm);
    expect([failures(result), worst(result, 'withdrawals'), result.outsidePlan]).toEqual([
      [],
      0,
      [],
    ]);
  },
);

test('a drift that goes further fails the run, and names the limit', () => {
  const { properties, outsidePlan } = parted(5, {}, 2);
  expect(properties.find(({ name }) => name === 'others-keep-carrying')).toMatchObject({
    holds: false,
    detail: expect.stringContaining('maxDriftPpm'),
  });
  expect(outsidePlan.join()).toContain('beyond maxDriftPpm of');
});

test('the buffers that the plan asks for last through a warm-up that parts the rings', () => {
  const topology = eight(6);
  const warmUpsPpm = Object.fromEntries(topology.nodes.map((node) => [node, node <= 6 ? 2 : -2]));
  const input = { topology, clock: { warmUpPpm: 2, warmUpsPpm }, controller: { pollUs: 1000 } };
  const { certified, minBufferFrames } = plan(defineScenario(input));
  expect([certified, failures(run({ ...input, durationS: 120 }))]).toEqual([
    false,
    expect.arrayContaining([expect.stringContaining('others-keep-carrying')]),
  ]);

  const result = run({ ...input, links: { bufferFrames: minBufferFrames }, durationS: 300 });
  expect([result.plan.certified, failures(result)]).toEqual([true, []]);
});

test('a network that a drift stops through its long cables lasts as far as its plan says', async () => {
  const file = '../properties/counterexamples/beyond-drift-fills-a-long-cable.yaml';
  const scenario = await parseScenario(readFileSync(new URL(file, import.meta.url)));
  const { maxDriftPpm, maxDriftPpmPerS } = plan(scenario);
  const faults = scenario.faults.map((drift) => ({
    ...drift,
    ppm: Math.sign(drift.ppm) * maxDriftPpm,
    overS: maxDriftPpm / maxDriftPpmPerS,
  }));
  const result = simulate({ ...scenario, faults });
  expect(maxDriftPpm).toBeCloseTo(2.5, 1);
  expect([failures(result), result.outsidePlan]).toEqual([[], []]);
});

test('a plan with no limit on its drift still has none after JSON', () => {
  const scenario = defineScenario('line:2');
  const stored = JSON.parse(JSON.stringify(plan(scenario)));
  const faults = [{ kind: 'drift' as const, node: '0', afterBootS: 0, ppm: 0.1, overS: 2 }];
  expect(stored.maxDriftPpm).toBeNull();
  expect(simulate({ ...scenario, faults }, { plan: stored }).outsidePlan).toEqual([]);
});

test.each([
  ['line:3', 'boot.skewMs=500'],
  ['hourglass:4', 'links.jitterFrames=1'],
  ['oneway-ring:4', 'links.jitterFrames=1'],
])('on %s with %s, a drift that comes and goes brings the frequency back', (topology, flaw) => {
  const scenario = defineScenario(topology, [flaw, 'controller.pollUs=4000']);
  const [ppm, cycles] = [3, 5];
  const overS = (4 * ppm) / plan(scenario).maxDriftPpmPerS;
  const finalPpm = (count: number) => {
    const faults = scenario.topology.nodes.flatMap((node, at) =>
      Array.from({ length: count }, (_, cycle) => ({
        kind: 'drift' as const,
        node,
        ppm: at % 3 === 0 ? ppm : -ppm,
        overS,
        forS: overS,
        afterBootS: 2 * cycle * overS,
      })),
    );
    return simulate({ ...scenario, faults }).nodes[0].frequencyPpm;
  };
  expect(Math.abs(finalPpm(cycles) - finalPpm(1))).toBeLessThan(ppm / 6);
});

test('a controller that restarts follows the certified drift, and no other link stops', async () => {
  const file = '../properties/counterexamples/restart-during-the-fastest-drift.yaml';
  const scenario = await parseScenario(readFileSync(new URL(file, import.meta.url)));
  const { maxDriftPpmPerS } = plan(scenario);
  const faults = scenario.faults.map((fault) =>
    fault.kind === 'drift'
      ? { ...fault, ppm: Math.sign(fault.ppm) * maxDriftPpmPerS * fault.overS }
      : fault,
  );
  const result = simulate({ ...scenario, faults });
  const stopped = result.links.filter(({ withdrawals }) => withdrawals > 0);
  expect([failures(result), [...new Set(stopped.map(({ to }) => to))]]).toEqual([[], ['1']]);
});
