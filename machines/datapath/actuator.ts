/** From the correction that the law asks for to one that the actuator can make. */
import {
  add,
  clamp,
  divide,
  equal,
  multiply,
  not,
  note,
  parameter,
  set,
  shiftRight,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Int } from '../language/syntax.js';
import { node } from './variables.js';

export const withinRange = (ppt: Int): Int => clamp(ppt, parameter('rangePpt'));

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

export const steer: Block = [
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
