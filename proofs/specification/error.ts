/** What goes into e, the law's error. */
import { FINE_SHIFT, MAX_SUM_FRAMES } from '../../machines/index.js';
import { all, choose, not, truth } from '../smt/term.js';
import { clamped, equal, minus, plus, times, within, word } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { grows } from './formulas.js';
import { aboutPoll } from './premises.js';
import { keepsTerms } from './terms.js';

const FINE = 2 ** FINE_SHIFT;
const ZERO = word(0);

const sumsMoves: PollClaim = {
  name: 'error-sums-moves',
  statement:
    'At each poll, e grows by exactly what the followed links have moved, by the change in the ' +
    'pull, and by what links add as they leave or rejoin.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, heard, reading } = poll;
    const { entry, exit } = reading;
    const movedFrames = poll.counterLess(before.port.previous);
    const counts = all(
      heard.port.is('followed'),
      not(before.port.is('onTrial')),
      within(movedFrames, parameters.jumpFrames),
    );
    const pulled = all(exit.anyPulling, exit.is('tracks'));
    return [
      aboutPoll(poll, {
        goals: goals(
          {
            "a followed link's move joins the sum, and no other does": equal(
              reading.portAdds('sumMovedFrames'),
              choose(counts, movedFrames, ZERO),
            ),
            'the next move is measured from this reading': equal(
              poll.after.port.previous,
              choose(before.port.linkUp, before.port.counter, ZERO),
            ),
            'the node knows whether it follows a link': poll.portRaises(
              'anyFollowed',
              heard.port.is('followed'),
            ),
          },
          { 'frames moved': movedFrames },
        ),
      }),
      aboutPoll(poll, {
        given: not(before.isIn('off')),
        shortcut: { integers: true },
        goals: goals({
          'e is as the last poll left it': all(
            equal(entry.errorFrames, before.errorFrames),
            equal(entry.errorFine, before.errorFine),
          ),
          'the sum of the moves, and the change in the pull, join e': grows(
            [plus(entry.errorFrames, exit.sumMovedFrames), exit.errorFine],
            [heard.errorFrames, heard.errorFine],
            choose(pulled, minus(heard.pullFine, before.pullFine), ZERO),
            FINE_SHIFT,
            MAX_SUM_FRAMES,
          ),
        }),
      }),
    ];
  },
};

const boundedPull: PollClaim = {
  name: 'pull-is-bounded',
  statement:
    'However far the pulling links move, together they act as one link that stays within the ' +
    'pull limit, and only on a node that tracks.',
  strategies: ['reframe', 'pi'],
  restsOn: [sumsMoves],
  argue: (poll) => {
    const { parameters, before, heard, after, reading } = poll;
    const { pullLimitFrames, jumpFrames } = parameters;
    const { exit } = reading;
    const movedFrames = poll.counterLess(before.port.previous);
    const pulls = all(
      heard.port.is('pulls'),
      not(all(truth(parameters.stamped === 1), heard.port.is('merges'))),
    );
    const meanMovedFine = plus(
      times(clamped(movedFrames, pullLimitFrames), FINE),
      minus(before.port.noiseFine, heard.port.noiseFine),
    );
    return [
      aboutPoll(poll, {
        goals: goals({
          "a pulling link adds its mean's move to the pull, and no other does": equal(
            reading.portAdds('sumPulledFine'),
            choose(
              all(pulls, before.port.is('onTrial'), within(movedFrames, jumpFrames)),
              meanMovedFine,
              ZERO,
            ),
          ),
          'the node knows whether a link pulls': poll.portRaises('anyPulling', pulls),
          [`the pull follows those moves for ${pullLimitFrames} frames, if the node tracks`]: equal(
            after.pullFine,
            choose(
              all(exit.anyPulling, exit.is('tracks')),
              clamped(plus(before.pullFine, exit.sumPulledFine), pullLimitFrames * FINE),
              ZERO,
            ),
          ),
        }),
        covers: { 'a link pulls': pulls },
      }),
    ];
  },
};

export const errorClaims: readonly PollClaim[] = [sumsMoves, keepsTerms, boundedPull];
