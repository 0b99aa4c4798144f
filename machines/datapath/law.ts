/** The control law, and the arithmetic that turns it into a correction. */
import {
  add,
  and,
  atMost,
  clamp,
  divide,
  equal,
  lookup,
  lowBits,
  multiply,
  not,
  note,
  or,
  parameter,
  select,
  set,
  shiftRight,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int, Variable } from '../language/syntax.js';
import { node, nodeChart } from './variables.js';

export const withinRange = (ppt: Int): Int => clamp(ppt, parameter('rangePpt'));

/** The error is clamped to what the stage expects, so the product fits 32 bits. */
export const proportionalPpt: Int = multiply(
  shiftRight(node.scaledGain, parameter('gainShift')),
  clamp(node.errorFrames, lookup('stageErrorFrames', node.stage)),
);

/** c = k·Σ(β − β_off) + q */
export const controlLawPpt: Int = withinRange(add(node.offsetPpt, proportionalPpt));

export const foldError: Block = [
  note('The error moves into the offset, so the correction does not change.'),
  set(node.offsetPpt, controlLawPpt),
  set(node.errorFrames, 0),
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

/** The paper's lock keeps its backlog, unless the link that would have worked it off is gone. */
const lockForgets: Bool = or(
  not(equal(parameter('lockWindupPpt'), 0)),
  and(strategyIs('reframe'), not(equal(stepPpt, 0)), node.anyLeft),
);

const onlyMatches: Bool = or(nodeChart.is('recovers'), and(lockForgets, nodeChart.is('locks')));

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
  set(node.offsetPpt, node.targetPpt),
  set(node.errorFrames, 0),
];

export const correct: Block = [
  set(node.targetPpt, controlLawPpt),
  when(onlyMatches, matchFrequency, [when(and(strategyIs('pi'), node.anyFollowed), integrate)]),
  when(equal(stepPpt, 0), [set(node.correctionPpt, node.targetPpt)], stepTowardsTarget),
];

/** A kept correction, as the nearest one that this controller could have made. */
export const adoptCorrection: Block = [
  set(node.correctionPpt, withinRange(node.keptPpt)),
  when(not(equal(stepPpt, 0)), [
    set(
      node.correctionPpt,
      subtract(
        multiply(
          divide(
            add(add(node.correctionPpt, parameter('rangePpt')), shiftRight(stepPpt, 1)),
            stepPpt,
          ),
          stepPpt,
        ),
        parameter('rangePpt'),
      ),
    ),
  ]),
];
