import { spell } from '../model/expression.js';
import { initialState } from '../model/state.js';
import { implies, TRUE, truth } from '../smt/term.js';
import { within } from '../smt/words.js';
import { allOf, goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { snapshot } from '../step/snapshot.js';
import { actuator, control } from './invariant.js';
import { aboutActuator, aboutLaw, adoptsInRange } from './premises.js';

/** One induction, in four parts. Each of the last three assumes the whole invariant. */
export const induction: readonly PollClaim[] = [
  {
    name: 'invariant-at-power-on',
    statement: 'The invariant, which bounds the registers, holds at power-on.',
    standsAlone: true,
    argue: ({ subject }) => {
      const start = snapshot(subject, initialState(subject));
      return [{ given: TRUE, goals: [...control(subject, start), ...actuator(subject, start)] }];
    },
  },
  {
    name: 'no-overflow',
    statement:
      'No arithmetic overflows, divides a negative number, shifts too far or reads outside a table.',
    argue: (poll) => [
      aboutLaw(poll, {
        goals: [
          ...Object.entries(poll.parameters).map(([name, value]) => ({
            text: `${name}, which is ${String(value)}, fits 32 bits`,
            holds: truth(
              [value].flat().every((each) => typeof each !== 'number' || each === (each | 0)),
            ),
          })),
          ...poll.hazards.map(({ expression, operands: [left, right], reached, safe }) => ({
            text: `${spell(expression)} is defined in 32 bits`,
            holds: implies(reached, safe),
            shown: { 'left operand': left, 'right operand': right },
          })),
        ],
      }),
    ],
  },
  {
    name: 'correction-in-range',
    statement: 'The correction stays within the range, and the steps within the slew limit.',
    argue: (poll) => [
      {
        given: allOf(actuator(poll.subject, poll.before)),
        goals: [
          ...goals({ 'a kept correction is brought within the range': adoptsInRange(poll) }),
          ...actuator(poll.subject, poll.decided),
        ],
        shortcut: { integers: true },
      },
      aboutLaw(poll, {
        goals: goals(
          {
            'targetPpt is within the range': within(poll.after.targetPpt, poll.parameters.rangePpt),
          },
          { targetPpt: poll.after.targetPpt },
        ),
      }),
      aboutActuator(poll, actuator(poll.subject, poll.after)),
    ],
  },
  {
    name: 'invariant-kept',
    statement: 'Every poll keeps the invariant, whatever its inputs.',
    argue: (poll) => {
      const { subject, after, rounds } = poll;
      const list = [...rounds.flatMap((round) => round.goals), ...control(subject, after)];
      return [aboutLaw(poll, { goals: list })];
    },
  },
];
