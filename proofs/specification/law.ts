/** How the correction follows from the registers. */
import type { ControllerParameters } from '../../machines/index.js';
import { initialState } from '../model/state.js';
import { any, FALSE, implies, not, TRUE, type Term } from '../smt/term.js';
import { between, clamped, equal, least, minus, most, plus, times, within } from '../smt/words.js';
import { allOf, goals, type Goal } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { explainPoll } from '../step/explain.js';
import { anyPoll } from '../step/poll.js';
import { snapshot, type Snapshot } from '../step/snapshot.js';
import { aboutActuator, aboutPoll, actuatorStaysInRange, control } from './invariant.js';

/** c = k·Σ(β − β_off) + q, as the specification has it. */
export function law(node: Snapshot, parameters: ControllerParameters): Term {
  const { gainPpt, errorLimitFrames, rangePpt } = parameters;
  const proportionalPpt = times(gainPpt, clamped(node.errorFrames, errorLimitFrames));
  return clamped(plus(node.offsetPpt, proportionalPpt), rangePpt);
}

const isBetween = (value: Term, one: Term, other: Term, slack = 0): Term =>
  between(minus(least(one, other), slack), value, plus(most(one, other), slack));

const followsLaw: PollClaim = {
  name: 'correction-follows-law',
  statement:
    "The correction is the control law's target, or with a stepped actuator moves towards it.",
  argue: (poll) => {
    const { parameters, before, after } = poll;
    const { stepPpt, maxStepsPerPoll, strategy } = parameters;
    const { targetPpt, correctionPpt, steps } = after;
    const [from, lawPpt] = [before.correctionPpt, law(after, parameters)];

    const actuator: Record<string, Term> =
      stepPpt === 0
        ? { 'the correction is the target': equal(correctionPpt, targetPpt) }
        : {
            'the correction moves by its steps': equal(
              correctionPpt,
              plus(from, times(steps, stepPpt)),
            ),
            'it moves towards the target, to within a step': isBetween(
              correctionPpt,
              from,
              targetPpt,
              stepPpt,
            ),
            'it gets there to within a step, or slews at its limit': any(
              within(minus(correctionPpt, targetPpt), stepPpt),
              not(within(steps, maxStepsPerPoll - 1)),
            ),
          };
    const catchingUp = stepPpt === 0 ? FALSE : after.is('recovers');
    const integrating = strategy === 'pi' ? not(after.is('recovers')) : FALSE;
    return [
      aboutActuator(poll, goals(actuator)),
      aboutPoll(poll, {
        given: actuatorStaysInRange(poll),
        tryIntegers: { forgotten: [] },
        goals: goals(
          {
            'the registers are left asking for the target': any(
              catchingUp,
              integrating,
              equal(lawPpt, targetPpt),
            ),
            'a recovering node only forgets what its actuator has yet to reach': implies(
              catchingUp,
              isBetween(lawPpt, correctionPpt, targetPpt),
            ),
          },
          { targetPpt, 'the law': lawPpt },
        ),
      }),
    ];
  },
};

const plainControl = (node: Snapshot): Goal[] =>
  goals({
    'offsetPpt is 0': equal(node.offsetPpt, 0),
    'the node never goes beyond proportional': node.isIn('off', 'counting', 'proportional'),
  });

/** An induction of its own, since it is about one strategy whichever the plan has. */
const proportionalOnly: PollClaim = {
  name: 'proportional-sets-no-offset',
  statement: 'With the proportional strategy, the offset stays 0 and no data is carried.',
  standsAlone: true,
  argue: ({ subject: planned, parameters }) => {
    const subject = {
      ...planned,
      parameters: { ...parameters, strategy: 'proportional' as const },
    };
    const poll = anyPoll(subject);
    const invariant = (node: Snapshot): Goal[] => [
      ...plainControl(node),
      ...control(subject, node),
    ];
    return [
      { given: TRUE, goals: invariant(snapshot(subject, initialState(subject))) },
      {
        given: allOf(invariant(poll.before)),
        goals: [...invariant(poll.after), ...poll.rounds.flatMap((round) => round.goals)],
        explain: (valuesOf) => explainPoll(poll, valuesOf),
      },
    ];
  },
};

export const lawClaims: readonly PollClaim[] = [followsLaw, proportionalOnly];
