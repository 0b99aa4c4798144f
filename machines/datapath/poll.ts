/** One poll of a node, from its counters to its correction. */
import {
  always,
  and,
  countDown,
  equal,
  forEachPort,
  lookup,
  not,
  note,
  or,
  outside,
  parameter,
  phase,
  set,
  strategyIs,
  when,
} from '../language/build.js';
import type { Block, Bool } from '../language/syntax.js';
import { sumTerms } from './actions.js';
import { steer } from './actuator.js';
import { addToError, advanceLaw, applyLaw, average } from './law.js';
import { absorbs } from './midpoints.js';
import { pollPort } from './ports.js';
import { pull } from './pull.js';
import { followSchedule } from './schedule.js';
import { agreeOnTime, stamped } from './stamps.js';
import { node, nodeChart, portChart } from './variables.js';

const waitOver: Bool = equal(node.waitLeftPolls, 0);
const windowOver: Bool = equal(node.windowLeftPolls, 0);
const still: Bool = and(windowOver, not(node.restless));
const proportional: Bool = strategyIs('proportional');

/** The paper's reframe ends away from its latch after a skew, and going back would be a step. */
const mayGiveUp: Bool = or(nodeChart.is('locks'), not(equal(parameter('serviceStage'), 0)));

const readPorts: Block = [
  ...[node.sumMovedFrames, node.sumPulledFine].map((sum) => set(sum, 0)),
  ...[
    node.anyFollowed,
    node.anyCarrying,
    node.anyLeft,
    node.anyMissing,
    node.anyAdrift,
    node.anyPulling,
    node.spoiled,
  ].map((flag) => set(flag, false)),
  when(stamped, [set(node.sumLeadFrames, 0), set(node.anyMisplaced, false)]),
  forEachPort([phase('pollPort', 'Polls one port.', pollPort)]),
];

const sumMoves: Block = [
  ...pull,
  when(proportional, sumTerms, [
    note('Only moves are summed, so a link that joins or leaves cannot step the correction.'),
    ...addToError(node.sumMovedFrames),
  ]),
];

const decide: Block = [
  set(node.wasCentring, nodeChart.is('centres')),
  set(node.wasConfirming, nodeChart.is('confirms')),
  ...nodeChart.decide([
    [
      'INPUTS_LOST',
      and(not(proportional), not(node.anyFollowed), or(waitOver, not(nodeChart.is('dwells')))),
    ],
    ['INPUT_ADRIFT', node.anyAdrift],
    ['INPUT_PASSED', node.anyCarrying],
    ['ZEROS_SPOILED', and(strategyIs('reframe'), not(absorbs), node.spoiled, mayGiveUp)],
    ['OVERDUE', outside(node.errorFrames, lookup('stageErrorFrames', node.stage))],
    ['INTEGRATED', and(strategyIs('pi'), waitOver)],
    ['ABSORB', and(absorbs, waitOver)],
    ['WAIT_OVER', and(waitOver, not(and(proportional, nodeChart.is('dwells'))))],
    ['LINK_MISSING', node.anyMissing],
    ['LINKS_BACK', not(node.anyMissing)],
    ['AGREED', and(stamped, still)],
    ['STILL_BUT_SHORT', and(still, node.anyMissing)],
    ['STILL', still],
    ['TIMED_OUT', waitOver],
    ['MOVED', windowOver],
  ]),
  when(and(node.wasConfirming, nodeChart.is('serves')), [
    forEachPort(portChart.decide([['CONFIRMED', always]])),
  ]),
  when(and(node.anyCarrying, not(nodeChart.is('serves'))), [
    forEachPort(portChart.decide([['NODE_FAULTED', always]])),
  ]),
  when(and(node.anyAdrift, nodeChart.is('coasts')), [
    forEachPort(
      portChart.decide([
        ['REFRAME_GIVEN_UP', node.wasCentring],
        ['NODE_GAVE_UP', always],
      ]),
    ),
  ]),
];

export const poll: Block = [
  countDown(node.waitLeftPolls),
  countDown(node.windowLeftPolls),
  ...nodeChart.decide([
    ['RESUMED', and(node.resumed, not(proportional))],
    ['POWERED', always],
  ]),
  ...readPorts,
  ...sumMoves,
  phase('decideNode', "Sends the node's chart its event, and tells the ports.", decide),
  when(stamped, [phase('agreeOnTime', "Moves the node's time towards its senders'.", agreeOnTime)]),
  ...followSchedule,
  phase('applyLaw', 'Works out the correction that the law asks for.', applyLaw),
  phase('advanceLaw', 'Works out what the law keeps for the next poll.', advanceLaw),
  phase('steer', 'Makes as much of the correction as the actuator can.', steer),
  ...average,
];
