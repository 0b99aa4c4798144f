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
  select,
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

/** The jitter in the latest reading. */
export const noiseFrames: Int = select(
  hasNoMean,
  0,
  clamp(shiftRight(add(port.noiseFine, FINE / 2), FINE_SHIFT), parameter('jitterFrames')),
);

export const fromAnchor: Int = difference(port.counter, port.anchor);

/** β − β_off, as it was read. */
export const fromMidpoint: Int = difference(port.counter, port.midpoint);

/** The same, without the jitter. */
export const offsetFrames: Int = difference(fromMidpoint, noiseFrames);

/** The move since the last poll, without the jitter. */
export const meanMovedFrames: Int = add(
  port.movedFrames,
  subtract(port.lastNoiseFrames, noiseFrames),
);

/** mean += (counter − mean) / 2^trendShift, kept as counter − mean so that it never wraps. */
const smooth: Block = [
  set(
    port.surpriseFine,
    add(port.noiseFine, multiply(clamp(port.movedFrames, parameter('jumpFrames')), FINE)),
  ),
  set(
    port.noiseFine,
    clamp(
      subtract(port.surpriseFine, shiftRight(port.surpriseFine, parameter('trendShift'))),
      parameter('slipFine'),
    ),
  ),
];

const judgeByMean: Block = [
  ...smooth,
  set(port.sudden, or(port.jumped, outside(port.surpriseFine, parameter('slipFine')))),
];

const judgeByLastReading: Block = [
  set(port.sudden, outside(port.movedFrames, slipFrames)),
  when(not(hasNoMean), [
    note('A short calm may follow a sudden move, so the mean starts afresh from there.'),
    when(port.sudden, [set(port.noiseFine, 0)], smooth),
  ]),
];

export const measure: Block = [
  set(port.movedFrames, difference(port.counter, port.previous)),
  set(port.jumped, outside(port.movedFrames, parameter('jumpFrames'))),
  set(port.lastNoiseFrames, noiseFrames),
  when(meanLags, judgeByLastReading, judgeByMean),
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
