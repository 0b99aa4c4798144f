/** What a link may do to the correction as it comes and goes. */
import { FINE_SHIFT } from '../../machines/index.js';
import { all, any, not, same, type Term } from '../smt/term.js';
import { below, clamped, equal, minus, plus, shiftedLeft, times, within } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import type { NodeName } from '../step/snapshot.js';
import { aboutLaw, aboutPoll } from './premises.js';
import { closesPeriod, followsLaw, law, lawIsUnchanged, restsAt } from './law.js';

/** The port moves no sum, unless it takes its own jitter out as it leaves. */
const addsOnlyJitter = (poll: Poll): Term =>
  all(
    poll.portLeaves('sumPulledFrames'),
    poll.portAdds('sumMovedFrames', poll.parameters.jitterFrames),
  );

export const linksRest = (poll: Poll): Term =>
  all(poll.portsLeave('sumMovedFrames'), poll.portsLeave('sumPulledFrames'));

const noStep: PollClaim = {
  name: 'no-step',
  statement:
    'Admitting, absorbing or dropping a link does not step the correction: unless a link that ' +
    'steers moves, or the node reframes, gives up or resumes, the law gives what it gave before, ' +
    'to within the bounded pull.',
  strategies: ['reframe', 'pi'],
  restsOn: [followsLaw],
  argue: (poll) => {
    const { parameters, before, heard, decided, after, counterLess } = poll;
    const [was, is] = [before.port, after.port];
    const movedFrames = counterLess(was.previous);
    const mayMove = all(
      any(heard.port.is('followed'), heard.port.is('pulls')),
      not(all(equal(movedFrames, 0), any(not(heard.port.is('pulls')), equal(was.noiseFine, 0)))),
      within(movedFrames, parameters.jumpFrames),
    );
    const leaves = all(was.is('followed'), not(heard.port.is('followed')));
    const wasPpt = law(before, parameters);
    const pulledPpt = clamped(
      plus(wasPpt, times(parameters.gainPpt, after.pullFrames)),
      parameters.rangePpt,
    );
    const pulled = all(closesPeriod(poll), restsAt(decided, pulledPpt));
    const reframes = any(
      poll.ran('reframe', 'reframeAgain', 'returnToLatch', 'keepCorrection'),
      all(after.is('centres'), below(0, before.stageLeftPolls)),
    );
    return [
      aboutPoll(poll, {
        given: not(mayMove),
        goals: goals({
          'a port that is still, dead or not followed adds nothing to the error': all(
            addsOnlyJitter(poll),
            any(leaves, poll.portLeaves('sumMovedFrames')),
          ),
        }),
        covers: {
          'a link is admitted': all(was.is('onTrial'), is.is('carries')),
          'a link is absorbed': all(is.is('carries'), not(same(was.midpoint, is.midpoint))),
          'a link is dropped': all(was.is('carries'), is.isIn('down')),
        },
      }),
      aboutLaw(poll, {
        given: all(linksRest(poll), not(reframes)),
        goals: goals(
          {
            'with no move or reframe, the law gives what it gave, or a period takes in the pull':
              any(lawIsUnchanged(poll), pulled),
          },
          { 'the law before': wasPpt, 'the law after': law(decided, parameters) },
        ),
        covers: { 'a link starts to carry': all(not(was.is('carries')), is.is('carries')) },
      }),
    ];
  },
};

const suddenMove: PollClaim = {
  name: 'slip-stops-link',
  statement: 'A sudden move on a carrying link stops that link, and never reaches the control sum.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, heard, after } = poll;
    const { smoothShift, slipFine, jumpFrames } = parameters;
    const movedFrames = poll.counterLess(before.port.previous);
    const fromMeanFine = plus(before.port.noiseFine, shiftedLeft(movedFrames, FINE_SHIFT));
    const usual =
      smoothShift === 0
        ? within(movedFrames, slipFine >> FINE_SHIFT)
        : all(within(movedFrames, jumpFrames), within(fromMeanFine, slipFine));
    return [
      aboutPoll(poll, {
        given: all(before.port.is('carries'), not(usual)),
        goals: goals(
          {
            'the link leaves the control sum': not(
              any(heard.port.is('followed'), after.port.is('followed')),
            ),
            'its move does not reach the sum': addsOnlyJitter(poll),
            'it does not fault its node': poll.portLeaves('anyAdrift'),
          },
          { 'frames moved': movedFrames },
        ),
      }),
    ];
  },
};

const PULL: readonly string[] = [
  'sumPulledFrames',
  'anyPulling',
  'anyMerging',
  'anyOffBand',
] satisfies NodeName[];

const ignoredPorts: PollClaim = {
  name: 'ignored-ports-only-nudge',
  statement:
    'A port that is down or on trial changes nothing in its node, except to count as missing ' +
    'and, while it is pulling, to add to the pull.',
  argue: (poll) => {
    const { before, heard, portLeaves } = poll;
    const written = new Set(poll.rounds.flatMap(({ writes }) => writes));
    const pulls = all(heard.port.is('pulls'), before.port.linkUp);
    return [
      aboutPoll(poll, {
        given: not(any(before.port.is('followed'), heard.port.is('followed'))),
        goals: [...written]
          .filter((name) => name !== ('anyMissing' satisfies NodeName))
          .map((name) =>
            PULL.includes(name)
              ? {
                  text: `it leaves ${name} alone unless it pulls`,
                  holds: any(pulls, portLeaves(name)),
                }
              : { text: `it leaves ${name} alone`, holds: portLeaves(name) },
          ),
      }),
    ];
  },
};

const boundedPull: PollClaim = {
  name: 'pull-is-bounded',
  statement:
    'However far the pulling links move, together they act as one link that stays within the ' +
    'pull limit in each period, and only on a node that tracks.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, after } = poll;
    const { pullFrames, sumMovedFrames } = after;
    return [
      aboutPoll(poll, {
        given: poll.portsLeave('sumMovedFrames'),
        goals: goals(
          {
            [`the pull is within ${parameters.pullLimitFrames} frames`]: within(
              pullFrames,
              parameters.pullLimitFrames,
            ),
            'the error takes only the change in the pull': any(
              equal(sumMovedFrames, minus(pullFrames, before.pullFrames)),
              all(equal(pullFrames, 0), equal(sumMovedFrames, 0)),
              all(
                closesPeriod(poll),
                equal(pullFrames, 0),
                within(plus(before.pullFrames, sumMovedFrames), parameters.pullLimitFrames),
              ),
            ),
            'only a node that tracks is pulled': any(
              before.is('tracks'),
              all(before.isIn('off'), before.resumed),
              all(equal(pullFrames, 0), equal(sumMovedFrames, 0)),
            ),
          },
          { 'frames added to the error': sumMovedFrames },
        ),
        covers: { 'a link pulls': not(equal(sumMovedFrames, 0)) },
      }),
    ];
  },
};

export const linkClaims: readonly PollClaim[] = [noStep, suddenMove, ignoredPorts, boundedPull];
