import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineScenario, formatScenario, parseScenario, plan, simulate } from '../../index.js';
import { irreducibleTopologies, scenarios, type Scenario } from '../../index.js';
import { planOfBuild } from '../../planner/build.js';
import { failures } from '../support/runs.js';
import { thorough } from '../support/tools.js';

const real = (topology: string, ...overrides: string[]) =>
  defineScenario({ topology, profile: 'bittide-hardware' }, overrides);

const check = (built: Scenario, network: Scenario) =>
  planOfBuild({ holdsFor: built, plan: plan(built), hasBuffers: false, doubts: [] }, network);

test.each([
  ['torus:4x4', 'torus:4x4', []],
  ['torus:4x5', 'torus:4x4', []],
  ['line:6', 'ring:6', []],
  ['ring:6', 'ring:6', ['clock.tolerancePpm=50', 'links.bufferFrames=64', 'boot.skewMs=10']],
])('a build for %s suits %s with %s', (built, network, overrides) => {
  const checked = check(real(built), real(network, ...overrides));
  expect(checked).toMatchObject({ certified: true, parameters: plan(real(built)).parameters });
});

test.each([
  ['torus:4x5', [], /dwell is too short[^]*does not cover this cabling.*alsoFor/],
  ['complete:8', [], /7 links coming in, and the controller has 4 ports/],
  ['oneway-ring:4', [], /does not cover this cabling/],
  ['torus:4x4', ['links.latencyNs=1e6'], /does not cover this cabling/],
  [
    'torus:4x4',
    ['clock.tolerancePpm=101'],
    /tolerancePpm is 101 here, and the build is for at most 100/,
  ],
  ['torus:4x4', ['clock.offsetsPpm={3: -120}'], /tolerancePpm is 120 here/],
  [
    'torus:4x4',
    ['links.bufferFrames=24'],
    /bufferFrames is 24 here, and the build is for at least 32/,
  ],
  ['torus:4x4', ['actuator.stepPpb=5'], /stepPpb is 5 here, and the build is for 10/],
  ['torus:4x4', ['links.stamped=true'], /links.stamped is true here/],
])('a build for torus:4x4 does not suit %s with %s', (network, overrides, reason) => {
  const { certified, reasons, parameters } = check(real('torus:4x4'), real(network, ...overrides));
  expect([certified, reasons.join('\n')]).toEqual([false, expect.stringMatching(reason)]);
  expect(parameters).toEqual(plan(real('torus:4x4')).parameters);
});

test('parameters that the planner did not choose are not certified', () => {
  const holdsFor = real('ring:4');
  const own = plan(holdsFor);
  const changed = { ...own, parameters: { ...own.parameters, guardFrames: 99 } };
  const build = { holdsFor, plan: changed, hasBuffers: false, doubts: [] };
  expect(planOfBuild(build, holdsFor).reasons).toEqual([expect.stringContaining('would not plan')]);
});

test('one build serves a fleet that grows, and the plan names the costliest cabling', async () => {
  const fleet = real('torus:4x4', 'alsoFor=[torus:4x5, ring:5]', 'controller.ports=5');
  const { ports, cablings, bootS } = plan(fleet);
  expect(ports).toBe(5);
  const alone = (topology: string) => plan(real(topology, 'controller.ports=5')).bootS;
  expect(cablings.map((each) => each.bootS)).toEqual(
    ['torus:4x4', 'torus:4x5', 'ring:5'].map(alone),
  );
  const [costliest] = cablings.toSorted((a, b) => b.bootS - a.bootS);
  expect(cablings.filter((each) => each.costliest)).toEqual([costliest]);
  expect(bootS).toBeGreaterThanOrEqual(costliest.bootS);
  for (const each of ['torus:4x5', 'ring:5']) expect(check(fleet, real(each)).reasons).toEqual([]);
  expect(await parseScenario(formatScenario(fleet))).toEqual(fleet);
  expect(plan(real('ring:4', 'controller.ports=1')).reasons[0]).toContain(
    'Raise controller.ports to 2',
  );
});

test('a plan on the wrong network is noticed', () => {
  const options = { plan: plan(defineScenario('ring:4', ['alsoFor=[ring:5]'])) };
  const on = (topology: string, ...overrides: string[]) =>
    simulate(defineScenario(topology, ['durationS=0.01', ...overrides]), options);
  expect(on('ring:5')).toMatchObject({ plan: { certified: true }, outsidePlan: [] });
  for (const [result, cause] of [
    [on('complete:8'), 'for 2 ports, and a node here has 7'],
    [on('line:9'), 'another cabling'],
    [on('ring:4', 'actuator.kind=stepped'), 'another actuator'],
  ] as const) {
    expect([result.plan.certified, result.outsidePlan[0]]).toEqual([
      false,
      expect.stringContaining(cause),
    ]);
  }
});

test('whatever a build is certified for boots, and holds every property', () => {
  const pairs = fc.tuple(
    scenarios({ minNodes: 4, maxNodes: 7 }),
    irreducibleTopologies({ maxNodes: 4 }),
  );
  let accepted = 0;
  for (const [built, { nodes, links }] of fc.sample(pairs, {
    seed: 1,
    numRuns: thorough ? 200 : 30,
  })) {
    const cabled = links.map((link) => ({ ...link, latencyNs: built.topology.links[0].latencyNs }));
    const network = {
      ...built,
      topology: { nodes, links: cabled },
    };
    const checked = check(built, network);
    if (!checked.certified) continue;
    accepted++;
    const result = simulate(network, { plan: checked });
    expect([failures(result), result.outsidePlan]).toEqual([[], []]);
  }
  expect(accepted).toBeGreaterThan(2);
});

test.runIf(thorough)('there is no cliff where the exact methods end', () => {
  const [exact, large] = ['torus:16x16', 'torus:16x17'].map((topology) =>
    plan(real(topology, 'clock.tolerancePpm=50', 'links.bufferFrames=64')),
  );
  expect([exact.method, large.method]).toEqual(['exact', 'spectral']);
  expect(large.bootS).toBeLessThan(1.5 * exact.bootS);
  for (const key of ['maxDriftPpmPerS', 'maxBootDriftPpmPerS', 'quietStepPpm'] as const) {
    expect(1.5 * large[key]).toBeGreaterThan(exact[key]);
  }
});
