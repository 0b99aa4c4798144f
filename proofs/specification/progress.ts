/** That the charts move on when they should. Most other claims would hold of a chart that never did. */
import { all, any, choose, implies, not, same, truth, type Term } from '../smt/term.js';
import { atMost, equal, within } from '../smt/words.js';
import { goals, type Argument } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import { aboutPoll } from './premises.js';
import { isUsual } from './stops.js';

function portMovesOn(poll: Poll): Argument {
  const { parameters, before, heard, reading, portRaises } = poll;
  const [was, is] = [before.port, heard.port];
  const jumped = not(within(poll.counterLess(was.previous), parameters.jumpFrames));
  const alive = all(was.linkUp, not(jumped));
  const { entry: node } = reading;
  const calmFrames = Math.min(parameters.calmFrames, parameters.rejoinFrames);
  const passes = all(
    atMost(was.trialLeftPolls, 1),
    within(poll.counterLess(was.anchor), calmFrames),
    any(
      truth(parameters.stamped === 0),
      all(was.hasStamp, within(was.lead, parameters.placeFrames)),
    ),
  );
  const onTrial = all(alive, was.is('onTrial'));
  return aboutPoll(poll, {
    goals: goals({
      'a link that is down, or jumps twice running, takes its port down': all(
        implies(any(not(was.linkUp), all(jumped, was.suspect)), is.isIn('down')),
        same(is.suspect, all(was.linkUp, jumped)),
      ),
      'a link that comes up is followed from its zero early in the boot, or else goes on trial':
        implies(
          all(alive, was.isIn('down')),
          all(
            is.seen,
            choose(
              node.is('takesLinks'),
              all(is.is('followed'), equal(is.midpoint, was.previous)),
              is.is('onTrial'),
            ),
          ),
        ),
      'a link that ends its trial calm carries, or is followed if its node has faulted': implies(
        all(onTrial, passes),
        all(
          implies(all(node.is('tracks'), isUsual(poll)), is.is('carries')),
          implies(node.is('recovers'), is.is('followed')),
        ),
      ),
      'no trial but the short one after a glitch outlasts its patience': implies(
        all(onTrial, atMost(was.patienceLeftPolls, 1), not(was.isIn('rejoining'))),
        not(same(was.state, is.state)),
      ),
      'the node knows which links carry, have left and are missing': all(
        portRaises('anyCarrying', is.is('carries')),
        portRaises('anyLeft', all(was.is('followed'), not(is.is('followed')))),
        portRaises('anyMissing', all(is.seen, not(is.is('followed')))),
      ),
    }),
  });
}

function nodeMovesOn(poll: Poll): Argument {
  const { parameters, before, heard, after } = poll;
  const { anyFollowed, anyAdrift, anyMissing } = heard;
  const waitOver = atMost(before.waitLeftPolls, 1);
  const still = all(atMost(before.windowLeftPolls, 1), not(heard.restless));
  const serves = all(
    after.trusted,
    choose(anyMissing, after.isIn('degraded'), after.isIn('operational')),
  );
  const waitsForLinks = any(before.is('awaitsLinks'), all(before.is('dwells'), not(waitOver)));
  const fixesTime = all(truth(parameters.stamped === 1), before.is('recovers'));
  const timed = (node: typeof before): Term => node.isIn('detecting', 'confirming');
  return aboutPoll(poll, {
    given: not(before.isIn('off')),
    goals: goals({
      'a node with no link to follow holds over': implies(
        not(any(anyFollowed, waitsForLinks, before.is('coasts'))),
        after.is('coasts'),
      ),
      'a node in service says whether a link is missing, or faults': implies(
        all(before.is('serves'), anyFollowed),
        choose(anyAdrift, after.is('recovers'), serves),
      ),
      'a node holds over until a link carries or is followed': implies(
        before.is('coasts'),
        choose(
          anyAdrift,
          after.is('recovers'),
          choose(heard.anyCarrying, all(after.is('serves'), after.trusted), after.is('coasts')),
        ),
      ),
      'a still window hands the links over': implies(
        all(before.is('confirms'), anyFollowed, still),
        choose(
          fixesTime,
          after.is('keepsTime'),
          all(serves, implies(heard.port.is('followed'), after.port.is('carries'))),
        ),
      ),
      'the wait for a still window ends at its timeout': all(
        implies(
          all(timed(after), not(same(before.state, after.state))),
          equal(after.waitLeftPolls, parameters.timeoutPolls),
        ),
        implies(all(timed(before), waitOver), not(same(before.state, after.state))),
      ),
    }),
  });
}

export const progressClaim: PollClaim = {
  name: 'charts-move-on',
  statement:
    'In the poll in which a link comes up, is lost or ends its trial, its port moves on. So does a ' +
    'node that loses its links, gets one back, or ends a window.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => [portMovesOn(poll), nodeMovesOn(poll)],
};
