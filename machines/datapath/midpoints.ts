/** Where a link's buffer stands when it starts to carry, and the band that it starts with. */
import {
  add,
  and,
  clamp,
  difference,
  equal,
  max,
  multiply,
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
import { fromMidpoint, noiseFrames, offsetFrames } from './readings.js';
import { node, port } from './variables.js';

const toleranceFrames = parameter('toleranceFrames');
const serviceBandFrames = parameter('serviceBandFrames');

/** Were one end of a cable to absorb and the other not, they would disagree. */
export const absorbs: Bool = equal(parameter('absorbs'), 1);

const absorb = (keptFrames: Int): Block => [
  note("Absorb the remainder. This changes the link's logical latency."),
  note('What looks like jitter may be the lag of the mean, so no more than the tolerance is left.'),
  set(
    port.midpoint,
    difference(port.counter, clamp(add(noiseFrames, keptFrames), toleranceFrames)),
  ),
];

/**
 * A drift has put both links of a cable as far out as their bands. One that started again from its
 * midpoint would disagree with the other by all of that, so it starts a frame inside its band's far edge.
 */
const placeFrames: Int = add(
  port.setpointFrames,
  multiply(clamp(port.setpointFrames, 1), max(0, subtract(serviceBandFrames, 1))),
);

const within = (frames: Int): Int => clamp(port.restFrames, frames);

/**
 * What a link keeps of its offset in a boot. That tapers off beyond the tolerance, since the two ends
 * of a cable can lie either side of it, and would disagree by all that only one of them absorbed.
 */
const taperedFrames: Int = clamp(
  subtract(multiply(2, within(toleranceFrames)), within(multiply(2, toleranceFrames))),
  select(absorbs, 0, max(0, subtract(toleranceFrames, parameter('jitterFrames')))),
);

/**
 * After a fault, a link's offset still mirrors that of its cable's other link. But one that has been
 * past its guard band has stopped that link too, which may have rejoined since.
 */
const keptFrames: Int = select(
  port.ranOff,
  placeFrames,
  select(node.hasFaulted, port.restFrames, taperedFrames),
);

export const handOver: Block = [
  set(port.restFrames, offsetFrames),
  note('The mean lags a link that still moves, so the reading counts too.'),
  when(
    or(
      port.ranOff,
      absorbs,
      outside(port.restFrames, toleranceFrames),
      outside(fromMidpoint, toleranceFrames),
    ),
    [set(port.restFrames, clamp(keptFrames, toleranceFrames)), ...absorb(port.restFrames)],
  ),
  set(port.ranOff, false),
  note('A boot that left it out here may have been late, and pulled against links in service.'),
  set(
    port.hasSlack,
    and(
      not(node.hasFaulted),
      outside(port.restFrames, max(parameter('deadbandFrames'), shiftRight(toleranceFrames, 1))),
    ),
  ),
  note('The band takes in where the link is, so that all bands can be met at once.'),
  note('At its edge, jitter would push one way only.'),
  set(
    port.setpointFrames,
    select(outside(port.restFrames, serviceBandFrames), within(parameter('firmFrames')), 0),
  ),
  set(port.pushedFrames, 0),
];

export const forgetPlace: Block = [set(port.setpointFrames, 0), set(port.pushedFrames, 0)];

export const recentre: Block = [
  set(port.setpointFrames, clamp(port.setpointFrames, toleranceFrames)),
  ...absorb(placeFrames),
];
