/** What a link may do to the correction as it comes and goes. */
import { all, any, not, same } from '../smt/term.js';
import { equal, minus, within } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { NodeName } from '../step/snapshot.js';
import { aboutPoll } from './invariant.js';
import { law } from './law.js';

const noStep: PollClaim = {
  name: 'no-step',
  statement:
    'Admitting, absorbing or dropping a link does not step the correction: unless a followed link ' +
    'moves or the node reframes, the law gives what it gave before, to within the bounded nudge.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, after, counterLess } = poll;
    const movedFrames = counterLess(before.port.previous);
    const mayMove = all(
      after.port.is('followed'),
      not(equal(movedFrames, 0)),
      within(movedFrames, parameters.jumpFrames),
    );
    const wasPpt = law(before, parameters);
    const nudgePpt = parameters.nudgeGainPpt * parameters.nudgeLimitFrames;
    const nudges = all(
      after.is('tracks'),
      within(before.windowLeftPolls, 1),
      not(all(equal(before.pullFrames, 0), poll.portsLeave('pullFrames'))),
    );
    const atRest = all(poll.portsLeave('sumMovedFrames'), not(poll.ran('reframe', 'reframeAgain')));
    const [was, is] = [before.port, after.port];
    return [
      aboutPoll(poll, {
        given: not(mayMove),
        goals: goals({
          'a port that is still, dead or not followed adds nothing to the error':
            poll.portLeaves('sumMovedFrames'),
        }),
      }),
      aboutPoll(poll, {
        given: atRest,
        tryIntegers: { forgotten: [] },
        goals: goals(
          {
            'with no move, reframe or nudge, the target stays': any(
              nudges,
              equal(after.targetPpt, wasPpt),
            ),
            [`a nudge is at most ${nudgePpt} ppt`]: within(
              minus(after.targetPpt, wasPpt),
              nudgePpt,
            ),
          },
          { 'the target before': wasPpt, 'the target after': after.targetPpt },
        ),
        covers: {
          'a link is admitted': all(not(mayMove), was.is('onTrial'), is.is('carries')),
          'a link is absorbed': all(
            not(mayMove),
            is.is('carries'),
            not(same(was.midpoint, is.midpoint)),
          ),
          'a link is dropped': all(was.is('carries'), is.isIn('down')),
        },
      }),
    ];
  },
};

/** `anyMissing` is what tells `degraded` from `operational`. */
const OPEN_TO_IGNORED_PORTS: readonly string[] = ['pullFrames', 'anyMissing'] satisfies NodeName[];

const ignoredPorts: PollClaim = {
  name: 'ignored-ports-only-nudge',
  statement:
    'A port that is down or on probation changes nothing in its node, except to count as missing ' +
    'and, on probation, to pull on the nudge.',
  argue: (poll) => {
    const { before, after, portLeaves } = poll;
    const written = new Set(poll.rounds.flatMap(({ writes }) => writes));
    const closed = [...written].filter((name) => !OPEN_TO_IGNORED_PORTS.includes(name));
    return [
      aboutPoll(poll, {
        given: all(before.port.isIn('down', 'probation'), after.port.isIn('down', 'probation')),
        goals: [
          ...closed.map((name) => ({ text: `it leaves ${name} alone`, holds: portLeaves(name) })),
          ...goals({
            'it pulls only while it is on probation and up': any(
              all(before.port.isIn('probation'), before.port.linkUp),
              portLeaves('pullFrames'),
            ),
          }),
        ],
      }),
    ];
  },
};

export const linkClaims: readonly PollClaim[] = [noStep, ignoredPorts];
