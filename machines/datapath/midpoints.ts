/** Where a link's buffer stands when it starts to carry, and what the sum makes of that. */
import {
  add,
  and,
  clamp,
  difference,
  equal,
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
import { fromMidpoint, inFine, nearestFrames } from './readings.js';
import { stamped } from './stamps.js';
import { node, port } from './variables.js';

export const absorbs: Bool = equal(parameter('absorbs'), 1);

const toleranceFrames = parameter('toleranceFrames');
const placeFrames = parameter('placeFrames');

/** What the counter reads above a midpoint that is taken now: at zero lead, or else at its mean. */
const freshFrames: Int = select(
  stamped,
  port.lead,
  clamp(nearestFrames(port.noiseFine), parameter('jitterFrames')),
);

export const handOver: Block = [
  when(or(absorbs, stamped, outside(difference(fromMidpoint, freshFrames), toleranceFrames)), [
    set(port.midpoint, difference(port.counter, freshFrames)),
  ]),
];

/** The link's term stays in the sum, less its jitter. */
export const leave: Block = [
  set(port.leftFrames, difference(port.previous, port.midpoint)),
  set(port.leftNoiseFine, port.lastNoiseFine),
  set(node.errorFine, subtract(node.errorFine, port.lastNoiseFine)),
];

/** Takes the link to have left from its midpoint just now, so that the sum does not notice. */
export const forgetPlace: Block = [
  set(port.leftFrames, freshFrames),
  set(port.leftNoiseFine, port.noiseFine),
];

/** Where the link's mean was when it left, to the nearest frame, plus this much jitter. */
const keptFrames = (noiseFine: Int | number): Int =>
  add(port.leftFrames, nearestFrames(subtract(noiseFine, port.leftNoiseFine)));

export const rejoin: Block = [
  when(and(not(stamped), outside(keptFrames(0), placeFrames)), [
    note('It was near its guard band, so it starts from its midpoint.'),
    ...forgetPlace,
  ]),
  set(
    port.midpoint,
    difference(
      port.counter,
      select(stamped, port.lead, clamp(keptFrames(port.noiseFine), parameter('guardFrames'))),
    ),
  ),
  note("The sum catches up with the link's offset, so that no rounding is left in it."),
  set(
    node.errorFine,
    add(add(node.errorFine, port.leftNoiseFine), inFine(subtract(fromMidpoint, port.leftFrames))),
  ),
];
