/** With stamps: where a link must stand in its buffer, and how nodes agree on the time. */
import {
  add,
  and,
  clamp,
  equal,
  less,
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
  shiftRight,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { fromMidpoint } from './readings.js';
import { node, nodeChart, port } from './variables.js';

/** Whatever hangs on this is left out of a build without stamps. */
export const stamped: Bool = equal(parameter('stamped'), 1);

const farOff: Bool = outside(port.lead, parameter('placeFrames'));

/** At its planned latency, the link would lie too near an end of its buffer. */
export const misplaced: Bool = and(stamped, port.hasStamp, farOff);

/** It may start to carry, as far as stamps have a say. */
export const placed: Bool = or(not(stamped), and(port.hasStamp, not(farOff)));
export const unplaced: Bool = and(stamped, or(not(port.hasStamp), farOff));

/** The midpoint is at zero lead, unless a frame has slipped or the sender has changed its time. */
export const stampDisagrees: Bool = and(
  stamped,
  not(and(port.hasStamp, equal(port.lead, fromMidpoint))),
);

/** Within the band a lead may be jitter or an error in the flight, and the times would creep. */
export const addLead: Block = [
  when(port.hasStamp, [
    set(
      node.sumLeadFrames,
      add(
        node.sumLeadFrames,
        subtract(
          clamp(port.lead, parameter('leadLimitFrames')),
          clamp(port.lead, parameter('leadBandFrames')),
        ),
      ),
    ),
  ]),
];

const QUARTER = 2 ** 30;
const down = (frames: Int): Int => subtract(subtract(frames, QUARTER), QUARTER);
const up = (frames: Int): Int => add(add(frames, QUARTER), QUARTER);

const { timeOffset, timeStepFrames } = node;

/** Adds with a wrap at 2^32, in steps of which none overflows. */
const moveTime: Block = [
  set(
    timeOffset,
    select(
      and(less(0, timeStepFrames), less(subtract(2 * QUARTER - 1, timeStepFrames), timeOffset)),
      add(down(timeOffset), down(timeStepFrames)),
      select(
        and(less(timeStepFrames, 0), less(timeOffset, down(subtract(0, timeStepFrames)))),
        add(up(timeOffset), up(timeStepFrames)),
        add(timeOffset, timeStepFrames),
      ),
    ),
  ),
];

const share = (frames: Int): Int => shiftRight(frames, parameter('timeShift'));

/** The paper's proportional law, on an actuator that has no slew limit. */
export const agreeOnTime: Block = [
  when(nodeChart.is('agrees'), [
    note('Round away from zero, so that the last frame is made up too.'),
    set(
      timeStepFrames,
      select(
        less(node.sumLeadFrames, 0),
        share(node.sumLeadFrames),
        negate(share(negate(node.sumLeadFrames))),
      ),
    ),
    when(and(nodeChart.is('recovers'), equal(node.waitLeftPolls, 0), node.anyMisplaced), [
      note('Times that wind once round a cycle never meet. A jump gives them a fresh start.'),
      note("The correction's low bits differ from node to node, so they serve as dice."),
      set(timeStepFrames, multiply(lowBits(node.correctionPpt, 16), 2 ** 15)),
      set(node.waitLeftPolls, parameter('agreePolls')),
    ]),
    ...moveTime,
  ]),
];
