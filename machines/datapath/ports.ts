/** What one poll does for each port. */
import {
  add,
  and,
  atMost,
  difference,
  equal,
  less,
  negate,
  not,
  note,
  or,
  outside,
  parameter,
  phase,
  select,
  set,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import {
  fromAnchor,
  fromMidpoint,
  meanMovedFrames,
  measure,
  offsetFrames,
  remember,
} from './readings.js';
import { pulledLong, runTrial } from './trial.js';
import { node, nodeChart, port, portChart } from './variables.js';

const guardFrames = parameter('guardFrames');
const endFrames: Int = select(portChart.is('carries'), guardFrames, parameter('resumeFrames'));
const alive: Bool = and(port.linkUp, not(port.jumped));

const trialOver: Bool = equal(port.trialLeftPolls, 0);

/**
 * Other nodes may be following a good frequency, so a node that has one only lets links pull it.
 * One that has none may still be close, and a brief pull is quicker than locking afresh.
 */
const nodeIsLost: Bool = or(
  nodeChart.is('recovers'),
  and(nodeChart.is('coasts'), not(node.trusted), or(port.sudden, pulledLong)),
);

const decide: Block = portChart.decide({
  LINK_DOWN: not(port.linkUp),
  // One jump may be missed polls. A dead link jumps at every poll.
  STALLED: and(port.jumped, port.suspect),
  BUFFER_ERROR: port.bufferError,
  SLIPPED: port.sudden,
  // Slips only take frames away. Soon after another stop, though, it is the clocks that have parted.
  RAN_LOW: and(less(fromMidpoint, negate(guardFrames)), equal(node.waryPolls, 0)),
  NEAR_END: outside(fromMidpoint, endFrames),
  JOINED: and(alive, nodeChart.is('takesLinks')),
  RESUMED: and(alive, node.resumed, less(0, node.waitLeftPolls)),
  GLITCHED: and(alive, less(0, port.trialLeftPolls)),
  RETURNED: alive,
  PASSED: and(alive, trialOver, not(port.sudden), nodeChart.is('tracks')),
  NEEDED: and(alive, or(trialOver, port.strayed), nodeIsLost),
  STRAYED: and(alive, port.strayed, nodeChart.is('tracks')),
  EXHAUSTED: and(alive, equal(port.patienceLeftPolls, 0)),
});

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
  when(and(nodeChart.is('recovers'), outside(fromMidpoint, guardFrames)), [set(port.ranOff, true)]),
  when(or(port.suspect, late, unwatched), [set(node.spoiled, true)]),
  when(and(nodeChart.is('watches'), or(port.strayed, outside(fromAnchor, stillnessFrames))), [
    set(node.restless, true),
  ]),
];

const follow: Block = [
  set(node.anyFollowed, true),
  when(not(port.jumped), [set(node.sumMovedFrames, add(node.sumMovedFrames, port.movedFrames))]),
  when(portChart.is('carries'), [set(node.anyCarrying, true)], count),
];

const lastTermFrames: Int = difference(port.previous, port.midpoint);

/** A sender that is far off may have given up its boot. It then comes by itself, after a probation. */
const waitsForSender: Bool = and(
  port.movedFast,
  atMost(parameter('farPullPolls'), port.patienceLeftPolls),
);

const moveIsIgnored: Bool = or(
  port.jumped,
  waitsForSender,
  and(port.sudden, not(portChart.is('merges'))),
);

const standAside: Block = [
  when(port.seen, [set(node.anyMissing, true)]),
  when(port.wasFollowed, [
    set(node.anyLeft, true),
    when(not(port.linkUp), [set(node.anyDropped, true)]),
    note("The link's last term stays in the sum, but not its jitter."),
    set(node.sumMovedFrames, subtract(node.sumMovedFrames, port.lastNoiseFrames)),
    note('The reframe would turn a large term that can no longer fall into frequency.'),
    when(and(nodeChart.is('centres'), outside(lastTermFrames, guardFrames)), [
      set(node.spoiled, true),
    ]),
  ]),
  when(portChart.is('pulls'), [
    set(node.anyPulling, true),
    when(portChart.is('merges'), [
      set(node.anyMerging, true),
      note('To ignore only the sudden moves would keep the jitter that points the other way.'),
      when(port.sudden, [set(port.movedFast, true)]),
    ]),
    when(outside(offsetFrames, parameter('resumeBandFrames')), [set(node.anyOffBand, true)]),
    note('The first reading after a restart is no move, and nor is a slip.'),
    when(and(port.wasOnTrial, not(moveIsIgnored)), [
      note('Jitter would keep the clutch slipping, so that it could not pull.'),
      set(node.sumPulledFrames, add(node.sumPulledFrames, meanMovedFrames)),
    ]),
  ]),
];

export const pollPort: Block = [
  phase('measure', "Reads the port's counter.", measure),
  set(port.strayed, false),
  set(port.wasFollowed, portChart.is('followed')),
  set(port.wasOnTrial, portChart.is('onTrial')),
  when(not(portChart.is('followed')), runTrial),
  phase('decidePort', "Sends the port's chart its event.", decide),
  when(portChart.is('followed'), follow, standAside),
  ...remember,
];
