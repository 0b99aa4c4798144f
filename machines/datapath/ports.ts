/** What one poll does for each port. */
import {
  add,
  and,
  atMost,
  clamp,
  countDown,
  difference,
  equal,
  less,
  max,
  negate,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  strategyIs,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { MAX_SUM_FRAMES } from '../parameters.js';
import { node, nodeChart, port, portChart } from './variables.js';

const calmFrames = parameter('calmFrames');
const guardFrames = parameter('guardFrames');
const fromMidpoint: Int = difference(port.counter, port.midpoint);
const fromAnchor: Int = difference(port.counter, port.anchor);
const alive: Bool = and(port.linkUp, not(port.jumped));

const measure: Block = [
  set(port.movedFrames, difference(port.counter, port.previous)),
  set(port.jumped, outside(port.movedFrames, parameter('jumpFrames'))),
  note('A stall that began just before this poll shows only as a small drop.'),
  set(
    port.deferred,
    and(portChart.is('carries'), less(port.movedFrames, negate(calmFrames)), not(port.suspect)),
  ),
  when(and(portChart.is('followed'), not(portChart.is('carries')), alive), [
    set(node.anyAdrift, true),
  ]),
];

const runTrial: Block = [
  countDown(port.trialLeftPolls),
  when(outside(fromAnchor, calmFrames), [
    set(port.strayed, atMost(port.trialLeftPolls, parameter('calmPolls'))),
    when(and(port.strayed, alive, nodeChart.is('tracks')), [
      set(
        node.pullFrames,
        clamp(add(node.pullFrames, clamp(fromAnchor, parameter('jumpFrames'))), MAX_SUM_FRAMES),
      ),
    ]),
    set(port.anchor, port.counter),
    set(port.trialLeftPolls, max(port.trialLeftPolls, parameter('calmPolls'))),
  ]),
];

/** No data is at risk, and enough of the dwell is left to settle with one more link. */
const nodeTakesLinks: Bool = or(
  strategyIs('proportional'),
  nodeChart.is('awaitsLinks'),
  and(nodeChart.is('dwells'), less(parameter('joinPolls'), node.waitLeftPolls)),
);

/** Other nodes may be following a good frequency, so a node that has one only nudges it. */
const nodeIsLost: Bool = or(
  nodeChart.is('recovers'),
  and(nodeChart.is('coasts'), or(not(node.trusted), port.overran)),
);

const trialOver: Bool = and(equal(port.trialLeftPolls, 0), alive);

const decide: Block = portChart.decide({
  LINK_DOWN: not(port.linkUp),
  // One jump may be missed polls. A dead link jumps at every poll.
  STALLED: and(port.jumped, port.suspect),
  BUFFER_ERROR: port.bufferError,
  // Past the guard band now, or at this speed by the next poll.
  NEAR_END: or(
    port.jumped,
    outside(fromMidpoint, guardFrames),
    outside(add(fromMidpoint, port.movedFrames), guardFrames),
  ),
  JOINED: and(alive, nodeTakesLinks),
  RETURNED: alive,
  PASSED: and(trialOver, nodeChart.is('tracks')),
  NEEDED: and(or(trialOver, and(port.strayed, alive)), nodeIsLost),
});

const stillnessFrames: Int = select(
  nodeChart.is('recovers'),
  calmFrames,
  parameter('marginFrames'),
);

const follow: Block = [
  set(node.anyFollowed, true),
  when(
    port.jumped,
    [
      note('A jump never reaches the sum: the setpoint jumps with it.'),
      set(port.setpoint, difference(port.counter, difference(port.previous, port.setpoint))),
    ],
    [
      when(not(port.deferred), [
        set(node.sumMovedFrames, add(node.sumMovedFrames, port.movedFrames)),
      ]),
    ],
  ),
  when(portChart.is('carries'), [set(node.anyCarrying, true)]),
  when(and(nodeChart.is('watches'), or(port.strayed, outside(fromAnchor, stillnessFrames))), [
    set(node.restless, true),
  ]),
];

const remember: Block = [
  when(
    port.linkUp,
    [
      set(port.suspect, or(port.jumped, port.deferred)),
      when(or(port.jumped, not(port.deferred)), [set(port.previous, port.counter)]),
    ],
    [
      note('The counter starts from zero when the link comes up.'),
      set(port.suspect, false),
      set(port.previous, 0),
      set(port.midpoint, 0),
    ],
  ),
];

export const pollPort: Block = [
  ...measure,
  set(port.strayed, false),
  when(portChart.is('onTrial'), runTrial),
  ...decide,
  when(portChart.is('followed'), follow, [when(port.seen, [set(node.anyMissing, true)])]),
  ...remember,
];
