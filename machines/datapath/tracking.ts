/** The small changes to the offset that a node makes once it has reframed. */
import {
  add,
  and,
  clamp,
  equal,
  forEachPort,
  less,
  max,
  min,
  multiply,
  negate,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  shiftRight,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { STRIDE_SHIFT, WHOLE_SHARE } from '../parameters.js';
import { foldError, withinRange } from './law.js';
import { offsetFrames } from './readings.js';
import { node, nodeChart, port, portChart } from './variables.js';

/** Oscillators have drifted since the latch, so the reframe ends by taking that in. */
const trims: Bool = and(nodeChart.is('centres'), less(node.waitLeftPolls, parameter('trimPolls')));

const periodOver: Bool = and(equal(node.windowLeftPolls, 0), or(nodeChart.is('tracks'), trims));

const fromSetpoint: Int = subtract(offsetFrames, port.setpointFrames);

const bandFrames: Int = select(
  portChart.is('carries'),
  parameter('serviceBandFrames'),
  parameter('deadbandFrames'),
);

/** How far a link is beyond its band. Within it, rounding would only walk the frequency. */
const excessFrames: Int = subtract(fromSetpoint, clamp(fromSetpoint, bandFrames));

const takeIn = (frames: Int): Block => [
  set(node.offsetPpt, withinRange(add(node.offsetPpt, multiply(parameter('gainPpt'), frames)))),
];

export const startPeriod: Block = [set(node.windowLeftPolls, parameter('reframePolls'))];

/** A mean over about eight periods. */
const nextLowShare: Int = add(
  subtract(port.lowShare, shiftRight(port.lowShare, 3)),
  select(less(port.excessFrames, 0), WHOLE_SHARE / 8, 0),
);

export const checkCentring: Block = [
  set(node.offCentre, false),
  when(and(strategyIs('reframe'), periodOver), [
    set(node.strained, false),
    forEachPort([
      set(
        port.excessFrames,
        select(portChart.is('followed'), clamp(excessFrames, parameter('errorLimitFrames')), 0),
      ),
      set(port.lowShare, nextLowShare),
      when(not(equal(port.excessFrames, 0)), [set(node.offCentre, true)]),
      when(outside(add(port.setpointFrames, port.excessFrames), parameter('strainFrames')), [
        set(node.strained, true),
      ]),
    ]),
  ]),
];

/** How far the setpoint already is from the midpoint, the way that it is being pushed. */
const outFrames: Int = max(
  0,
  select(less(port.excessFrames, 0), negate(port.setpointFrames), port.setpointFrames),
);

const resistanceFrames: Int = multiply(
  parameter('yieldFrames'),
  select(less(outFrames, parameter('firmFrames')), outFrames, 0),
);

/** A drift takes a link out of its band now and then. A frame that has slipped keeps it below. */
const unlikeDrift: Bool = or(
  outside(port.excessFrames, min(parameter('deadbandFrames'), parameter('serviceBandFrames'))),
  and(less(port.excessFrames, 0), less(parameter('driftShare'), port.lowShare)),
);

/** Giving way to a link that no band could take in would only use up its room. */
const inReach: Bool = not(
  outside(offsetFrames, add(parameter('setpointLimitFrames'), parameter('serviceBandFrames'))),
);

/** A frame at a time, the frequency would move by the square of what the setpoints disagree by. */
const strideFrames: Int = add(
  clamp(port.excessFrames, 1),
  shiftRight(add(port.excessFrames, 2 ** (STRIDE_SHIFT - 1)), STRIDE_SHIFT),
);

/**
 * To a node, a walk looks like a drift. So a setpoint gives way to what may be a drift, more
 * slowly the further out it is, and at once to what is too large or too lasting for one. Nor
 * does it resist while a link of its node has no room, since that link may be bearing its push.
 */
const giveWay: Block = [
  note('Setpoints that disagree round a cycle can never all be met, and the frequency would walk.'),
  set(port.pushedFrames, add(port.pushedFrames, port.excessFrames)),
  when(or(outside(port.pushedFrames, resistanceFrames), unlikeDrift, node.strained), [
    set(port.pushedFrames, 0),
    set(
      port.setpointFrames,
      clamp(add(port.setpointFrames, strideFrames), parameter('setpointLimitFrames')),
    ),
  ]),
];

export const reframeAgain: Block = [
  forEachPort([
    ...takeIn(port.excessFrames),
    when(and(portChart.is('carries'), not(equal(port.excessFrames, 0)), inReach), giveWay),
  ]),
];

/** The pulling links act as one link on a clutch, which slips at `pullLimitFrames`. */
export const pull: Block = [
  when(
    and(node.anyPulling, nodeChart.is('tracks'), not(node.strained)),
    [
      set(
        node.sumPulledFrames,
        clamp(add(node.pullFrames, node.sumPulledFrames), parameter('pullLimitFrames')),
      ),
      set(
        node.sumMovedFrames,
        add(node.sumMovedFrames, subtract(node.sumPulledFrames, node.pullFrames)),
      ),
      set(node.pullFrames, node.sumPulledFrames),
    ],
    [set(node.pullFrames, 0)],
  ),
];

export const closePeriod: Block = [
  when(periodOver, [
    when(nodeChart.is('tracks'), [
      note('Links that leave the sum leave their terms in it, which would pile up.'),
      ...foldError,
      when(
        node.anyMerging,
        [
          note('A clutch that stayed loaded once the clocks had met would walk the frequency.'),
          set(node.pullFrames, 0),
        ],
        [
          note('Two restarted ends of a cable would take in their rounding, and walk too.'),
          when(node.anyOffBand, takeIn(node.pullFrames)),
        ],
      ),
    ]),
    ...startPeriod,
  ]),
];
