import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defineScenario, parseScenario, simulate } from '../../index.js';
import { search, shrink } from '../../properties/campaign/search.js';
import { runTrial } from '../../properties/campaign/trial.js';
import { thorough } from '../support/tools.js';

const first = (runs: number) => Array.from({ length: runs }, (_, run) => run + 1);

test.each([
  [false, thorough ? 600 : 50],
  [true, thorough ? 600 : 30],
])('every property holds on random irreducible graphs (faults: %s)', (faults, runs) => {
  const campaign = { seed: 1, faults };
  const { tally, failure } = search(campaign, first(runs));
  expect(failure && shrink(campaign, failure.drawSeed)).toBeUndefined();
  expect(tally.runs).toBe(runs);
  expect(tally.judged[faults ? 'recovery' : 'boot-within-bound']).toBeGreaterThan(0.9 * runs);
  expect(tally.routine).toBeGreaterThanOrEqual(runs / 2);
  if (!faults) expect([tally.incomplete, tally.outsidePlan, tally.outages]).toEqual([0, 0, 0]);
});

test('without a dwell and a hold, the counterexample has at most 4 nodes', () => {
  const base = defineScenario('line:2', ['controller.dwellS=0', 'controller.holdS=0']);
  const campaign = { seed: 1, base, forced: true };
  const { scenario } = shrink(campaign, search(campaign, first(20)).failure!.drawSeed);
  expect(scenario.topology.nodes.length).toBeLessThanOrEqual(4);
});

describe('a counterexample that a campaign once found', () => {
  const folder = new URL('counterexamples/', import.meta.url);
  const read = (name: string) => parseScenario(readFileSync(new URL(name, folder)));
  const names = readdirSync(folder);
  const [beyond, open] = ['beyond-', 'open-'].map((kind) =>
    names.filter((name) => name.startsWith(kind)),
  );

  test.each(names.filter((name) => ![...beyond, ...open].includes(name)))(
    '%s now passes, or is refused',
    async (name) => {
      const runs = name.startsWith('refused-') ? 0 : 1;
      expect(runTrial(await read(name), { seed: 0 })).toMatchObject({
        failures: [],
        tally: { runs },
      });
    },
  );

  test.each(beyond)('%s still fails, and names the limit that it passed', async (name) => {
    const failed = simulate(await read(name)).properties.filter(({ holds }) => !holds);
    expect(failed).not.toEqual([]);
    expect(failed.filter(({ beyondPlan }) => !beyondPlan)).toEqual([]);
  });

  // The controller still fails these, and no excuse may hide that.
  test.each(open)('%s is still reported', async (name) => {
    expect(runTrial(await read(name), { seed: 0 }).failures).not.toEqual([]);
  });
});
