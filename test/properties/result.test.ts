import { expect, test } from 'vitest';
import { defineScenario, plan, simulate, summarise } from '../../index.js';
import { Simulation } from '../../simulation/index.js';
import { linkOf, run } from '../support/runs.js';
import { ring } from './bugs.js';

test('what does not apply is kept apart from what was not judged', () => {
  const calm = summarise(run(ring));
  expect(calm).toMatchObject({ complete: true, notJudged: [], caveats: [], outsidePlan: [] });
  expect(calm.notApplicable).toContain('recovery');
  expect(calm.line).toBe(`Every property holds (${calm.held.length} held, 0 failed, 0 not judged)`);

  const late = summarise(
    run({ ...ring, faults: [{ kind: 'node-down', node: 0, atS: 0, forS: 20 }] }),
  );
  expect(late).toMatchObject({ ok: true, complete: false, headline: 'No property fails' });
  expect(late.notJudged).toContain('boot-within-bound');
});

test('a round trip is both flights, rounded up to whole frames, and both half buffers', () => {
  const { cables, links } = run({ ...ring, links: { latencyNs: 804 } });
  expect(cables.map(({ roundTripFrames }) => roundTripFrames)).toEqual(
    Array(4).fill(2 * (101 + 16)),
  );
  for (const {
    links: [there, back],
  } of cables)
    expect(links[there].from).toBe(links[back].to);
});

test('an outage is timed from when the link is healthy, and each latency change has a cause', () => {
  const result = run({ ...ring, faults: [{ kind: 'node-down', node: 0, atS: 30, forS: 5 }] });
  const link = linkOf(result, 0, 1);
  const backS = link.handovers[1].timeS;
  expect(link.outageS).toBeCloseTo(backS - 35, 6);
  expect([link.latencyChanges, link.latencyHistory[1]]).toEqual([
    1,
    { timeS: backS, frames: link.logicalLatencyFrames, cause: 'handover' },
  ]);
  expect(linkOf(result, 1, 2)).toMatchObject({ outageS: 0, latencyChanges: 0 });
  expect(summarise(result)).toMatchObject({ outage: { links: 4 }, latencyChanges: { links: 4 } });
});

test.each([
  ['boot.skewMs', 'boot.skewMs=50'],
  ['clock.tolerancePpm', 'clock.offsetsPpm={1: 130}'],
  ['links.jitterFrames', 'links.jitterFrames=0.5'],
  ['actuator.delayUs', 'actuator.delayUs=60'],
])('a run beyond its plan names %s, and the value that covers it', (key, override) => {
  const scenario = defineScenario(ring, [override, 'durationS=1']);
  const { outsidePlan } = simulate(scenario, { plan: plan(defineScenario(ring)) });
  expect(outsidePlan).toEqual([expect.stringContaining(`Set ${key} to `)]);
  const value = /to ([\d.]+)\.$/.exec(outsidePlan[0])![1];
  expect(
    simulate(scenario, { plan: plan(defineScenario(ring, [`${key}=${value}`])) }).outsidePlan,
  ).toEqual([]);
});

test('watching the frequency takes no more memory as time passes', () => {
  const simulation = new Simulation(
    defineScenario('line:2', ['controller.pollUs=10000', 'durationS=2000']),
  );
  while (simulation.advance());
  expect(simulation.watch.stretches.length).toBeLessThan(3);
  expect(simulation.watch.stretches.at(-1)!.watchedS).toBeGreaterThan(1800);
});

test.each(['line:4', 'oneway-ring:5'])(
  'the counters that a scheduled lock leaves on %s are predicted',
  (topology) => {
    const { plan, links, predicted } = run({ topology, actuator: { kind: 'stepped' } });
    const sizeFrames = Math.max(...links.map((link) => Math.abs(link.beforeReframeFrames!)));
    expect([plan.controller.schedule, sizeFrames > 1000]).toEqual(['planned', true]);
    links.forEach(({ beforeReframeFrames }, link) => {
      expect(Math.abs(beforeReframeFrames! - predicted!.beforeReframeFrames[link])).toBeLessThan(
        0.01 * sizeFrames,
      );
    });
  },
);
