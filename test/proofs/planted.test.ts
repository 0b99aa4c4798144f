/** Each claim about a poll must fail on a controller that breaks it, and say how. */
import { afterAll, expect, test } from 'vitest';
import { controlLawPpt } from '../../machines/datapath/law.js';
import { node, port, portChart } from '../../machines/datapath/variables.js';
import {
  add,
  always,
  clamp,
  difference,
  forEachPort,
  multiply,
  parameter,
  set,
  shiftRight,
  subtract,
  when,
} from '../../machines/language/build.js';
import type { Int } from '../../machines/language/syntax.js';
import { plan } from '../../planner/index.js';
import { subjectOf } from '../../proofs/model/state.js';
import { Solver } from '../../proofs/smt/solver.js';
import { pollClaims } from '../../proofs/specification/index.js';
import { refute } from '../../proofs/step/argument.js';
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
  type Mutation,
} from '../support/mutate.js';

const solver = await Solver.start(30);
afterAll(() => solver.stop());

const STEPPED = { settings: ['actuator.kind=stepped'] };
const fromMidpoint: Int = difference(port.counter, port.midpoint);

interface Bug {
  readonly claim: string;
  readonly bug: string;
  readonly plant?: Mutation;
  readonly settings?: string[];
  readonly ports?: number;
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
      clamp(node.errorFrames, parameter('errorLimitFrames')),
      node.errorFrames,
    ),
    says: /multiply\(gainPpt, errorFrames\) is defined in 32 bits[^]*left operand = 20000/,
  },
  {
    claim: 'no-overflow',
    bug: 'there are too many ports to add up their moves',
    ports: 30_000_000,
    says: /add\(.*sumMovedFrames/,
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
    claim: 'correction-in-range',
    bug: 'the law is not clamped',
    plant: replaceExpression(controlLawPpt, add(node.offsetPpt, node.errorFrames)),
    says: /targetPpt is within the range/,
  },
  {
    claim: 'correction-in-range',
    bug: 'steps are rounded up',
    plant: replaceExpression(shiftRight(parameter('stepPpt'), 1), parameter('stepPpt')),
    ...STEPPED,
    says: /slew limit|half a step|correctionPpt is within/,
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
    says: /left asking for the target/,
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
    claim: 'no-step',
    bug: 'handover drops the error without folding it into the offset',
    plant: replaceAction('node', 'foldError', () => [set(node.errorFrames, 0)]),
    says: /the target stays|a nudge is at most/,
  },
  {
    claim: 'no-step',
    bug: 'an admitted link brings its whole count into the sum',
    plant: replaceAction('port', 'follow', () => [
      set(node.sumMovedFrames, add(node.sumMovedFrames, clamp(fromMidpoint, 50))),
    ]),
    says: /adds nothing to the error[^]*-> (counting|carrying)/,
  },
  {
    claim: 'no-step',
    bug: 'the nudge is not bounded',
    plant: replaceExpression(
      clamp(node.pullFrames, parameter('nudgeLimitFrames')),
      clamp(node.pullFrames, 9999),
    ),
    says: /a nudge is at most \d+ ppt/,
  },
  {
    claim: 'ignored-ports-only-nudge',
    bug: 'a port on probation steers',
    plant: appendToPoll(
      forEachPort([when(portChart.is('onTrial'), [set(node.errorFrames, clamp(fromMidpoint, 9))])]),
    ),
    says: /leaves errorFrames alone[^]*probation/,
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
    plant: replaceAction('port', 'handOver', (block) => [...block, set(port.setpoint, 0)]),
    says: /0 shifts with the counter/,
  },
  {
    claim: 'guard-band',
    bug: 'a buffer near its end goes on carrying',
    plant: removeTransition('port', 'carrying', 'NEAR_END'),
    says: /within 14 frames of its midpoint/,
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
    plant: appendToPoll(forEachPort(portChart.decide({ PASSED: always }))),
    says: /only if it was confirmed or has passed/,
  },
  {
    claim: 'boot-keeps-time',
    bug: 'the hold is skipped',
    plant: replaceAction('node', 'startHold', () => [set(node.waitLeftPolls, 0)]),
    says: /the node: detecting -> holding/,
  },
];

test('every claim has a planted bug', () => {
  expect(new Set(bugs.map(({ claim }) => claim))).toEqual(
    new Set(pollClaims.map(({ name }) => name)),
  );
});

test.each(bugs)('$claim fails if $bug', ({ claim, plant, settings, ports = 2, says }) => {
  const { parameters } = plan(defineScenario('complete:3', settings));
  const poll = anyPoll(subjectOf(plant ? mutant(plant) : mutant(), parameters, ports));
  const list = pollClaims.filter(({ name }) => name === claim).flatMap((each) => each.argue(poll));
  expect(refute(solver, ...list).join('\n')).toMatch(says);
});
