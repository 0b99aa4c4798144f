/** When a carrying link stops, and when it does not. */
import { FINE_SHIFT } from '../../machines/index.js';
import { all, any, choose, implies, not, same, truth, type Term } from '../smt/term.js';
import {
  clamped,
  equal,
  minus,
  plus,
  shiftedLeft,
  shiftedRight,
  times,
  within,
  word,
} from '../smt/words.js';
import { goals, type Argument } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import { aboutPoll } from './premises.js';

/** The reading is near the link's mean, or near the last reading where that mean lags too far. */
export function isUsual({ parameters, before, counterLess }: Poll): Term {
  const { smoothShift, slipFine, jumpFrames } = parameters;
  const movedFrames = counterLess(before.port.previous);
  const fromMeanFine = plus(before.port.noiseFine, shiftedLeft(movedFrames, FINE_SHIFT));
  return smoothShift === 0
    ? within(movedFrames, slipFine >> FINE_SHIFT)
    : all(within(movedFrames, jumpFrames), within(fromMeanFine, slipFine));
}

/** The mean that a slip is judged by moves 1/2^trendShift of the way to each usual reading. */
function keepsMean(poll: Poll): Argument {
  const { trendShift, slipFine } = poll.parameters;
  const [was, is] = [poll.before.port, poll.heard.port];
  const fromMeanFine = plus(was.noiseFine, times(poll.counterLess(was.previous), 2 ** FINE_SHIFT));
  const shareFine = shiftedRight(plus(fromMeanFine, (2 ** trendShift) >> 1), trendShift);
  const restarts = all(is.isIn('probation', 'resuming'), not(same(was.state, is.state)));
  const meanFine = choose(
    all(isUsual(poll), not(restarts)),
    clamped(minus(fromMeanFine, shareFine), slipFine),
    word(0),
  );
  return aboutPoll(poll, {
    given: within(poll.counterLess(was.previous), poll.parameters.jumpFrames),
    goals: goals({
      'the mean follows the readings, and starts afresh after a sudden move or an outage': any(
        truth(trendShift === 0),
        equal(is.noiseFine, meanFine),
      ),
    }),
  });
}

const suddenMove: PollClaim = {
  name: 'slip-stops-link',
  statement: 'A sudden move on a carrying link stops that link, and never reaches the control sum.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { before, heard, after } = poll;
    return [
      aboutPoll(poll, {
        given: all(before.port.is('carries'), not(isUsual(poll))),
        goals: goals(
          {
            'the link leaves the control sum': not(
              any(heard.port.is('followed'), after.port.is('followed')),
            ),
            'its move does not reach the sum': poll.portLeaves('sumMovedFrames'),
          },
          { 'frames moved': poll.counterLess(before.port.previous) },
        ),
      }),
      keepsMean(poll),
    ];
  },
};

const carriesOn: PollClaim = {
  name: 'healthy-link-carries-on',
  statement:
    'A carrying link that is up, steady and in its place goes on carrying, whatever the other links ' +
    'do, unless one of them has used up its trial and the node locks afresh.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, heard, after, counterLess } = poll;
    const { linkUp, bufferError, hasStamp, lead, midpoint, previous } = before.port;
    const offFrames = counterLess(midpoint);
    const healthy = all(
      before.port.is('carries'),
      linkUp,
      not(bufferError),
      isUsual(poll),
      within(counterLess(previous), parameters.jumpFrames),
      within(offFrames, parameters.guardFrames),
      any(truth(parameters.stamped === 0), all(hasStamp, equal(lead, offFrames))),
    );
    const counts = heard.port.isIn('counting');
    return [
      aboutPoll(poll, {
        given: before.is('serves'),
        goals: goals({
          'a healthy link carries on': implies(
            all(healthy, not(heard.anyAdrift)),
            after.port.is('carries'),
          ),
          'only a link that is followed without data makes the node lock afresh': poll.portRaises(
            'anyAdrift',
            counts,
          ),
          'a link comes to that only at the end of its patience': implies(
            all(counts, not(before.port.isIn('counting'))),
            all(before.port.is('onTrial'), within(before.port.patienceLeftPolls, 1)),
          ),
        }),
        covers: { 'a link is healthy': healthy },
      }),
    ];
  },
};

export const stopClaims: readonly PollClaim[] = [suddenMove, carriesOn];
