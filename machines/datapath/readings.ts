/** What a port makes of its counter: how far it moved, and how much of that is jitter. */
import {
  add,
  clamp,
  difference,
  equal,
  multiply,
  not,
  note,
  or,
  outside,
  parameter,
  set,
  shiftRight,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { FINE_SHIFT } from '../parameters.js';
import { port } from './variables.js';

const FINE = 2 ** FINE_SHIFT;
const hasNoMean: Bool = equal(parameter('trendShift'), 0);
const meanLags: Bool = equal(parameter('smoothShift'), 0);
const slipFrames: Int = shiftRight(parameter('slipFine'), FINE_SHIFT);

export const inFine = (frames: Int): Int => multiply(frames, FINE);
export const nearestFrames = (fine: Int): Int => shiftRight(add(fine, FINE / 2), FINE_SHIFT);

export const fromAnchor: Int = difference(port.counter, port.anchor);

/** β − β_off, as it was read. */
export const fromMidpoint: Int = difference(port.counter, port.midpoint);

const surprise: Block = [
  set(
    port.surpriseFine,
    add(port.noiseFine, inFine(clamp(port.movedFrames, parameter('jumpFrames')))),
  ),
];

/** Rounded to the nearest: a bias in every mean would shift the common frequency. */
const shareFine: Int = shiftRight(
  add(shiftRight(port.surpriseFine, subtract(parameter('trendShift'), 1)), 1),
  1,
);

/** mean += (counter − mean) / 2^trendShift, kept as counter − mean so that it never wraps. */
const smooth: Block = [
  when(
    port.sudden,
    [note('The mean starts afresh after a sudden move.'), set(port.noiseFine, 0)],
    [set(port.noiseFine, clamp(subtract(port.surpriseFine, shareFine), parameter('slipFine')))],
  ),
];

export const measure: Block = [
  set(port.movedFrames, difference(port.counter, port.previous)),
  set(port.jumped, outside(port.movedFrames, parameter('jumpFrames'))),
  set(port.lastNoiseFine, port.noiseFine),
  when(
    meanLags,
    [
      set(port.sudden, outside(port.movedFrames, slipFrames)),
      when(not(hasNoMean), [...surprise, ...smooth]),
    ],
    [
      ...surprise,
      set(port.sudden, or(port.jumped, outside(port.surpriseFine, parameter('slipFine')))),
      ...smooth,
    ],
  ),
];

export const remember: Block = [
  when(
    port.linkUp,
    [set(port.suspect, port.jumped), set(port.previous, port.counter)],
    [
      note('The counter starts from zero when the link comes up.'),
      set(port.suspect, false),
      set(port.previous, 0),
      set(port.midpoint, 0),
    ],
  ),
];
