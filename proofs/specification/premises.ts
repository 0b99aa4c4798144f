/** Arguments that assume the invariant. */
import { FINE_SHIFT, LEAK_SHIFT } from '../../machines/parameters.js';
import type { Factors } from '../smt/products.js';
import { all, not, TRUE, type Term } from '../smt/term.js';
import { within } from '../smt/words.js';
import { allOf, type Argument, type Goal } from '../step/argument.js';
import { explainPoll } from '../step/explain.js';
import type { Half, Poll } from '../step/poll.js';
import { actuator, actuatorBounds, atRest, control } from './invariant.js';

interface Parts extends Pick<Argument, 'goals' | 'covers' | 'shortcut'> {
  readonly given?: Term;
}

/** The law's products: of k and of a·k with e's whole frames and its fraction, and of ε with u. */
export function lawFactors({ parameters }: Half): Factors[][] {
  const { stageGain, stageErrorFrames, lastingRate, leakRate, rangePpt } = parameters;
  const gains = stageGain.map((gain) => gain >> parameters.gainShift);
  const fraction = (factor: number): Factors[] => [[factor >> FINE_SHIFT, 2 ** FINE_SHIFT - 1]];
  return [
    gains.map((gain, stage) => [gain, stageErrorFrames[stage]]),
    fraction(Math.max(...gains)),
    [[lastingRate, parameters.lastingLimitFrames]],
    fraction(lastingRate),
    [[leakRate, -(-rangePpt >> LEAK_SHIFT)]],
  ];
}

function about(half: Half, { given = TRUE, ...rest }: Parts): Argument {
  const { subject, before } = half;
  return {
    given: all(allOf([...control(subject, before), ...actuatorBounds(subject, before)]), given),
    explain: (valuesOf) => explainPoll(half, valuesOf),
    ...rest,
  };
}

/** `correction-in-range` proves this of any kept correction, so the rest need not divide. */
export const adoptsInRange = ({ adoptedPpt, parameters }: Poll): Term =>
  all(...adoptedPpt.map((ppt) => within(ppt, parameters.rangePpt)));

/** An argument about the first half of a poll. */
export const aboutPoll = (poll: Poll, { given = TRUE, shortcut, ...rest }: Parts): Argument =>
  about(poll, {
    given: all(allOf(atRest(poll.subject, poll.before)), adoptsInRange(poll), given),
    shortcut: { forgotten: poll.adoptedPpt, ...shortcut },
    ...rest,
  });

/** An argument about the second half, which is all arithmetic. No node is off when it gets there. */
export const aboutSteering = (
  { steering }: Poll,
  { given = TRUE, shortcut, ...rest }: Parts,
): Argument =>
  about(steering, {
    given: all(not(steering.before.isIn('off')), given),
    shortcut: { integers: true, factors: lawFactors(steering), ...shortcut },
    ...rest,
  });

/** An argument about the actuator, for any correction and any target that are within the range. */
export function aboutActuator({ steering }: Poll, list: readonly Goal[]): Argument {
  const { subject, parameters, before, after } = steering;
  const { targetPpt } = after;
  return {
    given: all(allOf(actuator(subject, before)), within(targetPpt, parameters.rangePpt)),
    goals: list.map((goal) => ({ ...goal, shown: { ...goal.shown, targetPpt } })),
    shortcut: { forgotten: [targetPpt], integers: parameters.stepPpt > 0 },
    explain: (valuesOf) => explainPoll(steering, valuesOf),
  };
}
