/** The control law, and the arithmetic that turns it into a correction. */
import {
  add,
  and,
  atMost,
  clamp,
  difference,
  divide,
  equal,
  lowBits,
  multiply,
  note,
  parameter,
  set,
  shiftRight,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Int, Variable } from '../language/syntax.js';
import { MAX_SUM_FRAMES } from '../parameters.js';
import { node, nodeChart, port } from './variables.js';

export const withinRange = (ppt: Int): Int => clamp(ppt, parameter('rangePpt'));

export const timesGain = (frames: Int): Int =>
  multiply(parameter('gainPpt'), clamp(frames, parameter('errorLimitFrames')));

/** β − β_off, for one port. */
export const termFrames: Int = clamp(difference(port.previous, port.setpoint), MAX_SUM_FRAMES);

const proportionalPpt: Int = timesGain(node.errorFrames);

/** c = k·Σ(β − β_off) + q */
export const controlLawPpt: Int = withinRange(add(node.offsetPpt, proportionalPpt));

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

const integrate: Block = addFraction(
  node.offsetPpt,
  node.integralRemainder,
  proportionalPpt,
  parameter('integralShift'),
);

const stepPpt = parameter('stepPpt');
const reachPpt = multiply(stepPpt, parameter('maxStepsPerPoll'));

const stepTowardsTarget: Block = [
  note('Round to whole steps, and carry the rounding error into the next poll.'),
  set(
    node.wantedPpt,
    clamp(
      subtract(withinRange(add(node.targetPpt, node.stepCarryPpt)), node.correctionPpt),
      add(reachPpt, shiftRight(subtract(stepPpt, 1), 1)),
    ),
  ),
  set(
    node.steps,
    subtract(
      divide(add(add(node.wantedPpt, reachPpt), shiftRight(stepPpt, 1)), stepPpt),
      parameter('maxStepsPerPoll'),
    ),
  ),
  set(node.stepCarryPpt, subtract(node.wantedPpt, multiply(node.steps, stepPpt))),
  set(node.correctionPpt, add(node.correctionPpt, multiply(node.steps, stepPpt))),
];

const forgetBacklog: Block = [
  note('A recovering node only matches frequencies, so it owes the links no frames.'),
  when(
    equal(stepPpt, 0),
    [set(node.offsetPpt, node.targetPpt)],
    [
      set(node.wantedPpt, subtract(node.targetPpt, node.correctionPpt)),
      set(node.offsetPpt, add(node.correctionPpt, clamp(node.wantedPpt, parameter('windupPpt')))),
    ],
  ),
  set(node.errorFrames, 0),
];

export const correct: Block = [
  set(node.targetPpt, controlLawPpt),
  when(equal(stepPpt, 0), [set(node.correctionPpt, node.targetPpt)], stepTowardsTarget),
  when(nodeChart.is('recovers'), forgetBacklog, [
    when(and(strategyIs('pi'), node.anyFollowed), integrate),
  ]),
];
