/** The small changes to the offset that a node makes once it has reframed. */
import {
  add,
  and,
  clamp,
  equal,
  forEachPort,
  less,
  multiply,
  note,
  or,
  outside,
  parameter,
  set,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { foldError, withinRange } from './law.js';
import { offsetFrames } from './readings.js';
import { node, nodeChart, port, portChart } from './variables.js';

const periodOver: Bool = and(
  equal(node.windowLeftPolls, 0),
  or(nodeChart.is('tracks'), nodeChart.accepts('OFF_CENTRE')),
);

/** How far a link is beyond its band. Within it, rounding would only walk the frequency. */
export const excessFrames: Int = clamp(
  subtract(offsetFrames, clamp(offsetFrames, port.bandFrames)),
  parameter('errorLimitFrames'),
);

const takeIn = (frames: Int): Block => [
  set(node.offsetPpt, withinRange(add(node.offsetPpt, multiply(parameter('gainPpt'), frames)))),
];

export const startPeriod: Block = [set(node.windowLeftPolls, parameter('reframePolls'))];

export const checkCentring: Block = [
  set(node.offCentre, false),
  when(and(strategyIs('reframe'), periodOver), [
    forEachPort([
      when(and(portChart.is('followed'), outside(offsetFrames, port.bandFrames)), [
        set(node.offCentre, true),
      ]),
    ]),
  ]),
];

/** Something other than a slow drift holds the link out, and another may rejoin meanwhile. */
const beyondDrift: Bool = and(
  portChart.is('carries'),
  outside(excessFrames, parameter('serviceBandFrames')),
);

const widenBand: Block = [
  note('Bands that cannot all be met round a cycle would walk the frequency, so they give way.'),
  set(port.pushedFrames, add(port.pushedFrames, excessFrames)),
  when(or(outside(port.pushedFrames, parameter('widenFrames')), beyondDrift), [
    set(port.pushedFrames, 0),
    when(less(port.bandFrames, parameter('widestBandFrames')), [
      set(port.bandFrames, add(port.bandFrames, 1)),
    ]),
  ]),
];

export const reframeAgain: Block = [
  forEachPort([when(portChart.is('followed'), [...takeIn(excessFrames), ...widenBand])]),
];

/** The pulling links act as one link on a clutch, which slips at `pullLimitFrames`. */
export const pull: Block = [
  when(
    and(node.anyPulling, nodeChart.is('tracks')),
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
      ...takeIn(node.pullFrames),
    ]),
    ...startPeriod,
  ]),
];
