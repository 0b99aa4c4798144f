/** How the gain moves through its schedule. */
import { all, any, choose, implies, not } from '../smt/term.js';
import { atMost, between, entryAt, equal, minus, plus } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { followsLaw, lawIsUnchanged } from './law.js';
import { linksRest } from './links.js';
import { aboutLaw, aboutPoll } from './premises.js';

const keepsSchedule: PollClaim = {
  name: 'gain-keeps-schedule',
  statement:
    "The stage stays in its tables and lasts its planned polls, the gain stays within its stage's " +
    'limit, and data is carried only at the top gain.',
  argue: (poll) => {
    const { parameters, before, after } = poll;
    const { stagePolls, stageGain, gainPpt, gainShift } = parameters;
    const { stage, scaledGain, stageLeftPolls } = after;
    const runs = not(
      any(before.isIn('off'), after.is('awaitsLinks'), poll.ran('reframe', 'takeTopGain')),
    );
    const waits = equal(before.stageLeftPolls, 0);
    const advances = choose(
      equal(before.stageLeftPolls, 1),
      all(equal(stage, plus(before.stage, 1)), equal(stageLeftPolls, entryAt(stagePolls, stage))),
      all(
        equal(stage, before.stage),
        choose(
          waits,
          equal(stageLeftPolls, 0),
          equal(stageLeftPolls, minus(before.stageLeftPolls, 1)),
        ),
      ),
    );
    return [
      aboutPoll(poll, {
        goals: goals({
          'the stage is in its tables': between(0, stage, stagePolls.length - 1),
          "the gain is within its stage's limit": between(0, scaledGain, entryAt(stageGain, stage)),
          'each stage lasts its polls, and leads to the next': implies(runs, advances),
          'data is carried at the top gain': implies(
            after.port.is('carries'),
            equal(scaledGain, gainPpt * 2 ** gainShift),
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
    const { before, after } = poll;
    const locks = all(before.is('locks'), after.is('locks'));
    return [
      aboutLaw(poll, {
        given: locks,
        goals: goals({
          'the gain does not fall': atMost(before.scaledGain, after.scaledGain),
          'with the links at rest, the law gives what it gave, whatever the gain does': implies(
            linksRest(poll),
            lawIsUnchanged(poll),
          ),
        }),
      }),
    ];
  },
};

export const scheduleClaims: readonly PollClaim[] = [keepsSchedule, smoothLock];
