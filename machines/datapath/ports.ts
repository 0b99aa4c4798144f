/** What one poll does for each port. */
import {
  add,
  and,
  atMost,
  countDown,
  difference,
  equal,
  less,
  max,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { measure, remember } from './readings.js';
import { node, nodeChart, port, portChart } from './variables.js';

const calmFrames = parameter('calmFrames');
const fromAnchor: Int = difference(port.counter, port.anchor);
const alive: Bool = and(port.linkUp, not(port.jumped));

const calmPolls: Int = select(
  portChart.is('hurries'),
  parameter('rejoinPolls'),
  parameter('calmPolls'),
);

const runTrial: Block = [
  countDown(port.patienceLeftPolls),
  when(
    outside(fromAnchor, select(portChart.is('hurries'), parameter('rejoinFrames'), calmFrames)),
    [
      set(port.strayed, atMost(port.trialLeftPolls, calmPolls)),
      set(port.anchor, port.counter),
      set(port.trialLeftPolls, max(port.trialLeftPolls, calmPolls)),
    ],
  ),
];

/** Other nodes may be following a good frequency, so a node that has one only lets links pull it. */
const nodeIsLost: Bool = or(
  nodeChart.is('recovers'),
  and(nodeChart.is('coasts'), not(node.trusted)),
);

const trialOver: Bool = equal(port.trialLeftPolls, 0);

const decide: Block = portChart.decide({
  LINK_DOWN: not(port.linkUp),
  // One jump may be missed polls. A dead link jumps at every poll.
  STALLED: and(port.jumped, port.suspect),
  BUFFER_ERROR: port.bufferError,
  SLIPPED: port.sudden,
  NEAR_END: outside(difference(port.counter, port.midpoint), parameter('guardFrames')),
  JOINED: and(alive, nodeChart.is('takesLinks')),
  RESUMED: and(alive, node.resumed, less(0, node.waitLeftPolls)),
  GLITCHED: and(alive, less(0, port.trialLeftPolls)),
  RETURNED: alive,
  PASSED: and(alive, trialOver, nodeChart.is('tracks')),
  NEEDED: and(alive, or(trialOver, port.strayed), nodeIsLost),
  STRAYED: and(alive, port.strayed, nodeChart.is('tracks')),
  EXHAUSTED: and(alive, equal(port.patienceLeftPolls, 0)),
});

const stillnessFrames: Int = select(
  nodeChart.is('recovers'),
  calmFrames,
  parameter('marginFrames'),
);

const count: Block = [
  set(node.anyAdrift, true),
  when(port.jumped, [
    note('A jump never reaches the sum: the midpoint jumps with it.'),
    set(port.midpoint, difference(port.counter, difference(port.previous, port.midpoint))),
  ]),
  when(or(port.suspect, not(or(port.wasFollowed, nodeChart.is('awaitsLinks')))), [
    set(node.spoiled, true),
  ]),
  when(and(nodeChart.is('watches'), or(port.strayed, outside(fromAnchor, stillnessFrames))), [
    set(node.restless, true),
  ]),
];

const follow: Block = [
  set(node.anyFollowed, true),
  when(not(port.jumped), [set(node.sumMovedFrames, add(node.sumMovedFrames, port.movedFrames))]),
  when(portChart.is('carries'), [set(node.anyCarrying, true)], count),
];

const standAside: Block = [
  when(port.seen, [set(node.anyMissing, true)]),
  when(port.wasFollowed, [
    note("The link's last term stays in the sum, but not its jitter."),
    set(node.sumMovedFrames, subtract(node.sumMovedFrames, port.lastNoiseFrames)),
  ]),
  when(portChart.is('pulls'), [
    set(node.anyPulling, true),
    note('The first reading after a restart is no move.'),
    when(and(port.wasOnTrial, not(port.jumped)), [
      set(node.sumPulledFrames, add(node.sumPulledFrames, port.movedFrames)),
    ]),
  ]),
];

export const pollPort: Block = [
  ...measure,
  set(port.strayed, false),
  set(port.wasFollowed, portChart.is('followed')),
  set(port.wasOnTrial, portChart.is('onTrial')),
  when(not(portChart.is('followed')), [
    countDown(port.trialLeftPolls),
    when(port.wasOnTrial, runTrial),
  ]),
  ...decide,
  when(portChart.is('followed'), follow, standAside),
  ...remember,
];
