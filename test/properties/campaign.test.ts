import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { defineScenario, parseScenario, simulate, type PropertyResult } from '../../index.js';
import { search, shrink } from '../../properties/campaign/search.js';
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

const folder = new URL('counterexamples/', import.meta.url);

test.each(readdirSync(folder))('%s has the verdict on its first line', async (file) => {
  const text = readFileSync(new URL(file, folder), 'utf8');
  const { plan, properties } = simulate(await parseScenario(text));
  const named = (is: (property: PropertyResult) => unknown) =>
    properties
      .filter(is)
      .map(({ name }) => name)
      .join(', ');
  const [beyond, excused] = [named((it) => it.beyondPlan), named((it) => it.excused)];
  const breached = named((it) => !it.holds && !it.beyondPlan);
  // A known breach is kept as it is, so that the manual and the certificate stay true when it is mended.
  expect([plan.certified, breached !== '']).toEqual([true, file.startsWith('open-')]);
  const verdict =
    (breached && `breaches the contract: ${breached}`) ||
    (beyond && `fails beyond the plan: ${beyond}`) ||
    (excused && `excused: ${excused}`) ||
    'held';
  expect(text.split(/\r?\n/)[0]).toBe(`# Verdict: ${verdict}`);
});
