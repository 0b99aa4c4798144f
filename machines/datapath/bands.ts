/** A link's band, within which reframing leaves it alone, and how that band moves. */
import {
  add,
  and,
  clamp,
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
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { ALARM, STRIDE_SHIFT, SUSPICION_SHIFT, WHOLE_SHARE } from '../parameters.js';
import { offsetFrames } from './readings.js';
import { node, port, portChart } from './variables.js';

const serviceBandFrames = parameter('serviceBandFrames');
const reachFrames: Int = add(parameter('setpointLimitFrames'), serviceBandFrames);

const inServiceBand: Int = add(
  port.setpointFrames,
  clamp(subtract(port.restFrames, port.setpointFrames), serviceBandFrames),
);

/** The nearest point of its band. In service, no part of that lies beyond the reach. */
const edgeFrames: Int = select(
  portChart.is('carries'),
  clamp(inServiceBand, reachFrames),
  clamp(port.restFrames, parameter('deadbandFrames')),
);

/** Elsewhere a drift can keep a link below its band too, and to suspect that would bias the frequency. */
const seesSlips: Bool = less(parameter('driftShare'), WHOLE_SHARE);

/** A drift takes a link a little out of its band, now and then. A frame that has slipped keeps it below. */
const newSuspicion: Int = select(
  outside(port.excessFrames, parameter('alarmFrames')),
  ALARM,
  select(and(seesSlips, less(port.excessFrames, 0)), WHOLE_SHARE >> SUSPICION_SHIFT, 0),
);

/** Only what lies beyond the band counts. Within it, rounding would only walk the frequency. */
export const measureExcess: Block = [
  when(
    portChart.is('followed'),
    [
      set(port.restFrames, offsetFrames),
      set(
        port.excessFrames,
        clamp(subtract(port.restFrames, edgeFrames), parameter('errorLimitFrames')),
      ),
    ],
    [set(port.excessFrames, 0)],
  ),
  set(
    port.suspicion,
    add(subtract(port.suspicion, shiftRight(port.suspicion, SUSPICION_SHIFT)), newSuspicion),
  ),
];

const pushedDown: Bool = less(port.excessFrames, 0);

/** The lower end of the setpoint's next step. */
const stepFromFrames: Int = subtract(port.setpointFrames, select(pushedDown, 1, 0));

/** How far out the inner end of that step is. */
const outFrames: Int = max(stepFromFrames, subtract(-1, stepFromFrames));

/** A step back costs what the step out did, or each drift that came and went would shift the frequency. */
const resistanceFrames: Int = multiply(
  parameter('yieldFrames'),
  select(less(outFrames, parameter('firmFrames')), outFrames, 0),
);

const unlikeDrift: Bool = or(
  outside(port.excessFrames, min(parameter('deadbandFrames'), serviceBandFrames)),
  less(parameter('driftShare'), port.suspicion),
);

/** Giving way to a link that no band could take in would only use up its room. This bounds the setpoint. */
const inReach: Bool = not(outside(port.restFrames, reachFrames));

/** A frame at a time, the frequency would move by the square of what the setpoints disagree by. */
const strideFrames: Int = add(
  clamp(port.excessFrames, 1),
  shiftRight(add(port.excessFrames, 2 ** (STRIDE_SHIFT - 1)), STRIDE_SHIFT),
);

const yields: Bool = or(
  less(resistanceFrames, select(pushedDown, negate(port.pushedFrames), port.pushedFrames)),
  unlikeDrift,
  node.strained,
);

/**
 * To a node, a walk looks like a drift. So a setpoint gives way to what may be a drift, more
 * slowly the further out it is, and at once to what is too large or too lasting for one. Nor
 * does it resist while a link of its node has no room, since that link may be bearing its push.
 */
export const giveWay: Block = [
  note('Setpoints that disagree round a cycle can never all be met, and the frequency would walk.'),
  set(
    port.pushedFrames,
    clamp(add(port.pushedFrames, port.excessFrames), parameter('memoryFrames')),
  ),
  when(and(inReach, yields), [
    set(port.pushedFrames, 0),
    set(port.setpointFrames, add(port.setpointFrames, strideFrames)),
  ]),
];

/**
 * A link starts again from its midpoint, but its cable's other link is still as far out as a drift
 * had put them both. Were this one to give way all over again, that one would run out of room.
 */
export const keepPlace: Block = [
  when(outside(port.restFrames, serviceBandFrames), [
    note('Slips leave both ends of a cable low. If both held out, the frequency would walk.'),
    set(port.pushedFrames, select(less(port.restFrames, 0), 0, negate(parameter('memoryFrames')))),
  ]),
  note("A link that bears no load starts afresh, or each rejoin's rounding would add up."),
  set(
    port.setpointFrames,
    select(
      less(port.pushedFrames, negate(parameter('yieldFrames'))),
      clamp(subtract(port.setpointFrames, port.restFrames), serviceBandFrames),
      0,
    ),
  ),
  set(port.restFrames, 0),
];

/** Links that start together would keep places from different times, which need not agree. */
export const forgetPlace: Block = [set(port.pushedFrames, 0), set(port.restFrames, 0)];
