/** The small changes to the offset that a node makes once it has booted. */
import {
  add,
  and,
  clamp,
  countDown,
  difference,
  equal,
  forEachPort,
  lowBits,
  multiply,
  negate,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { termFrames, timesGain, withinRange } from './law.js';
import { node, nodeChart, port, portChart } from './variables.js';

/**
 * The boot's setpoints give way once in 2^6 reframes: too seldom to hide a passing drift. One that
 * was taken later, perhaps while other links were off centre, gives way every time.
 */
const YIELD_SHIFT = 6;

/** A slow link pulls only now and then, but at least once in this many periods, or it is calm. */
const NUDGING_PERIODS = 10;

const due: Bool = and(nodeChart.is('tracks'), equal(node.windowLeftPolls, 0));

/** A node that nudges leaves reframing to its neighbours for longer, or it would undo the nudge. */
const deadbandFrames: Int = select(
  and(equal(node.pullFrames, 0), equal(node.nudgingLeftPeriods, 0)),
  parameter('deadbandFrames'),
  parameter('nudgeBandFrames'),
);

/** How far a link is beyond the deadband. Within it, rounding would only walk the frequency. */
export const excessFrames: Int = subtract(termFrames, clamp(termFrames, deadbandFrames));

export const startTracking: Block = [
  set(node.windowLeftPolls, parameter('reframePolls')),
  set(node.pullFrames, 0),
];

export const checkCentring: Block = [
  set(node.offCentre, false),
  when(and(strategyIs('reframe'), due), [
    forEachPort([
      when(and(portChart.is('carries'), not(equal(excessFrames, 0))), [set(node.offCentre, true)]),
    ]),
  ]),
];

export const yieldedSetpoint: Int = difference(port.setpoint, negate(clamp(excessFrames, 1)));

const giveWay: Block = [
  note('Setpoints that disagree round a cycle can never all be met, and the frequency would walk.'),
  when(not(outside(difference(yieldedSetpoint, port.midpoint), parameter('toleranceFrames'))), [
    set(port.setpoint, yieldedSetpoint),
  ]),
];

export const reframeAgain: Block = [
  set(
    node.reframesSinceYield,
    lowBits(add(lowBits(node.reframesSinceYield, YIELD_SHIFT), 1), YIELD_SHIFT),
  ),
  forEachPort([
    when(portChart.is('carries'), [
      set(node.offsetPpt, withinRange(add(node.offsetPpt, timesGain(excessFrames)))),
      when(or(port.rejoined, equal(node.reframesSinceYield, 0)), giveWay),
    ]),
  ]),
];

const nudgePpt: Int = multiply(
  parameter('nudgeGainPpt'),
  clamp(node.pullFrames, parameter('nudgeLimitFrames')),
);

export const nudge: Block = [
  when(due, [
    note('Draw two islands together, no faster than the drift that the network can follow.'),
    set(node.offsetPpt, withinRange(add(node.offsetPpt, nudgePpt))),
    countDown(node.nudgingLeftPeriods),
    when(not(equal(node.pullFrames, 0)), [set(node.nudgingLeftPeriods, NUDGING_PERIODS)]),
    ...startTracking,
  ]),
];
