/** A link's band, within which reframing leaves it alone, and how that band moves. */
import {
  add,
  and,
  clamp,
  less,
  max,
  multiply,
  negate,
  not,
  note,
  or,
  parameter,
  select,
  set,
  shiftRight,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { STRIDE_SHIFT } from '../parameters.js';
import { offsetFrames } from './readings.js';
import { heldLow, noteSymptoms, pushedDown, unlikeDrift, walks } from './symptoms.js';
import { node, port, portChart } from './variables.js';

/** The nearest point of its band. */
const edgeFrames: Int = select(
  portChart.is('carries'),
  add(
    port.setpointFrames,
    clamp(subtract(port.restFrames, port.setpointFrames), parameter('serviceBandFrames')),
  ),
  clamp(port.restFrames, parameter('deadbandFrames')),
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
  ...noteSymptoms,
];

/** The lower end of the setpoint's next step. */
const stepFromFrames: Int = subtract(port.setpointFrames, select(pushedDown, 1, 0));

/** How far out the inner end of that step is. */
const outFrames: Int = max(stepFromFrames, subtract(-1, stepFromFrames));

/**
 * A step back costs what the step out did, or each drift that came and went would shift the frequency.
 * In the slack, neither costs anything.
 */
const resistanceFrames: Int = multiply(
  parameter('yieldFrames'),
  select(less(outFrames, parameter('firmFrames')), outFrames, 0),
);

/**
 * The slack is for bands that disagree. Were a drift to use it up, one end of a cable that a rejoin
 * had left off centre would reach its guard band before the other end began to follow.
 * A link that slips takes it early, or links that resist would have to make up for its frames.
 */
const limitFrames: Int = select(
  or(port.hasSlack, heldLow),
  parameter('setpointLimitFrames'),
  parameter('firmFrames'),
);

/** The setpoint at which its band would just take the link in. */
export const wantedFrames: Int = add(port.setpointFrames, port.excessFrames);

/**
 * Giving way to a link that no band could take in would only use up its room. This bounds the setpoint,
 * but only the way that it is pushed, so one that is out in its slack can always come back.
 */
const inReach: Bool = not(
  less(limitFrames, select(pushedDown, negate(wantedFrames), wantedFrames)),
);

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
  set(port.pushedFrames, add(port.pushedFrames, port.excessFrames)),
  when(walks, [set(port.hasSlack, true)]),
  set(port.pushedFrames, clamp(port.pushedFrames, parameter('memoryFrames'))),
  when(and(inReach, yields), [
    set(port.pushedFrames, 0),
    set(port.setpointFrames, add(port.setpointFrames, strideFrames)),
  ]),
];
