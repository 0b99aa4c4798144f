/**
 * The control law. Here e is the running sum of what the followed links have moved.
 *
 *     u += a·k·e − ε·u
 *     c  = q + k·e + u
 *
 * Its gain is k for quick changes, and K = k·(1 + a/ε) for lasting ones. In the boot, u is 0.
 */
import {
  add,
  and,
  atMost,
  clamp,
  equal,
  less,
  lookup,
  lowBits,
  multiply,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  shiftRight,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int, Variable } from '../language/syntax.js';
import { FINE_SHIFT, LEAK_SHIFT, MAX_SUM_FRAMES } from '../parameters.js';
import { withinRange } from './actuator.js';
import { stamped } from './stamps.js';
import { node, nodeChart } from './variables.js';

/** factor·e. The limit on e keeps the product within 32 bits. */
const timesError = (factor: Int, limitFrames: Int): Int =>
  add(
    multiply(factor, clamp(node.errorFrames, limitFrames)),
    multiply(shiftRight(factor, FINE_SHIFT), node.errorFine),
  );

/** k·e */
export const proportionalPpt: Int = timesError(
  shiftRight(node.scaledGain, parameter('gainShift')),
  lookup('stageErrorFrames', node.stage),
);

const controlLawPpt: Int = withinRange(
  add(withinRange(add(node.offsetPpt, node.lastingPpt)), proportionalPpt),
);

/** Adds whole frames to e, with those that `errorFine` has gathered. */
export const addToError = (frames: Int | number): Block => [
  set(
    node.errorFrames,
    clamp(
      add(add(node.errorFrames, frames), shiftRight(node.errorFine, FINE_SHIFT)),
      MAX_SUM_FRAMES,
    ),
  ),
  set(node.errorFine, lowBits(node.errorFine, FINE_SHIFT)),
];

/** Starts the law afresh, with this as q. */
export const startFrom = (ppt: Int): Block => [
  set(node.offsetPpt, ppt),
  set(node.lastingPpt, 0),
  set(node.errorFrames, 0),
  set(node.errorFine, 0),
];

export const foldError: Block = [
  note('Everything moves into the offset, so the correction does not change.'),
  ...startFrom(controlLawPpt),
];

/** `total += value / 2^shift`, with no division and nothing lost to rounding. */
function addFraction(
  total: Variable<'int'>,
  remainder: Variable<'int'>,
  value: Int,
  shift: Int,
): Block {
  return [
    set(remainder, add(remainder, value)),
    set(total, withinRange(add(total, shiftRight(remainder, shift)))),
    set(remainder, lowBits(remainder, shift)),
  ];
}

/** One reading is off by up to a frame for each link. The mean of a window is not. */
export const average: Block = [
  when(
    and(nodeChart.is('watches'), atMost(node.windowLeftPolls, parameter('meanPolls'))),
    addFraction(node.meanPpt, node.meanRemainder, node.targetPpt, parameter('meanShift')),
  ),
];

/** The oscillators have drifted since the latch. A larger error than that comes from a fault. */
const trims: Bool = and(
  nodeChart.is('centres'),
  less(node.waitLeftPolls, parameter('trimPolls')),
  not(outside(node.errorFrames, parameter('errorLimitFrames'))),
);

/** An integrator would wind up while the actuator lags, and make the network ring. */
const keepsUp: Bool = or(
  equal(parameter('stepPpt'), 0),
  not(outside(subtract(node.targetPpt, node.correctionPpt), parameter('windupPpt'))),
);

const reframesOn: Bool = and(
  strategyIs('reframe'),
  or(nodeChart.is('tracks'), trims, and(stamped, nodeChart.is('keepsTime'))),
  or(node.anyFollowed, node.anyPulling),
  keepsUp,
);

/** u += a·k·e − ε·u */
const reframeOn: Block = addFraction(
  node.lastingPpt,
  node.integralRemainder,
  subtract(
    timesError(parameter('lastingRate'), parameter('lastingLimitFrames')),
    multiply(parameter('leakRate'), shiftRight(node.lastingPpt, LEAK_SHIFT)),
  ),
  parameter('lastingShift'),
);

const integrate: Block = addFraction(
  node.offsetPpt,
  node.integralRemainder,
  proportionalPpt,
  parameter('integralShift'),
);

/** The paper's lock keeps its backlog, unless the link that would have worked it off is gone. */
const lockForgets: Bool = or(
  not(equal(parameter('lockWindupPpt'), 0)),
  and(strategyIs('reframe'), not(equal(parameter('stepPpt'), 0)), node.anyLeft),
);

const onlyMatches: Bool = or(
  nodeChart.is('recovers'),
  and(lockForgets, nodeChart.is('locks'), not(and(stamped, nodeChart.is('keepsTime')))),
);

/** Δc = k·Σ moved, so a change of gain is no step. */
const matchFrequency: Block = [
  note('A node that only matches frequencies owes the links no frames, so it keeps no backlog.'),
  set(
    node.wantedPpt,
    select(nodeChart.is('recovers'), parameter('windupPpt'), parameter('lockWindupPpt')),
  ),
  set(
    node.targetPpt,
    add(node.correctionPpt, clamp(subtract(node.targetPpt, node.correctionPpt), node.wantedPpt)),
  ),
  ...startFrom(node.targetPpt),
];

export const applyLaw: Block = [set(node.targetPpt, controlLawPpt)];

/** What the law keeps for the next poll. */
export const advanceLaw: Block = [
  when(onlyMatches, matchFrequency, [
    when(reframesOn, reframeOn),
    when(and(strategyIs('pi'), node.anyFollowed), integrate),
  ]),
];
