/** What a link's excess, period after period, says of its cause: a drift, or bands that disagree. */
import {
  add,
  and,
  clamp,
  less,
  min,
  multiply,
  negate,
  or,
  outside,
  parameter,
  select,
  set,
  shiftRight,
  subtract,
} from '../language/build.js';
import type { Block, Bool, Int, Variable } from '../language/syntax.js';
import { ALARM, LOAD_FINE_SHIFT, LOAD_SHIFT, SUSPICION_SHIFT, WHOLE_SHARE } from '../parameters.js';
import { port } from './variables.js';

export const pushedDown: Bool = less(port.excessFrames, 0);

/** Elsewhere a drift can keep a link below its band too, and to suspect that would bias the frequency. */
const seesSlips: Bool = less(parameter('driftShare'), WHOLE_SHARE);

/** A drift takes a link a little out of its band, now and then. A frame that has slipped keeps it below. */
const newSuspicion: Int = select(
  outside(port.excessFrames, parameter('alarmFrames')),
  ALARM,
  select(and(seesSlips, pushedDown), WHOLE_SHARE >> SUSPICION_SHIFT, 0),
);

/** Twice a walk's load and two frames, so that a step is over before it has added up to one. */
const mostLoadFrames: Int = add(2, shiftRight(parameter('walkLoad'), LOAD_FINE_SHIFT - 1));

const newLoad: Int = multiply(
  clamp(port.excessFrames, mostLoadFrames),
  2 ** (LOAD_FINE_SHIFT - LOAD_SHIFT),
);

/** A sum that forgets one part in 2^shift each time. */
const leak = (sum: Variable<'int'>, shift: number, more: Int): Block => [
  set(sum, add(subtract(sum, shiftRight(sum, shift)), more)),
];

export const noteSymptoms: Block = [
  ...leak(port.suspicion, SUSPICION_SHIFT, newSuspicion),
  ...leak(port.load, LOAD_SHIFT, newLoad),
];

/** This is quick to tell, but a step or a fast drift can look the same. */
export const unlikeDrift: Bool = or(
  outside(port.excessFrames, min(parameter('deadbandFrames'), parameter('serviceBandFrames'))),
  less(parameter('driftShare'), port.suspicion),
);

/** It is below its band, and has been for some twenty periods in a row, or lately by a lot. */
export const heldLow: Bool = and(
  pushedDown,
  less(WHOLE_SHARE - (WHOLE_SHARE >> 4), port.suspicion),
);

/**
 * The link bears more than the plan's drift can put on it, or has taken in more than any drift goes.
 * Slips only take frames away, so a low link is believed at half the load.
 */
export const walks: Bool = or(
  less(parameter('walkLoad'), port.load),
  less(port.load, negate(shiftRight(parameter('walkLoad'), 1))),
  outside(port.pushedFrames, parameter('memoryFrames')),
);
