import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defineScenario, parseScenario } from '../../index.js';
import { sumTerms } from '../../machines/datapath/actions.js';
import { node, port } from '../../machines/datapath/variables.js';
import { add, forEachPort, negate, parameter, set } from '../../machines/language/build.js';
import { search, shrink } from '../../properties/campaign/search.js';
import { runTrial } from '../../properties/campaign/trial.js';
import {
  mutant,
  neverSet,
  removeTransition,
  replaceAction,
  replaceExpression,
  rewrite,
  type Mutation,
} from '../support/mutate.js';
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
  expect(tally.judged[faults ? 'recovery' : 'return-to-midpoint']).toBe(runs);
});

test('without a dwell and a hold, the counterexample has at most 4 nodes', () => {
  const base = defineScenario('line:2', ['controller.dwellS=0', 'controller.holdS=0']);
  const campaign = { seed: 1, base, forced: true };
  const { scenario } = shrink(campaign, search(campaign, first(20)).failure!.drawSeed);
  expect(scenario.topology.nodes.length).toBeLessThanOrEqual(4);
});

describe('a campaign catches a planted bug', () => {
  const gain = parameter('gainPpt');
  const nothing = () => [];
  const movePointer = forEachPort([set(port.midpoint, add(port.midpoint, 1))]);
  const sumAfresh = rewrite({
    statement: (each) =>
      each.op === 'note' && each.text.startsWith('Only moves')
        ? [...sumTerms, set(node.sumMovedFrames, 0)]
        : [each],
  });

  const catches = (faults: boolean) => (_: string, property: string, mutation: Mutation) => {
    const campaign = { seed: 1, faults, maxNodes: 4, definition: mutant(mutation) };
    const caught = first(1000).some((run) =>
      search(campaign, [run]).failure?.properties.some((name) => name === property),
    );
    expect(caught).toBe(true);
  };

  test.each([
    ['no hold', 'latch-before-reframe', replaceAction('node', 'startHold', nothing)],
    ['no dwell', 'frequency-preserved', replaceAction('node', 'startDwell', nothing)],
    ['a wrong sign', 'syntony', replaceExpression(gain, negate(gain))],
    ['no offset', 'return-to-midpoint', replaceAction('node', 'reframe', nothing)],
    ['data too early', 'no-data-before-centring', replaceAction('node', 'startSettling', nothing)],
    ['no absorbing', 'no-data-before-centring', neverSet(port.midpoint)],
  ])('in the boot: %s, by %s', catches(false));

  test.each([
    ['no probation', 'no-data-before-centring', replaceAction('port', 'startProbation', nothing)],
    ['no fold on link loss', 'no-step-on-link-loss', sumAfresh],
    ['no guard band', 'no-frame-lost', removeTransition('port', 'carrying', 'NEAR_END')],
    ['no way out of faulted', 'recovery', removeTransition('node', 'faulted', 'STILL')],
    ['no nudge', 'recovery', neverSet(node.pullFrames)],
    ['no reframing again', 'others-keep-carrying', replaceAction('node', 'reframeAgain', nothing)],
    [
      'a pointer moved under data',
      'no-frame-lost',
      replaceAction('node', 'reframeAgain', (block) => [...block, movePointer]),
    ],
  ])('with faults: %s, by %s', catches(true));
});

describe('a counterexample that a campaign once found', () => {
  const folder = new URL('counterexamples/', import.meta.url);
  test.each(readdirSync(folder))('%s now passes', async (name) => {
    const scenario = await parseScenario(readFileSync(new URL(name, folder)));
    expect(runTrial(scenario, { seed: 0 })).toMatchObject({ failures: [], tally: { runs: 1 } });
  });
});
