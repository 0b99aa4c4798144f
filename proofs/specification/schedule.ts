/** How the gain moves through its schedule. */
import { all, any, choose, implies, not } from '../smt/term.js';
import { atMost, entryAt, equal, least, minus, plus } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { hasNoError, inLock } from './invariant.js';
import { followsLaw } from './law.js';
import { aboutPoll } from './premises.js';

const keepsSchedule: PollClaim = {
  name: 'gain-keeps-schedule',
  statement:
    'In the lock and the reframe, each stage lasts its planned polls, and the gain rises at its ' +
    "stage's slope up to its limit.",
  argue: (poll) => {
    const { subject, parameters, before, after } = poll;
    const { stagePolls, stageGain, stageSlope } = parameters;
    const { stage, scaledGain, stageLeftPolls } = after;
    const goesOn = any(
      all(inLock(subject, before), inLock(subject, after)),
      all(before.is('centres'), after.is('centres')),
    );
    const waits = any(equal(before.stageLeftPolls, 0), after.is('awaitsLinks'));
    const ends = all(not(waits), equal(before.stageLeftPolls, 1));
    const leftPolls = choose(waits, before.stageLeftPolls, minus(before.stageLeftPolls, 1));
    const ramped = least(
      plus(before.scaledGain, entryAt(stageSlope, stage)),
      entryAt(stageGain, stage),
    );
    return [
      aboutPoll(poll, {
        goals: goals({
          'the count starts the first stage': implies(
            all(before.isIn('off'), after.is('awaitsLinks')),
            all(
              equal(stage, 0),
              equal(stageLeftPolls, stagePolls[0]),
              equal(scaledGain, Math.min(stageSlope[0], stageGain[0])),
            ),
          ),
          'each stage lasts its polls, and leads to the next': implies(
            goesOn,
            all(
              equal(stage, choose(ends, plus(before.stage, 1), before.stage)),
              equal(stageLeftPolls, choose(ends, entryAt(stagePolls, stage), leftPolls)),
            ),
          ),
          'the gain rises at its slope': implies(
            goesOn,
            equal(scaledGain, choose(waits, before.scaledGain, ramped)),
          ),
        }),
      }),
    ];
  },
};

const smoothLock: PollClaim = {
  name: 'lock-gain-rises-smoothly',
  statement: 'In the lock the gain never falls, and a change of gain does not step the correction.',
  strategies: ['reframe', 'pi'],
  restsOn: [followsLaw],
  argue: (poll) => {
    const { subject, before, after } = poll;
    return [
      aboutPoll(poll, {
        given: all(inLock(subject, before), inLock(subject, after)),
        goals: goals({
          'the gain does not fall': atMost(before.scaledGain, after.scaledGain),
          'the gain changes only with no error for it to multiply': any(
            hasNoError(before),
            all(equal(after.scaledGain, before.scaledGain), equal(after.stage, before.stage)),
          ),
        }),
      }),
    ];
  },
};

export const scheduleClaims: readonly PollClaim[] = [keepsSchedule, smoothLock];
