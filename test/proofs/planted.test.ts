/** Each claim about a poll must fail on a controller that breaks it, and say how. */
import { afterAll, expect, test } from 'vitest';
import { node, nodeChart, port, portChart } from '../../machines/datapath/variables.js';
import {
  add,
  clamp,
  difference,
  forEachPort,
  lookup,
  multiply,
  parameter,
  set,
  shiftRight,
  subtract,
  when,
} from '../../machines/language/build.js';
import type { ControllerParameters } from '../../machines/index.js';
import type { Block, Int } from '../../machines/language/syntax.js';
import { plan } from '../../planner/index.js';
import { subjectOf } from '../../proofs/model/state.js';
import { Solver } from '../../proofs/smt/solver.js';
import { pollClaims } from '../../proofs/specification/index.js';
import { refute } from '../../proofs/step/argument.js';
import { explainPoll } from '../../proofs/step/explain.js';
import { anyPoll } from '../../proofs/step/poll.js';
import { defineScenario } from '../../scenario/index.js';
import {
  appendToPoll,
  editState,
  mutant,
  neverSet,
  removeTransition,
  replaceAction,
  replaceExpression,
  retarget,
  rewrite,
  type Mutation,
} from '../support/mutate.js';
import { thorough } from '../support/tools.js';

const solver = await Solver.start(30);
afterAll(() => solver.stop());

const STEPPED = { settings: ['actuator.kind=stepped'] };
const FLAWED = { settings: ['actuator.kind=stepped', 'links.jitterFrames=1'] };
const STAMPED = { settings: ['links.stamped=true'] };
const fromMidpoint: Int = difference(port.counter, port.midpoint);

const emptyAction = (scope: 'node' | 'port', name: string) => replaceAction(scope, name, () => []);

const replacePhase = (name: string, edit: (body: Block) => Block): Mutation =>
  rewrite({
    statement: (each) =>
      each.op === 'phase' && each.name === name ? [{ ...each, body: edit(each.body) }] : [each],
  });

const afterDeciding = (...block: Block) =>
  replacePhase('decideNode', (body) => [...body, ...block]);

interface Bug {
  readonly claim: string;
  readonly bug: string;
  readonly plant?: Mutation;
  readonly settings?: string[];
  readonly ports?: number;
  /** Parameters that the planner would not give. */
  readonly replan?: (planned: ControllerParameters) => Partial<ControllerParameters>;
  readonly says: RegExp;
}

