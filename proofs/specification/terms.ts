/** What a link does to e as it leaves the sum, and as it comes back. */
import { FINE_SHIFT } from '../../machines/index.js';
import { all, any, choose, implies, not, truth, type Term } from '../smt/term.js';
import * as words from '../smt/words.js';
import { clamped, equal, minus, plus, shiftedRight, times, within, word } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { aboutPoll } from './premises.js';

const FINE = 2 ** FINE_SHIFT;
const ZERO = word(0);

const nearest = (fine: Term): Term => shiftedRight(plus(fine, FINE / 2), FINE_SHIFT);

export const keepsTerms: PollClaim = {
  name: 'links-keep-their-terms',
  statement:
    'A link that leaves the sum leaves its term in e, less its jitter. Back from a glitch or a ' +
    'slip, it starts where it was and e takes the remainder. Otherwise it starts afresh, and e ' +
    'takes only its jitter.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, reading } = poll;
    const { counterBits, placeFrames, guardFrames, jitterFrames } = parameters;
    const [was, is] = [poll.before.port, poll.heard.port];
    const stamped = truth(parameters.stamped === 1);
    const addedFine = reading.portAdds('errorFine');
    const offFrames = poll.counterLess(is.midpoint);
    const leaves = all(was.is('followed'), not(is.is('followed')));
    const rejoins = all(was.is('onTrial'), is.is('carries'));
    const placeOf = (noiseFine: Term): Term =>
      plus(was.leftFrames, nearest(minus(noiseFine, was.leftNoiseFine)));
    const keepsPlace = all(was.is('hurries'), any(stamped, within(placeOf(ZERO), placeFrames)));
    const shown = { 'added to e, in 256ths': addedFine, 'frames from the midpoint': offFrames };
    return [
      aboutPoll(poll, {
        given: not(rejoins),
        goals: goals(
          {
            'only a link that leaves takes its jitter out of e': equal(
              addedFine,
              choose(leaves, minus(0, was.noiseFine), ZERO),
            ),
            'its place is noted as it leaves, and then kept': all(
              equal(
                is.leftFrames,
                choose(
                  leaves,
                  words.wrappedDifference(was.previous, was.midpoint, counterBits),
                  was.leftFrames,
                ),
              ),
              equal(is.leftNoiseFine, choose(leaves, was.noiseFine, was.leftNoiseFine)),
            ),
          },
          shown,
        ),
        covers: { 'a link leaves': leaves },
      }),
      aboutPoll(poll, {
        given: all(rejoins, keepsPlace),
        goals: goals(
          {
            'a link that rejoins starts where it was': any(
              stamped,
              equal(offFrames, clamped(placeOf(is.noiseFine), guardFrames)),
            ),
            'e catches up with its offset': equal(
              addedFine,
              plus(was.leftNoiseFine, times(minus(offFrames, was.leftFrames), FINE)),
            ),
          },
          shown,
        ),
      }),
      aboutPoll(poll, {
        given: all(rejoins, not(keepsPlace)),
        goals: goals(
          {
            'a link that starts afresh has its mean at its midpoint': implies(
              not(stamped),
              equal(offFrames, clamped(nearest(is.noiseFine), jitterFrames)),
            ),
            'e takes only its jitter': equal(addedFine, is.noiseFine),
          },
          shown,
        ),
      }),
    ];
  },
};
