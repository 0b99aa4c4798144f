/** What links and the charts may do to the correction. */
import { FINE_SHIFT, MAX_SUM_FRAMES } from '../../machines/index.js';
import { all, any, choose, implies, not, truth, type Term } from '../smt/term.js';
import { clamped, equal, minus, word } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import type { NodeName } from '../step/snapshot.js';
import { grows, law, proportional, restsAt, sameTerms } from './formulas.js';
import { followsLaw } from './law.js';
import { aboutPoll } from './premises.js';

/** e has been taken afresh, as the jitter in the followed links' readings. */
const sumsJitter = ({ loops, reading, after }: Poll): Term =>
  any(
    ...loops
      .filter((loop) => loop !== reading && loop.writes.includes('errorFine'))
      .map(({ reached, entry, before: { port }, exit, portAdds }) =>
        all(
          reached,
          equal(entry.errorFine, 0),
          equal(portAdds('errorFine'), choose(port.is('followed'), port.noiseFine, word(0))),
          grows(
            [word(0), word(0)],
            [after.errorFrames, after.errorFine],
            exit.errorFine,
            FINE_SHIFT,
            MAX_SUM_FRAMES,
          ),
        ),
      ),
  );

const noStep: PollClaim = {
  name: 'no-step',
  statement:
    "Unless a node reframes, gives up or resumes, its change of state does not step the law's " +
    'value. At a handover that value becomes the offset, with e at 0 where the links have their means.',
  strategies: ['reframe', 'pi'],
  restsOn: [followsLaw],
  argue: (poll) => {
    const { parameters, before, heard, after } = poll;
    const lawPpt = law(heard, parameters);
    const enters = (is: (node: typeof after) => Term): Term => all(not(is(before)), is(after));
    const handsOver = any(
      enters((node) => node.isIn('confirming')),
      all(before.is('confirms'), after.is('serves')),
      all(
        truth(parameters.stamped === 1),
        enters((node) => node.isIn('holding')),
      ),
    );
    const folds = any(
      enters((node) => node.is('recovers')),
      all(not(before.is('tracks')), after.is('coasts')),
    );
    const restarts = any(
      before.isIn('off'),
      enters((node) => node.is('centres')),
      all(after.is('coasts'), any(before.is('centres'), all(before.is('locks'), heard.spoiled))),
    );
    // At each transition by itself, these are the very terms that the datapath builds.
    const keepsValue = poll
      .runsOf('measureFromMeans')
      .map(({ reached, after: then }) =>
        all(
          reached,
          sameTerms(after, then),
          equal(after.scaledGain, then.scaledGain),
          equal(after.stage, then.stage),
          equal(
            then.offsetPpt,
            clamped(minus(lawPpt, proportional(then, parameters)), parameters.rangePpt),
          ),
        ),
      );
    return [
      aboutPoll(poll, {
        given: not(any(restarts, handsOver)),
        goals: goals({
          'reading the ports leaves q and u alone': all(
            equal(heard.offsetPpt, before.offsetPpt),
            equal(heard.lastingPpt, before.lastingPpt),
          ),
          "the law's terms stay, or their sum becomes the offset": choose(
            folds,
            restsAt(after, lawPpt),
            sameTerms(after, heard),
          ),
        }),
        covers: { 'a node faults': after.is('recovers') },
      }),
      aboutPoll(poll, {
        given: handsOver,
        goals: goals({
          "at a handover, e is the links' jitter": sumsJitter(poll),
          'and q + k·e is what the law gave': all(any(...keepsValue), equal(after.lastingPpt, 0)),
        }),
        covers: { 'a node starts to serve': after.is('serves') },
      }),
    ];
  },
};

const PULL: readonly NodeName[] = ['sumPulledFine', 'anyPulling'];

const ignoredPorts: PollClaim = {
  name: 'ignored-ports-only-nudge',
  statement:
    'A port that is down or on trial changes nothing in its node, except to count as missing ' +
    'and, while it is pulling, to add to the pull.',
  argue: (poll) => {
    const { before, heard, reading, portLeaves } = poll;
    const pulls = all(heard.port.is('pulls'), before.port.linkUp);
    return [
      aboutPoll(poll, {
        given: not(any(before.port.is('followed'), heard.port.is('followed'))),
        goals: (reading.writes as NodeName[])
          .filter((name) => name !== 'anyMissing')
          .map((name) =>
            PULL.includes(name)
              ? {
                  text: `it leaves ${name} alone unless it pulls`,
                  holds: implies(not(pulls), portLeaves(name)),
                }
              : { text: `it leaves ${name} alone`, holds: portLeaves(name) },
          ),
      }),
    ];
  },
};

export const linkClaims: readonly PollClaim[] = [noStep, ignoredPorts];
