/** How the correction follows from the registers. */
import { MAX_SUM_FRAMES, type ControllerParameters } from '../../machines/index.js';
import { all, any, choose, implies, not, truth, type Term } from '../smt/term.js';
import * as words from '../smt/words.js';
import { between, clamped, equal, least, minus, most, plus, times, within } from '../smt/words.js';
import { goals, type Argument } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import type { Snapshot } from '../step/snapshot.js';
import { aboutActuator, aboutLaw, aboutPoll } from './premises.js';

type Terms = Pick<Snapshot, 'offsetPpt' | 'errorFrames' | 'scaledGain' | 'stage'>;

/** c = k·Σ(β − β_off) + q, as the specification has it. */
export function law(node: Terms, parameters: ControllerParameters): Term {
  const { gainShift, stageErrorFrames, rangePpt } = parameters;
  const errorFrames = clamped(node.errorFrames, words.entryAt(stageErrorFrames, node.stage));
  const proportionalPpt = times(words.shiftedRight(node.scaledGain, gainShift), errorFrames);
  return clamped(plus(node.offsetPpt, proportionalPpt), rangePpt);
}

const TERMS = ['offsetPpt', 'errorFrames', 'scaledGain', 'stage'] as const;

const sameTerms = (one: Terms, other: Terms): Term =>
  all(...TERMS.map((name) => equal(one[name], other[name])));

/** With no error, the law gives the offset at any gain. */
export const restsAt = (node: Terms, ppt: Term): Term =>
  all(equal(node.errorFrames, 0), equal(node.offsetPpt, ppt));

/** The law gives what it gave: its terms are as they were, or the error has moved into the offset. */
export const lawIsUnchanged = ({ parameters, before, decided }: Poll): Term =>
  any(
    sameTerms(decided, before),
    all(equal(before.errorFrames, 0), restsAt(decided, before.offsetPpt)),
    restsAt(decided, law(before, parameters)),
  );

/** A node that only matches frequencies asks for no more than a windup beyond its correction. */
function lawGivesTarget(poll: Poll): Argument {
  const { parameters, decided, after } = poll;
  const { windupPpt, lockWindupPpt, stepPpt } = parameters;
  const { correctionPpt } = decided;
  const lawPpt = law(decided, parameters);
  const recovers = decided.is('recovers');
  const lockForgets = any(
    truth(lockWindupPpt !== 0),
    all(truth(parameters.strategy === 'reframe' && stepPpt !== 0), after.anyLeft),
  );
  const forgets = any(recovers, all(lockForgets, decided.is('locks')));
  const backlogPpt = choose(recovers, words.word(windupPpt), words.word(lockWindupPpt));
  const nearPpt = plus(correctionPpt, clamped(minus(lawPpt, correctionPpt), backlogPpt));
  const integrates = parameters.strategy === 'pi';
  return aboutPoll(poll, {
    shortcut: { forgotten: [...TERMS.map((name) => decided[name]), correctionPpt] },
    goals: goals(
      {
        'the law gives the target': equal(after.targetPpt, choose(forgets, nearPpt, lawPpt)),
        'the registers are left asking for the target': choose(
          forgets,
          restsAt(after, after.targetPpt),
          sameTerms(integrates ? { ...after, offsetPpt: decided.offsetPpt } : after, decided),
        ),
      },
      { targetPpt: after.targetPpt, 'the law': lawPpt },
    ),
  });
}

export const closesPeriod = ({ before, after }: Poll): Term =>
  all(after.is('tracks'), within(before.windowLeftPolls, 1));

const isBetween = (value: Term, one: Term, other: Term, slack = 0): Term =>
  between(minus(least(one, other), slack), value, plus(most(one, other), slack));

function actuatorFollows({ parameters, decided, after }: Poll): Record<string, Term> {
  const { stepPpt, maxStepsPerPoll } = parameters;
  const { targetPpt, correctionPpt, steps } = after;
  const from = decided.correctionPpt;
  if (stepPpt === 0) return { 'the correction is the target': equal(correctionPpt, targetPpt) };
  return {
    'the correction moves by its steps': equal(correctionPpt, plus(from, times(steps, stepPpt))),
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
}

export const followsLaw: PollClaim = {
  name: 'correction-follows-law',
  statement:
    "The correction is the control law's target at the gain in force, or with a stepped actuator " +
    'moves towards it.',
  argue: (poll) => {
    const { parameters, before, decided, after } = poll;
    const errorFrames = clamped(plus(before.errorFrames, after.sumMovedFrames), MAX_SUM_FRAMES);
    const onlyFollows = all(
      truth(parameters.strategy !== 'proportional'),
      equal(before.state, after.state),
      not(any(poll.ran('reframeAgain'), closesPeriod(poll))),
    );
    return [
      lawGivesTarget(poll),
      aboutActuator(poll, goals(actuatorFollows(poll))),
      aboutLaw(poll, {
        goals: goals({
          'what the links moved joins the error, and the offset stays': implies(
            onlyFollows,
            all(
              equal(decided.errorFrames, errorFrames),
              equal(decided.offsetPpt, before.offsetPpt),
            ),
          ),
          'only the actuator and resuming change the correction': any(
            poll.ran('adoptCorrection'),
            equal(decided.correctionPpt, before.correctionPpt),
          ),
        }),
      }),
    ];
  },
};