const bugs: Bug[] = [
  {
    claim: 'invariant-at-power-on',
    bug: 'a port starts out carrying',
    plant: editState('port', 'down', (state) => ({ ...state, tags: 'carries' })),
    says: /carries data only while its node serves/,
  },
  {
    claim: 'no-overflow',
    bug: 'the error is multiplied before it is clamped',
    plant: replaceExpression(
      clamp(node.errorFrames, lookup('stageErrorFrames', node.stage)),
      node.errorFrames,
    ),
    says: /multiply\(shiftRight\(scaledGain, gainShift\), errorFrames\) is defined in 32 bits/,
  },
  {
    claim: 'no-overflow',
    bug: 'there are too many ports to add up their moves',
    ports: 100_000_000,
    says: /(add|subtract)\(.*(sumMovedFrames|sumPulledFine|errorFine)/,
  },
  {
    claim: 'no-overflow',
    bug: 'a negative number is divided',
    plant: replaceExpression(
      add(node.wantedPpt, multiply(parameter('stepPpt'), parameter('maxStepsPerPoll'))),
      node.wantedPpt,
    ),
    ...STEPPED,
    says: /divide\([^]*left operand = -\d/,
  },
  {
    claim: 'no-overflow',
    bug: 'one stage of the lock allows too large an error',
    replan: ({ stageErrorFrames }) => ({ stageErrorFrames: stageErrorFrames.with(2, 2 ** 28) }),
    ...STEPPED,
    says: /is defined in 32 bits/,
  },
  {
    claim: 'correction-in-range',
    bug: 'a kept correction is taken as it is',
    plant: replaceExpression(clamp(node.keptPpt, parameter('rangePpt')), node.keptPpt),
    says: /a kept correction is brought within the range/,
  },
  {
    claim: 'correction-in-range',
    bug: 'the law is not clamped',
    plant: replacePhase('applyLaw', () => [
      set(node.targetPpt, add(node.offsetPpt, node.errorFrames)),
    ]),
    says: /targetPpt is within the range/,
  },
  {
    claim: 'correction-in-range',
    bug: 'steps are rounded up',
    plant: replaceExpression(shiftRight(parameter('stepPpt'), 1), parameter('stepPpt')),
    ...STEPPED,
    says: /slew limit|half a step|within the range/,
  },
  {
    claim: 'invariant-kept',
    bug: 'a faulted node leaves its ports carrying',
    plant: removeTransition('port', 'carrying', 'NODE_FAULTED'),
    says: /only while its node serves[^]*one of its ports: .*carrying/,
  },
  {
    claim: 'invariant-kept',
    bug: 'a jump reaches the sum',
    plant: replaceExpression(port.jumped, { op: 'boolean', value: false }),
    says: /sumMovedFrames starts at 0, and each port adds at most/,
  },
  {
    claim: 'invariant-kept',
    bug: 'a midpoint moves after the cut, where no claim about ports would see it',
    plant: appendToPoll(forEachPort([set(port.midpoint, port.counter)])),
    says: /leaves the port's midpoint alone|last read within its guard band/,
  },
  {
    claim: 'correction-follows-law',
    bug: 'the actuator is sent twice its steps',
    plant: appendToPoll(set(node.steps, add(node.steps, node.steps))),
    ...STEPPED,
    says: /the correction moves by its steps/,
  },
  {
    claim: 'correction-follows-law',
    bug: 'the error is forgotten',
    plant: appendToPoll(set(node.errorFrames, 0)),
    says: /e is kept/,
  },
  {
    claim: 'correction-follows-law',
    bug: 'u is left out of the correction',
    plant: replaceExpression(add(node.offsetPpt, node.lastingPpt), node.offsetPpt),
    says: /the law gives the target/,
  },
  {
    claim: 'service-follows-law',
    bug: 'the law is emptied',
    plant: replacePhase('advanceLaw', () => []),
    says: /u grows by a·k·e − ε·u/,
  },
  {
    claim: 'service-follows-law',
    bug: 'u grows where it should leak',
    plant: replaceExpression(parameter('leakRate'), subtract(0, parameter('leakRate'))),
    says: /u grows by a·k·e − ε·u/,
  },
  {
    claim: 'service-follows-law',
    bug: 'the plan has no leak',
    replan: () => ({ leakRate: 0 }),
    says: /k, a and ε are positive/,
  },
  {
    claim: 'error-sums-moves',
    bug: 'no move is summed',
    plant: replaceExpression(add(node.sumMovedFrames, port.movedFrames), node.sumMovedFrames),
    says: /a followed link's move joins the sum/,
  },
  {
    claim: 'error-sums-moves',
    bug: 'the sum never reaches the error',
    plant: replaceExpression(add(node.errorFrames, node.sumMovedFrames), node.errorFrames),
    says: /the sum of the moves, and the change in the pull, join e/,
  },
  {
    claim: 'links-keep-their-terms',
    bug: 'a link leaves its jitter in the sum',
    plant: replaceExpression(subtract(node.errorFine, port.lastNoiseFine), node.errorFine),
    ...FLAWED,
    says: /takes its jitter out of e/,
  },
  {
    claim: 'links-keep-their-terms',
    bug: 'a link keeps its place through a probation',
    plant: emptyAction('port', 'forgetPlace'),
    says: /mean at its midpoint|takes only its jitter/,
  },
  {
    claim: 'latch-becomes-offset',
    bug: 'the reframe is emptied',
    plant: emptyAction('node', 'reframe'),
    says: /holding -> reframing/,
  },
  {
    claim: 'latch-becomes-offset',
    bug: 'nothing is latched',
    plant: neverSet(node.meanPpt),
    says: /adds its share of the target to the mean/,
  },
  {
    claim: 'latency-as-planned',
    bug: 'a stamp that disagrees goes unheeded',
    plant: removeTransition('port', 'carrying', 'STAMP_DISAGREES'),
    ...STAMPED,
    says: /zero lead|a stamp that disagrees stops the data/,
  },
  {
    claim: 'latency-as-planned',
    bug: 'a port hands over wherever it is',
    plant: emptyAction('port', 'handOver'),
    ...STAMPED,
    says: /its midpoint is at zero lead[^]*-> carrying/,
  },
  {
    claim: 'latency-as-planned',
    bug: 'a node in service moves its time',
    plant: editState('node', 'degraded', (state) => ({
      ...state,
      tags: ['serves', 'tracks', 'agrees'],
    })),
    ...STAMPED,
    says: /the time stays while a port carries/,
  },
  {
    claim: 'time-follows-leads',
    bug: 'the time wraps at 2^31',
    plant: replaceExpression({ op: 'integer', value: 2 ** 30 }, { op: 'integer', value: 2 ** 28 }),
    ...STAMPED,
    says: /the time moves by the step, modulo 2\^32/,
  },
  {
    claim: 'healthy-link-carries-on',
    bug: 'a link at its guard band faults its node',
    plant: retarget('port', 'carrying', 'NEAR_END', 'counting'),
    says: /only at the end of its patience/,
  },
  {
    claim: 'charts-move-on',
    bug: 'no link ever joins the boot',
    plant: removeTransition('port', 'down', 'JOINED'),
    says: /a link that comes up is followed from its zero/,
  },
  {
    claim: 'waits-keep-time',
    bug: 'a probation takes no time',
    plant: emptyAction('port', 'startProbation'),
    says: /a probation starts at its full length/,
  },
  {
    claim: 'proportional-sets-no-offset',
    bug: 'the dwell ends under every strategy',
    plant: replaceExpression(
      { op: 'strategy', strategy: 'proportional' },
      { op: 'boolean', value: false },
    ),
    says: /never goes beyond proportional[^]*the node: \w+ -> /,
  },
  {
    claim: 'invariant-kept',
    bug: 'the last stage does not wait',
    replan: ({ stagePolls }) => ({ stagePolls: stagePolls.with(-1, 5) }),
    says: /the stage is in its tables|the top gain/,
  },
  {
    claim: 'gain-keeps-schedule',
    bug: 'a ramp does not stop',
    plant: replaceExpression(lookup('stageGain', node.stage), { op: 'integer', value: 2 ** 30 }),
    says: /the gain rises at its slope|the count starts the first stage/,
  },
  {
    claim: 'lock-gain-rises-smoothly',
    bug: 'a stage of the lock has less gain than the one before',
    replan: ({ stageGain }) => ({ stageGain: stageGain.with(2, stageGain[0]) }),
    ...STEPPED,
    says: /the gain does not fall/,
  },
  {
    claim: 'lock-gain-rises-smoothly',
    bug: 'a scheduled lock keeps its error',
    replan: () => ({ lockWindupPpt: 0 }),
    ...STEPPED,
    says: /no error for it to multiply/,
  },
  {
    claim: 'giving-up-is-safe',
    bug: 'a node that gives up keeps its error',
    plant: replaceAction('node', 'returnToLatch', () => [set(node.offsetPpt, node.meanPpt)]),
    says: /returns to the latched value[^]*reframing -> holdover/,
  },
  {
    claim: 'giving-up-is-safe',
    bug: 'a reframe is never given up',
    plant: removeTransition('node', 'reframing', 'OVERDUE'),
    says: /only while its error is as expected/,
  },
  {
    claim: 'resuming-is-no-step',
    bug: 'the first reading counts as a pull',
    plant: replaceExpression(port.wasOnTrial, portChart.is('onTrial')),
    says: /leaves sumPulledFine alone[^]*down -> resuming/,
  },
  {
    claim: 'resuming-is-no-step',
    bug: 'the kept correction is rounded down',
    plant: replaceExpression(shiftRight(parameter('stepPpt'), 1), { op: 'integer', value: 0 }),
    ...STEPPED,
    says: /the kept one, to half a step/,
  },
  {
    claim: 'no-step',
    bug: 'the top gain is taken without folding the error into the offset',
    plant: replaceAction('node', 'takeTopGain', (block) => [set(node.errorFrames, 0), ...block]),
    says: /their sum becomes the offset/,
  },
  {
    claim: 'error-sums-moves',
    bug: 'an admitted link brings its whole count into the sum',
    plant: replaceAction('port', 'follow', () => [
      set(node.sumMovedFrames, add(node.sumMovedFrames, clamp(fromMidpoint, 50))),
    ]),
    says: /and no other does[^]*-> (counting|carrying|probation)/,
  },
  {
    claim: 'slip-stops-link',
    bug: 'a slip goes unheeded',
    plant: removeTransition('port', 'carrying', 'SLIPPED'),
    says: /the link leaves the control sum/,
  },
  {
    claim: 'slip-stops-link',
    bug: 'a slip is judged without the smoothed mean',
    plant: replaceExpression(port.noiseFine, { op: 'integer', value: 0 }),
    ...FLAWED,
    says: /the link leaves the control sum/,
  },
  {
    claim: 'pull-is-bounded',
    bug: 'the pull has no limit',
    plant: replaceExpression(parameter('pullLimitFrames'), parameter('errorLimitFrames')),
    // Both goals state the limit, and the solver may break either.
    says: /the pull follows those moves for \d+ frames|adds its mean's move to the pull/,
  },
  {
    claim: 'ignored-ports-only-nudge',
    bug: 'a port on probation steers',
    plant: replacePhase('pollPort', (body) => [
      ...body,
      when(portChart.is('onTrial'), [set(node.errorFrames, clamp(fromMidpoint, 9))]),
    ]),
    says: /leaves errorFrames alone/,
  },
  {
    claim: 'wrapping-is-harmless',
    bug: 'a narrow counter is subtracted as a word',
    plant: replaceExpression(
      difference(port.counter, port.previous),
      subtract(port.counter, port.previous),
    ),
    settings: ['links.counterBits=20'],
    says: /subtract\(counter, previous\) ignores a shift/,
  },
  {
    claim: 'wrapping-is-harmless',
    bug: 'handover aims at zero',
    plant: replaceAction('port', 'handOver', (block) => [...block, set(port.midpoint, 0)]),
    says: /0 shifts with the counter/,
  },
  {
    claim: 'guard-band',
    bug: 'a buffer near its end goes on carrying',
    plant: removeTransition('port', 'carrying', 'NEAR_END'),
    says: /within \d+ frames of its midpoint/,
  },
  {
    claim: 'still-before-data',
    bug: 'no link is ever restless',
    plant: neverSet(node.restless),
    says: /only if it was confirmed or has passed/,
  },
  {
    claim: 'still-before-data',
    bug: 'probation is cut short',
    plant: afterDeciding(forEachPort([{ op: 'send', chart: 'port', event: 'PASSED' }])),
    says: /only if it was confirmed or has passed/,
  },
  {
    claim: 'midpoint-is-fixed',
    bug: 'a serving node moves its midpoints',
    plant: afterDeciding(
      when(nodeChart.is('serves'), [forEachPort([set(port.midpoint, port.counter)])]),
    ),
    says: /the midpoint stays/,
  },
  {
    claim: 'boot-keeps-time',
    bug: 'the hold is skipped',
    plant: replaceAction('node', 'startHold', () => [set(node.waitLeftPolls, 0)]),
    says: /the node: detecting -> holding/,
  },
];

test('a counterexample may leave the charts in no state at all', () => {
  const poll = anyPoll(subjectOf(mutant(), plan(defineScenario('complete:3')).parameters, 2));
  expect(explainPoll(poll, (terms) => terms.map(() => -1))).toContain('the node: any state');
});

test('every claim has a planted bug', () => {
  expect(new Set(bugs.map(({ claim }) => claim))).toEqual(
    new Set(pollClaims.map(({ name }) => name)),
  );
});

/** The solver is quick to refute these. */
const QUICK = /^(invariant-at|service|error|latch|latency|wrapping|guard)/;
const quickBugs = bugs.filter(
  ({ claim }, at) => QUICK.test(claim) && claim !== bugs[at - 1]?.claim,
);

test.each(thorough ? bugs : quickBugs)('$claim fails if $bug', (bug) => {
  const { claim, plant, settings, replan, ports = 2, says } = bug;
  const { parameters: planned } = plan(defineScenario('complete:3', settings));
  const parameters = { ...planned, ...replan?.(planned) };
  const poll = anyPoll(subjectOf(plant ? mutant(plant) : mutant(), parameters, ports));
  const list = pollClaims.filter(({ name }) => name === claim).flatMap((each) => each.argue(poll));
  expect(refute(solver, ...list).join('\n')).toMatch(says);
});
