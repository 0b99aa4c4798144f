/** Bugs in the controller itself, which a campaign must find without being told where to look. */
import { expect, test } from 'vitest';
import { node, nodeChart, port } from '../../machines/datapath/variables.js';
import { add, forEachPort, negate, set, when } from '../../machines/language/build.js';
import { search } from '../../properties/campaign/search.js';
import {
  appendToPoll,
  mutant,
  neverSet,
  removeTransition,
  replaceAction,
  retarget,
  rewrite,
  type Mutation,
} from '../support/mutate.js';
import { thorough } from '../support/tools.js';

const MOST_RUNS = 1000;

const catches = (faults: boolean) => (_: string, property: string, mutation: Mutation) => {
  const campaign = { seed: 1, faults, maxNodes: 4 };
  const bugged = { ...campaign, definition: mutant(mutation) };
  const finds = (run: number) =>
    search(bugged, [run]).failure?.properties.some((name) => name === property) &&
    // It is the bug that is caught, and not something that fails without it.
    search(campaign, [run]).failure === undefined;
  const caughtAt = Array.from({ length: MOST_RUNS }, (_, run) => run + 1).find(finds);
  expect(caughtAt).toBeDefined();
};

const nothing = () => [];
const movePointer = forEachPort([set(port.midpoint, add(port.midpoint, 1))]);
const wrongSign = rewrite({
  statement: (each) =>
    each.op === 'set' && each.variable === node.targetPpt
      ? [{ ...each, value: negate(each.value as never) }]
      : [each],
});
const stepOnLoss = replaceAction('port', 'allowGlitch', (block) => [
  ...block,
  set(node.errorFrames, add(node.errorFrames, 100)),
]);

test.each([
  ['no dwell', 'frequency-preserved', replaceAction('node', 'startDwell', nothing)],
  ['a wrong sign', 'syntony', wrongSign],
  ['no offset', 'return-to-midpoint', replaceAction('node', 'reframe', nothing)],
  ['data too early', 'no-data-before-centring', replaceAction('node', 'startSettling', nothing)],
  ['no absorbing', 'no-data-before-centring', neverSet(port.midpoint)],
])('in the boot: %s, by %s', catches(false));

test.each([
  ['no probation', 'no-data-before-centring', replaceAction('port', 'startProbation', nothing)],
  ['a kick on link loss', 'no-step-on-link-loss', stepOnLoss],
  ['no way out of faulted', 'recovery', removeTransition('node', 'faulted', 'STILL')],
  [
    'a pointer moved under data',
    'no-frame-lost',
    appendToPoll(when(nodeChart.is('serves'), [movePointer])),
  ],
])('with faults: %s, by %s', catches(true));

test
  .runIf(thorough)
  .each([['no hold', 'latch-before-reframe', replaceAction('node', 'startHold', nothing)]])(
  'in a skewed boot: %s, by %s',
  catches(false),
);

test.runIf(thorough).each([
  ['a glitch taken for an outage', 'recovery', retarget('port', 'down', 'GLITCHED', 'probation')],
  ['no slip seen', 'latency-constant', removeTransition('port', 'carrying', 'SLIPPED')],
  ['no guard band', 'no-frame-lost', removeTransition('port', 'carrying', 'NEAR_END')],
  ['no lasting term', 'others-keep-carrying', neverSet(node.lastingPpt)],
  ['no end to pulling', 'recovery', removeTransition('port', 'pulling', 'EXHAUSTED')],
  ['no midpoint at zero lead', 'latency-as-planned', neverSet(port.midpoint)],
])('with rare faults: %s, by %s', catches(true));
