/** One poll of a node, from its counters to its correction. */
import {
  add,
  always,
  and,
  clamp,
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
import { MAX_SUM_FRAMES } from '../parameters.js';
import { sumTerms } from './actions.js';
import { average, correct } from './law.js';
import { absorbs } from './midpoints.js';
import { pollPort } from './ports.js';
import { followSchedule } from './schedule.js';
import { checkCentring, closePeriod, pull } from './tracking.js';
import { node, nodeChart, portChart } from './variables.js';

const waitOver: Bool = equal(node.waitLeftPolls, 0);
const windowOver: Bool = equal(node.windowLeftPolls, 0);
const still: Bool = and(windowOver, not(node.restless));
const proportional: Bool = strategyIs('proportional');

/** The paper's reframe ends away from its latch after a skew, and going back would be a step. */
const mayGiveUp: Bool = or(nodeChart.is('locks'), not(equal(parameter('serviceStage'), 0)));

const readPorts: Block = [
  ...[node.sumMovedFrames, node.sumPulledFrames].map((sum) => set(sum, 0)),
  ...[
    node.anyFollowed,
    node.anyCarrying,
    node.anyLeft,
    node.anyDropped,
    node.anyMissing,
    node.anyAdrift,
    node.anyPulling,
    node.anyMerging,
    node.anyOffBand,
    node.spoiled,
  ].map((flag) => set(flag, false)),
  forEachPort(pollPort),
  when(node.anyLeft, [set(node.waryPolls, parameter('calmPolls'))], [countDown(node.waryPolls)]),
  note('A brief reboot can pass for a glitch, and its reframe looks calm at the top of its swing.'),
  when(
    and(not(absorbs), node.anyDropped),
    [set(node.rebootLeftPolls, parameter('probationPolls'))],
    [countDown(node.rebootLeftPolls)],
  ),
  ...pull,
  when(proportional, sumTerms, [
    note('Only moves are summed, so a link that joins or leaves cannot step the correction.'),
    set(node.errorFrames, clamp(add(node.errorFrames, node.sumMovedFrames), MAX_SUM_FRAMES)),
  ]),
];

const decide: Block = [
  set(node.wasCentring, nodeChart.is('centres')),
  set(node.wasConfirming, nodeChart.is('confirms')),
  ...nodeChart.decide({
    INPUTS_LOST: and(
      not(proportional),
      not(node.anyFollowed),
      or(waitOver, not(nodeChart.is('dwells'))),
    ),
    INPUT_ADRIFT: node.anyAdrift,
    INPUT_PASSED: node.anyCarrying,
    ZEROS_SPOILED: and(strategyIs('reframe'), not(absorbs), node.spoiled, mayGiveUp),
    OVERDUE: outside(node.errorFrames, lookup('stageErrorFrames', node.stage)),

    INTEGRATED: and(strategyIs('pi'), waitOver),
    ABSORB: and(absorbs, waitOver),

    WAIT_OVER: and(waitOver, not(and(proportional, nodeChart.is('dwells')))),
    OFF_CENTRE: node.offCentre,
    LINK_MISSING: node.anyMissing,
    LINKS_BACK: not(node.anyMissing),
    STILL_BUT_SHORT: and(still, node.anyMissing),
    STILL: still,
    TIMED_OUT: waitOver,
    MOVED: windowOver,
  }),
  when(and(node.wasConfirming, nodeChart.is('serves')), [
    forEachPort(portChart.decide({ CONFIRMED: always })),
  ]),
  when(and(node.anyCarrying, not(nodeChart.is('serves'))), [
    forEachPort(portChart.decide({ NODE_FAULTED: always })),
  ]),
  when(and(node.anyAdrift, nodeChart.is('coasts')), [
    forEachPort(portChart.decide({ REFRAME_GIVEN_UP: node.wasCentring, NODE_GAVE_UP: always })),
  ]),
];

export const poll: Block = [
  countDown(node.waitLeftPolls),
  countDown(node.windowLeftPolls),
  ...nodeChart.decide({ RESUMED: and(node.resumed, not(proportional)), POWERED: always }),
  phase('readPorts', 'Polls each port, and sums what the links have moved.', readPorts),
  ...checkCentring,
  phase('decideNode', "Sends the node's chart its event, and tells the ports.", decide),
  ...closePeriod,
  ...followSchedule,
  phase('correct', 'Works out the correction.', correct),
  ...average,
];
