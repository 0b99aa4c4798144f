/** What the windows and trials in `still-before-data` are: how long, and measured from where. */
import { all, any, choose, implies, not, same, truth, type Term } from '../smt/term.js';
import { atMost, equal, minus, most, within, word } from '../smt/words.js';
import { goals, type Argument } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import { aboutPoll } from './premises.js';

const oneLess = (polls: Term): Term => most(minus(polls, 1), 0);

function windows(poll: Poll): Argument {
  const { parameters, before, heard, after, reading } = poll;
  const { windowPolls, calmPolls, recoveryPolls, marginFrames, calmFrames } = parameters;
  const entered = not(same(before.state, after.state));
  const opens = any(entered, atMost(before.windowLeftPolls, 1));
  const movedFrames = poll.counterLess(before.port.anchor);
  const still = choose(
    before.is('recovers'),
    within(movedFrames, calmFrames),
    within(movedFrames, marginFrames),
  );
  const waits = all(entered, after.is('recovers'));
  return aboutPoll(poll, {
    given: after.is('watches'),
    goals: goals({
      'a window opens at its full length, from where the links are': implies(
        all(opens, not(waits)),
        all(
          equal(
            after.windowLeftPolls,
            choose(after.is('recovers'), word(calmPolls), word(windowPolls)),
          ),
          equal(after.port.anchor, before.port.counter),
          not(after.restless),
        ),
      ),
      'a node that faults first waits for its recovery': implies(
        waits,
        all(equal(after.windowLeftPolls, recoveryPolls), after.restless, not(after.trusted)),
      ),
      'an open window counts down, and remembers any move': any(
        opens,
        all(
          equal(after.windowLeftPolls, oneLess(before.windowLeftPolls)),
          implies(before.restless, after.restless),
          implies(before.port.is('followed'), equal(after.port.anchor, before.port.anchor)),
        ),
      ),
      'a counting link that leaves the margin spoils the window': implies(
        all(not(entered), before.port.is('followed'), heard.port.is('followed'), not(still)),
        reading.after.restless,
      ),
    }),
  });
}

function trials(poll: Poll): Argument {
  const { parameters, before, heard } = poll;
  const { rejoinPolls, rejoinFrames, calmPolls, calmFrames, probationPolls } = parameters;
  const [was, is] = [before.port, heard.port];
  const stays = same(was.state, is.state);
  const starts = (polls: number, patiencePolls: number): Term =>
    all(
      equal(is.trialLeftPolls, polls),
      equal(is.patienceLeftPolls, patiencePolls),
      equal(is.anchor, was.counter),
    );
  const movedFrames = poll.counterLess(was.anchor);
  const calm = all(
    choose(was.is('hurries'), within(movedFrames, rejoinFrames), within(movedFrames, calmFrames)),
    any(
      truth(parameters.stamped === 0),
      not(was.hasStamp),
      within(was.lead, parameters.placeFrames),
    ),
  );
  const leftPolls = oneLess(was.trialLeftPolls);
  const calmAgain = most(leftPolls, choose(was.is('hurries'), word(rejoinPolls), word(calmPolls)));
  const carried = any(was.is('carries'), was.is('hurries'));
  return aboutPoll(poll, {
    goals: goals({
      'a short trial starts at its full length': implies(
        all(not(stays), is.is('hurries')),
        starts(rejoinPolls, parameters.doubtPolls),
      ),
      'a probation starts at its full length': implies(
        all(not(stays), is.isIn('probation', 'resuming')),
        starts(probationPolls, probationPolls),
      ),
      'a pull starts at its full length': implies(
        all(not(stays), is.is('merges')),
        equal(is.patienceLeftPolls, parameters.mergePolls),
      ),
      'a trial counts down, and a move starts its calm again': implies(
        all(stays, is.is('onTrial')),
        all(
          equal(is.trialLeftPolls, choose(calm, leftPolls, calmAgain)),
          equal(is.anchor, choose(calm, was.anchor, was.counter)),
          equal(is.patienceLeftPolls, oneLess(was.patienceLeftPolls)),
        ),
      ),
      'only a link that has just carried may pass for a glitch': implies(
        all(not(stays), is.isIn('down')),
        equal(is.trialLeftPolls, choose(carried, word(parameters.glitchPolls), word(0))),
      ),
      'the time for a glitch runs out': all(
        implies(all(stays, is.isIn('down')), atMost(is.trialLeftPolls, leftPolls)),
        implies(all(was.isIn('down'), is.is('hurries')), atMost(1, leftPolls)),
      ),
    }),
  });
}

export const waitsClaim: PollClaim = {
  name: 'waits-keep-time',
  statement:
    'Each window and each trial starts at its planned length, from where the link then is, and ' +
    'counts down a poll at a time. A move spoils a window, and makes a trial wait for calm again.',
  strategies: ['reframe', 'pi'],
  argue: (poll) => [windows(poll), trials(poll)],
};
