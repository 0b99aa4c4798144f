/** When a port may carry data. */
import { all, any, choose, not } from '../smt/term.js';
import { atMost, equal, within } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { aboutPoll } from './premises.js';

const guardBand: PollClaim = {
  name: 'guard-band',
  statement: 'A port that is past its guard band, or whose link is down, does not carry data.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, after } = poll;
    const offFrames = poll.counterLess(after.port.midpoint);
    return [
      aboutPoll(poll, {
        given: after.port.is('carries'),
        goals: goals(
          {
            [`a carrying port is within ${parameters.guardFrames} frames of its midpoint`]: within(
              offFrames,
              parameters.guardFrames,
            ),
            'the link of a carrying port is up': before.port.linkUp,
            'a buffer error stops the data': not(
              all(before.port.is('carries'), before.port.bufferError),
            ),
          },
          { 'frames from the midpoint': offFrames },
        ),
      }),
    ];
  },
};

const stillBeforeData: PollClaim = {
  name: 'still-before-data',
  statement:
    'A port starts to carry only at the end of a window or a probation, with its link still.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const { parameters, before, after } = poll;
    const { marginFrames, calmFrames, rejoinFrames } = parameters;
    const movedFrames = poll.counterLess(before.port.anchor);
    const confirmed = all(
      before.is('confirms'),
      atMost(before.windowLeftPolls, 1),
      not(before.restless),
      any(
        all(not(before.is('recovers')), within(movedFrames, marginFrames)),
        all(before.is('recovers'), within(movedFrames, calmFrames)),
      ),
    );
    const passed = all(
      before.port.is('onTrial'),
      atMost(before.port.trialLeftPolls, 1),
      choose(
        before.port.is('hurries'),
        within(movedFrames, rejoinFrames),
        within(movedFrames, calmFrames),
      ),
    );
    return [
      aboutPoll(poll, {
        given: all(not(before.port.is('carries')), after.port.is('carries')),
        goals: goals(
          {
            'a port starts to carry only if it was confirmed or has passed': any(confirmed, passed),
          },
          { 'frames moved': movedFrames },
        ),
        covers: { 'a port is confirmed': confirmed, 'a port passes its probation': passed },
      }),
    ];
  },
};

const fixedMidpoint: PollClaim = {
  name: 'midpoint-is-fixed',
  statement: "A carrying port's midpoint never moves, so its logical latency does not change.",
  strategies: ['reframe', 'pi'],
  argue: (poll) => {
    const [was, is] = [poll.before.port, poll.after.port];
    return [
      aboutPoll(poll, {
        given: all(was.is('carries'), is.is('carries')),
        goals: goals({ 'the midpoint stays': equal(is.midpoint, was.midpoint) }),
      }),
    ];
  },
};

export const dataClaims: readonly PollClaim[] = [guardBand, stillBeforeData, fixedMidpoint];
