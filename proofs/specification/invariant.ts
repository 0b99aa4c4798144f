/** What is true between any two polls. Every other claim about a poll may assume it. */
import { MAX_SUM_FRAMES } from '../../machines/index.js';
import type { Subject } from '../model/state.js';
import { all, implies, TRUE, type Term } from '../smt/term.js';
import { atMost, between, equal, remainder, within } from '../smt/words.js';
import { allOf, goals, type Argument, type Goal } from '../step/argument.js';
import { explainPoll } from '../step/explain.js';
import type { Poll } from '../step/poll.js';
import type { Snapshot } from '../step/snapshot.js';

/** All of the invariant but the actuator's part. */
export function control({ parameters, tables }: Subject, node: Snapshot): Goal[] {
  const { rangePpt, meanShift, integralShift } = parameters;
  const { port } = node;
  return goals({
    'the node is in one of its states': between(0, node.state, tables.node.states.length - 1),
    'a port is in one of its states': between(0, port.state, tables.port.states.length - 1),
    'a port carries data only while its node serves': implies(
      port.is('carries'),
      node.is('serves'),
    ),
    'offsetPpt is within the range': within(node.offsetPpt, rangePpt),
    'meanPpt is within the range': within(node.meanPpt, rangePpt),
    'errorFrames is within the limit on sums': within(node.errorFrames, MAX_SUM_FRAMES),
    'pullFrames is within the limit on sums': within(node.pullFrames, MAX_SUM_FRAMES),
    'meanRemainder is a fraction': between(0, node.meanRemainder, 2 ** meanShift - 1),
    'integralRemainder is a fraction': between(0, node.integralRemainder, 2 ** integralShift - 1),
    'no timer is negative': all(atMost(0, node.waitLeftPolls), atMost(0, node.windowLeftPolls)),
  });
}

function actuatorBounds({ parameters }: Subject, node: Snapshot): Goal[] {
  const { correctionPpt, stepCarryPpt, steps } = node;
  return goals({
    'correctionPpt is within the range': within(correctionPpt, parameters.rangePpt),
    'steps is within the slew limit': within(steps, parameters.maxStepsPerPoll),
    'stepCarryPpt is at most half a step': within(stepCarryPpt, parameters.stepPpt >> 1),
  });
}

export function actuator(subject: Subject, node: Snapshot): Goal[] {
  const { stepPpt } = subject.parameters;
  const { correctionPpt } = node;
  const whole = stepPpt === 0 ? TRUE : equal(remainder(correctionPpt, stepPpt), 0);
  return [
    ...actuatorBounds(subject, node),
    ...goals({ 'correctionPpt is a whole number of steps': whole }),
  ];
}

/** An argument about a poll that starts within the invariant. */
export function aboutPoll(
  poll: Poll,
  { given = TRUE, ...rest }: Pick<Argument, 'goals' | 'covers' | 'tryIntegers'> & { given?: Term },
): Argument {
  const { subject, before } = poll;
  const invariant = [...control(subject, before), ...actuatorBounds(subject, before)];
  const explain: Argument['explain'] = (valuesOf) => explainPoll(poll, valuesOf);
  return { given: all(allOf(invariant), given), explain, ...rest };
}

/** An argument about the actuator, which holds for any target within the range. */
export function aboutActuator(poll: Poll, list: readonly Goal[]): Argument {
  const { subject, parameters, before, after } = poll;
  const { targetPpt } = after;
  return aboutPoll(poll, {
    given: all(allOf(actuator(subject, before)), within(targetPpt, parameters.rangePpt)),
    goals: list.map((goal) => ({ ...goal, shown: { targetPpt } })),
    ...(parameters.stepPpt > 0 && { tryIntegers: { forgotten: [targetPpt] } }),
  });
}

/** `correction-in-range` proves this, so other arguments may lean on it. */
export const actuatorStaysInRange = ({ subject, after }: Poll): Term =>
  allOf(actuatorBounds(subject, after));
