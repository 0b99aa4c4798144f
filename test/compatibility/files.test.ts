import { Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import {
  connectController,
  defineScenario,
  parseScenario,
  plan,
  simulate,
  type Correction,
  type Sample,
  type SimulationResult,
} from '../../index.js';
import { loadScenario } from '../../index.node.js';
import { drawRun } from '../../plant/draw.js';
import { pathsOf } from './shape.js';
import { fixture, RELEASES, stored } from './stored.js';

test.each(
  RELEASES.flatMap((release) =>
    Object.keys(stored(release, 'readings')).map((name) => [name, release]),
  ),
)('%s keeps the network, the faults and the draws that it had in %s', async (name, release) => {
  const { scenario, draw } = stored(release, 'readings')[name];
  const now = await loadScenario(fixture(`scenarios/${name}`));
  expect(now).toMatchObject(scenario);
  expect(now.faults).toEqual(scenario.faults);
  expect(drawRun(now)).toMatchObject(draw);
  // The checked form is a stored file too.
  expect(defineScenario(scenario)).toMatchObject(scenario);
});

const failures = ({ properties }: SimulationResult) =>
  properties.filter(({ holds }) => !holds).map(({ name }) => name);

test.each(RELEASES)('a counterexample from %s still fails as it did', async (release) => {
  const { text, failures: before } = stored(release, 'counterexample');
  expect(failures(simulate(await parseScenario(text)))).toEqual(expect.arrayContaining(before));
});

const results = RELEASES.flatMap((release) =>
  stored(release, 'results').map((each: object) => ({ ...each, release })),
);

for (const { name, scenario, result, release } of results) {
  const { pollUs } = scenario.controller;
  const carries = name !== 'proportional';

  describe(`a ${name} result from ${release}`, () => {
    test('has no key that a new one lacks', () => {
      const now = pathsOf(
        simulate(defineScenario({ ...scenario, controller: result.plan.controller })),
      );
      expect(pathsOf(result).filter((path: string) => !now.includes(path))).toEqual([]);
    });

    test('has a plan that runs as it did', () => {
      const now = simulate(scenario, { plan: result.plan });
      expect(now.ok).toBe(result.ok);
      expect(now.nodes.map(({ state }) => state)).toEqual(
        result.nodes.map(({ state }: never) => state),
      );
      expect(now.nodes[0].offsetPpm).toBe(result.nodes[0].offsetPpm);
      expect(now.nodes[0].frequencyPpm).toBeCloseTo(result.nodes[0].frequencyPpm, 0);
      if (carries) expect(now.bootS).toBeLessThanOrEqual(result.plan.bootS);
    });

    test('has settings that keep its kind of boot', () => {
      const { controller } = result.plan;
      expect(plan(defineScenario({ ...scenario, controller }))).toMatchObject({
        certified: result.plan.certified,
        controller: { schedule: 'fixed', ...controller },
      });
    });

    test('has parameters that run in connectController', () => {
      const samples$ = new Subject<Sample>();
      let last: Correction | undefined;
      connectController(samples$, result.plan.parameters).corrections$.subscribe(
        (each) => (last = each),
      );
      // The neighbour is 20 ppm faster, and corrects by as much in the other direction.
      let frames = 0;
      for (let poll = 0; poll < (result.plan.bootS * 1e6) / pollUs; poll++) {
        frames += 125 * pollUs * (20e-6 - 2e-12 * (last?.correctionPpt ?? 0));
        samples$.next({ counter: [Math.floor(frames)] });
      }
      expect((last?.correctionPpt ?? 0) / 1e6).toBeCloseTo(10, 0);
      expect(last?.carryData).toEqual([carries]);
      if (carries)
        expect(Math.abs(frames)).toBeLessThanOrEqual(result.plan.handoverBoundFrames + 1);
    });
  });
}
