/** What one poll does for each port. */
import {
  add,
  and,
  difference,
  equal,
  less,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { leave } from './midpoints.js';
import { addPull } from './pull.js';
import { fromAnchor, fromMidpoint, measure, remember } from './readings.js';
import { addLead, placed, stampDisagrees, stamped, unplaced } from './stamps.js';
import { runTrial } from './trial.js';
import { node, nodeChart, port, portChart } from './variables.js';

const guardFrames = parameter('guardFrames');
const alive: Bool = and(port.linkUp, not(port.jumped));
const trialOver: Bool = equal(port.trialLeftPolls, 0);

/** Others may be following a node that has a good frequency, so links may only pull such a node. */
const nodeIsLost: Bool = or(
  nodeChart.is('recovers'),
  and(nodeChart.is('coasts'), not(node.trusted)),
);

const decide: Block = portChart.decide([
  ['LINK_DOWN', not(port.linkUp)],
  // One jump may be missed polls. A dead link jumps at every poll.
  ['STALLED', and(port.jumped, port.suspect)],
  ['STAMP_DISAGREES', stampDisagrees],
  ['BUFFER_ERROR', port.bufferError],
  ['SLIPPED', port.sudden],
  ['NEAR_END', outside(fromMidpoint, guardFrames)],
  ['JOINED', and(alive, nodeChart.is('takesLinks'))],
  ['RESUMED', and(alive, node.resumed, less(0, node.waitLeftPolls), nodeChart.is('tracks'))],
  ['GLITCHED', and(alive, not(trialOver))],
  ['RETURNED', alive],
  ['PASSED', and(alive, trialOver, not(port.sudden), placed, nodeChart.is('tracks'))],
  ['NEEDED', and(alive, or(trialOver, port.strayed), nodeIsLost)],
  ['STRAYED', and(alive, port.strayed, nodeChart.is('tracks'))],
  ['EXHAUSTED', and(alive, equal(port.patienceLeftPolls, 0))],
]);

const stillnessFrames: Int = select(
  nodeChart.is('recovers'),
  parameter('calmFrames'),
  parameter('marginFrames'),
);

const late: Bool = not(or(port.wasFollowed, nodeChart.is('awaitsLinks')));

/** The counter ran on before the controller started, or while it missed polls. */
const unwatched: Bool = and(
  nodeChart.is('locks'),
  outside(port.movedFrames, parameter('lockFrames')),
);

const count: Block = [
  set(node.anyAdrift, true),
  when(port.jumped, [
    note('A jump never reaches the sum: the midpoint jumps with it.'),
    set(port.midpoint, difference(port.counter, difference(port.previous, port.midpoint))),
  ]),
  when(or(port.suspect, late, unwatched), [set(node.spoiled, true)]),
  when(and(nodeChart.is('watches'), or(port.strayed, outside(fromAnchor, stillnessFrames))), [
    set(node.restless, true),
  ]),
  when(stamped, addLead),
  when(unplaced, [set(node.anyMisplaced, true), set(node.restless, true)]),
];

const follow: Block = [
  set(node.anyFollowed, true),
  when(not(or(port.jumped, port.wasOnTrial)), [
    set(node.sumMovedFrames, add(node.sumMovedFrames, port.movedFrames)),
  ]),
  when(portChart.is('carries'), [set(node.anyCarrying, true)], count),
];

const standAside: Block = [
  when(port.seen, [set(node.anyMissing, true)]),
  when(port.wasFollowed, [
    set(node.anyLeft, true),
    ...leave,
    note('The reframe would turn a large term that can no longer fall into frequency.'),
    when(and(nodeChart.is('centres'), outside(port.leftFrames, guardFrames)), [
      set(node.spoiled, true),
    ]),
  ]),
  ...addPull,
];

export const pollPort: Block = [
  ...measure,
  set(port.strayed, false),
  set(port.wasFollowed, portChart.is('followed')),
  set(port.wasOnTrial, portChart.is('onTrial')),
  when(not(portChart.is('followed')), runTrial),
  ...decide,
  when(portChart.is('followed'), follow, standAside),
  ...remember,
];
