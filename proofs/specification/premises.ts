/** Arguments that assume the invariant. */
import type { Factors } from '../smt/products.js';
import { all, TRUE, type Term } from '../smt/term.js';
import { within } from '../smt/words.js';
import { allOf, type Argument, type Goal } from '../step/argument.js';
import { explainPoll } from '../step/explain.js';
import type { Poll } from '../step/poll.js';
import { actuator, actuatorBounds, control } from './invariant.js';

interface Parts extends Pick<Argument, 'goals' | 'covers' | 'shortcut'> {
  readonly given?: Term;
}

/** The law multiplies a gain by an error, and each stage limits both. */
const stageFactors = ({ parameters }: Poll): Factors[] =>
  parameters.stageGain.map((gain, stage) => [
    gain >> parameters.gainShift,
    parameters.stageErrorFrames[stage],
  ]);

/** `correction-in-range` proves this of any kept correction, so the rest need not divide. */
export const adoptsInRange = ({ adoptedPpt, parameters }: Poll): Term =>
  all(...adoptedPpt.map((ppt) => within(ppt, parameters.rangePpt)));

/** An argument about a poll that starts within the invariant. */
export function aboutPoll(poll: Poll, { given = TRUE, shortcut, ...rest }: Parts): Argument {
  const { subject, before } = poll;
  const invariant = [...control(subject, before), ...actuatorBounds(subject, before)];
  return {
    given: all(allOf(invariant), given),
    shortcut: { factors: stageFactors(poll), ...shortcut },
    explain: (valuesOf) => explainPoll(poll, valuesOf),
    ...rest,
  };
}

/** The same, about the arithmetic from the offset and the error to the target. */
export const aboutLaw = (poll: Poll, { given = TRUE, shortcut, ...rest }: Parts): Argument =>
  aboutPoll(poll, {
    given: all(adoptsInRange(poll), given),
    shortcut: { forgotten: poll.adoptedPpt, ...shortcut },
    ...rest,
  });

/** An argument about the actuator, for any correction and any target that are within the range. */
export function aboutActuator(poll: Poll, list: readonly Goal[]): Argument {
  const { subject, parameters, decided, after } = poll;
  const { targetPpt } = after;
  return {
    given: all(allOf(actuator(subject, decided)), within(targetPpt, parameters.rangePpt)),
    goals: list.map((goal) => ({ ...goal, shown: { targetPpt } })),
    shortcut: { forgotten: [targetPpt, decided.correctionPpt], integers: parameters.stepPpt > 0 },
    explain: (valuesOf) => explainPoll(poll, valuesOf),
  };
}
