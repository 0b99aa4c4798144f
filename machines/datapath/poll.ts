/** One poll of a node, from its counters to its correction. */
import {
  add,
  always,
  and,
  clamp,
  countDown,
  equal,
  forEachPort,
  not,
  note,
  set,
  strategyIs,
  when,
} from '../language/build.js';
import type { Block, Bool } from '../language/syntax.js';
import { MAX_SUM_FRAMES } from '../parameters.js';
import { sumTerms } from './actions.js';
import { average, correct } from './law.js';
import { pollPort } from './ports.js';
import { checkCentring, nudge } from './tracking.js';
import { node, nodeChart, portChart } from './variables.js';

const waitOver: Bool = equal(node.waitLeftPolls, 0);
const windowOver: Bool = equal(node.windowLeftPolls, 0);
const still: Bool = and(windowOver, not(node.restless));

const readPorts: Block = [
  set(node.sumMovedFrames, 0),
  set(node.anyFollowed, false),
  set(node.anyCarrying, false),
  set(node.anyMissing, false),
  set(node.anyAdrift, false),
  forEachPort(pollPort),
  when(strategyIs('proportional'), sumTerms, [
    note('Only moves are summed, so a link that joins or leaves cannot step the correction.'),
    set(node.errorFrames, clamp(add(node.errorFrames, node.sumMovedFrames), MAX_SUM_FRAMES)),
  ]),
];

const decide: Block = [
  set(node.wasConfirming, nodeChart.is('confirms')),
  ...nodeChart.decide({
    INPUTS_LOST: and(not(strategyIs('proportional')), not(node.anyFollowed)),
    INPUT_PASSED: node.anyCarrying,
    INPUT_ADRIFT: node.anyAdrift,
    OFF_CENTRE: node.offCentre,
    LINK_MISSING: node.anyMissing,
    LINKS_BACK: not(node.anyMissing),
    INTEGRATED: and(strategyIs('pi'), waitOver),
    WAIT_OVER: and(waitOver, not(and(strategyIs('proportional'), nodeChart.is('dwells')))),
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
];

export const poll: Block = [
  countDown(node.waitLeftPolls),
  countDown(node.windowLeftPolls),
  ...nodeChart.decide({ POWERED: always }),
  ...readPorts,
  ...checkCentring,
  ...decide,
  ...nudge,
  ...correct,
  ...average,
];
