import { spell } from '../model/expression.js';
import { initialState } from '../model/state.js';
import { all, implies, TRUE, truth } from '../smt/term.js';
import { within } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { snapshot } from '../step/snapshot.js';
import { aboutActuator, aboutPoll, actuator, actuatorStaysInRange, control } from './invariant.js';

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
    statement: 'No arithmetic overflows, divides a negative number or shifts too far.',
    argue: (poll) => [
      aboutPoll(poll, {
        goals: [
          ...Object.entries(poll.parameters).map(([name, value]) => ({
            text: `${name}, which is ${String(value)}, fits 32 bits`,
            holds: truth(typeof value !== 'number' || value === (value | 0)),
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
      aboutPoll(poll, {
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
      const { subject, parameters, after, rounds } = poll;
      const given = actuatorStaysInRange(poll);
      // A recovering node takes its offset from a stepped actuator, which is slow to follow in bits.
      const offsetInRange = within(after.offsetPpt, parameters.rangePpt);
      return [
        aboutPoll(poll, {
          given,
          goals: goals({ 'offsetPpt is within the range': offsetInRange }),
          ...(parameters.stepPpt > 0 && { tryIntegers: { forgotten: [after.correctionPpt] } }),
        }),
        aboutPoll(poll, {
          given: all(given, offsetInRange),
          goals: [...rounds.flatMap((round) => round.goals), ...control(subject, after)],
        }),
      ];
    },
  },
];
