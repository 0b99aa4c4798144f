/** How the correction follows from the registers. */
import { LEAK_SHIFT } from '../../machines/parameters.js';
import { all, any, choose, implies, not, truth, type Term } from '../smt/term.js';
import * as words from '../smt/words.js';
import { between, clamped, equal, least, minus, most, plus, times, within } from '../smt/words.js';
import { goals, type Argument } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Half, Poll } from '../step/poll.js';
import type { Snapshot } from '../step/snapshot.js';
import { grows, law, proportional, restsAt, sameTerms, stays, timesError } from './formulas.js';
import { inLock } from './invariant.js';
import { aboutActuator, aboutPoll, aboutSteering } from './premises.js';

/** The node only matches frequencies, and keeps no backlog. */
function forgets({ subject, parameters, before }: Half): Term {
  const { lockWindupPpt, stepPpt, strategy } = parameters;
  const lockForgets = any(
    truth(lockWindupPpt !== 0),
    all(truth(strategy === 'reframe' && stepPpt !== 0), before.anyLeft),
  );
  return any(before.is('recovers'), all(lockForgets, inLock(subject, before)));
}

function lawGivesTarget(poll: Poll): Argument {
  const { parameters, before, after } = poll.steering;
  const { windupPpt, lockWindupPpt, integralShift, rangePpt } = parameters;
  const { correctionPpt } = before;
  const lawPpt = law(before, parameters);
  const backlogPpt = choose(
    before.is('recovers'),
    words.word(windupPpt),
    words.word(lockWindupPpt),
  );
  const nearPpt = plus(correctionPpt, clamped(minus(lawPpt, correctionPpt), backlogPpt));
  const offset = (node: Snapshot): [Term, Term] => [node.offsetPpt, node.integralRemainder];
  const matches = forgets(poll.steering);
  return aboutSteering(poll, {
    goals: goals(
      {
        'the law gives the target': equal(after.targetPpt, choose(matches, nearPpt, lawPpt)),
        'e is kept, or else the target becomes the offset': choose(
          matches,
          restsAt(after, after.targetPpt),
          stays([before.errorFrames, before.errorFine], [after.errorFrames, after.errorFine]),
        ),
        'the offset stays, or with pi integrates k·e': any(
          matches,
          choose(
            all(truth(parameters.strategy === 'pi'), before.anyFollowed),
            grows(
              offset(before),
              offset(after),
              proportional(before, parameters),
              integralShift,
              rangePpt,
            ),
            equal(after.offsetPpt, before.offsetPpt),
          ),
        ),
      },
      { targetPpt: after.targetPpt, 'the law': lawPpt },
    ),
  });
}

const isBetween = (value: Term, one: Term, other: Term, slack = 0): Term =>
  between(minus(least(one, other), slack), value, plus(most(one, other), slack));

function actuatorFollows({ parameters, before, after }: Half): Record<string, Term> {
  const { stepPpt, maxStepsPerPoll, rangePpt } = parameters;
  const { targetPpt, correctionPpt, steps } = after;
  const from = before.correctionPpt;
  if (stepPpt === 0) return { 'the correction is the target': equal(correctionPpt, targetPpt) };
  const owedPpt = clamped(plus(targetPpt, before.stepCarryPpt), rangePpt);
  return {
    'the correction moves by its steps': equal(correctionPpt, plus(from, times(steps, stepPpt))),
    'it moves towards the target, to within a step': isBetween(
      correctionPpt,
      from,
      targetPpt,
      stepPpt,
    ),
    'it gets there, and carries its rounding over, or slews at its limit': any(
      equal(plus(correctionPpt, after.stepCarryPpt), owedPpt),
      not(within(steps, maxStepsPerPoll - 1)),
    ),
  };
}

export const followsLaw: PollClaim = {
  name: 'correction-follows-law',
  statement:
    'The correction is c = q + k·e + u at the gain in force, or with a stepped actuator moves ' +
    'towards that.',
  argue: (poll) => [
    lawGivesTarget(poll),
    aboutActuator(poll, goals(actuatorFollows(poll.steering))),
    aboutPoll(poll, {
      goals: goals({
        'only the actuator and resuming change the correction': any(
          all(poll.before.isIn('off'), poll.before.resumed),
          equal(poll.after.correctionPpt, poll.before.correctionPpt),
        ),
      }),
    }),
  ],
};

function takesInError(poll: Poll): Argument {
  const { parameters, before, after } = poll.steering;
  const { lastingRate, leakRate, lastingShift, lastingLimitFrames, rangePpt } = parameters;
  const [was, is] = [before, after].map(
    (node) => [node.lastingPpt, node.integralRemainder] as const,
  );
  const amount = minus(
    timesError(lastingRate, before, lastingLimitFrames),
    times(leakRate, words.shiftedRight(before.lastingPpt, LEAK_SHIFT)),
  );
  const trims = all(
    before.is('centres'),
    words.below(before.waitLeftPolls, parameters.trimPolls),
    within(before.errorFrames, parameters.errorLimitFrames),
  );
  const runs = all(
    any(before.is('tracks'), trims, all(truth(parameters.stamped === 1), before.is('keepsTime'))),
    any(before.anyFollowed, before.anyPulling),
    any(
      truth(parameters.stepPpt === 0),
      within(minus(after.targetPpt, before.correctionPpt), parameters.windupPpt),
    ),
  );
  return aboutSteering(poll, {
    given: not(forgets(poll.steering)),
    shortcut: { forgotten: [after.targetPpt] },
    goals: goals(
      {
        'k, a and ε are positive': truth(Math.min(parameters.gainPpt, lastingRate, leakRate) > 0),
        'u grows by a·k·e − ε·u': implies(runs, grows(was, is, amount, lastingShift, rangePpt)),
        'u holds in the boot, with no link, and while the actuator lags': any(runs, stays(was, is)),
      },
      { 'u before': was[0], 'u after': is[0], 'the growth, times 2^lastingShift': amount },
    ),
    covers: { 'a node in service follows a link': all(before.is('serves'), runs) },
  });
}

const serviceLaw: PollClaim = {
  name: 'service-follows-law',
  statement:
    'In service, q stays as it is, and at each poll u grows by a·k·e − ε·u. It holds while no ' +
    'link steers the node, or the actuator lags.',
  strategies: ['reframe'],
  restsOn: [followsLaw],
  argue: (poll) => {
    const { before, heard, after } = poll;
    return [
      takesInError(poll),
      aboutPoll(poll, {
        given: all(before.is('tracks'), after.is('tracks')),
        goals: goals({
          'nothing but the law changes q and u': all(
            sameTerms(after, {
              ...heard,
              offsetPpt: before.offsetPpt,
              lastingPpt: before.lastingPpt,
            }),
            equal(after.integralRemainder, before.integralRemainder),
          ),
        }),
        covers: { 'a node loses its last link': all(before.is('serves'), after.is('coasts')) },
      }),
    ];
  },
};

export const lawClaims: readonly PollClaim[] = [followsLaw, serviceLaw];
