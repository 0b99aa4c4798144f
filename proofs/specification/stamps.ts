/** One node's half of keeping the planned latencies. */
import type { ControllerParameters } from '../../machines/index.js';
import { all, any, choose, implies, not } from '../smt/term.js';
import * as words from '../smt/words.js';
import { atMost, below, clamped, equal, minus, plus, shiftedRight, word } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { aboutPoll } from './premises.js';

const unstamped = ({ stamped }: ControllerParameters): string | false =>
  stamped === 0 && "This plan's links carry no stamps.";

const latencyAsPlanned: PollClaim = {
  name: 'latency-as-planned',
  statement:
    'A port carries only with a stamp, and with its midpoint at zero lead. It stops in the poll ' +
    "in which a stamp disagrees. The node's time changes only while no port carries.",
  strategies: ['reframe', 'pi'],
  whyNot: unstamped,
  argue: (poll) => {
    const { before, after, counterLess } = poll;
    const { lead, hasStamp } = before.port;
    const agrees = (midpoint: typeof lead): typeof lead =>
      all(hasStamp, equal(lead, counterLess(midpoint)));
    return [
      aboutPoll(poll, {
        given: after.port.is('carries'),
        goals: goals(
          {
            'a carrying port has a stamp, and its midpoint is at zero lead': agrees(
              after.port.midpoint,
            ),
            'a stamp that disagrees stops the data': implies(
              before.port.is('carries'),
              agrees(before.port.midpoint),
            ),
            'the time stays while a port carries': equal(after.timeOffset, before.timeOffset),
          },
          { lead, 'frames from the midpoint': counterLess(after.port.midpoint) },
        ),
        covers: {
          'a port is confirmed': before.port.isIn('counting'),
          'a port rejoins': before.port.is('onTrial'),
        },
      }),
    ];
  },
};

const timeFollowsLeads: PollClaim = {
  name: 'time-follows-leads',
  statement:
    "Until a node fixes its time, each poll moves it by a share of its links' leads beyond their " +
    'band, modulo 2^32. A faulted node whose links find no place in their buffers jumps instead.',
  strategies: ['reframe', 'pi'],
  whyNot: unstamped,
  argue: (poll) => {
    const { parameters, before, heard, after, reading } = poll;
    const { leadLimitFrames, leadBandFrames, timeShift } = parameters;
    const { lead, hasStamp } = before.port;
    const beyondFrames = minus(clamped(lead, leadLimitFrames), clamped(lead, leadBandFrames));
    const sumFrames = reading.exit.sumLeadFrames;
    const roundUp = choose(below(sumFrames, 0), word(0), word(2 ** timeShift - 1));
    const moves = after.isIn('counting', 'proportional', 'detecting', 'faulted');
    const jumps = all(
      after.is('recovers'),
      before.is('recovers'),
      atMost(before.waitLeftPolls, 1),
      heard.anyMisplaced,
    );
    const stepFrames = shiftedRight(plus(sumFrames, roundUp), timeShift);
    const counts = heard.port.isIn('counting');
    const misfit = any(not(hasStamp), not(words.within(lead, parameters.placeFrames)));
    return [
      aboutPoll(poll, {
        goals: goals(
          {
            'a counting link adds its lead beyond the band, and no other does': equal(
              reading.portAdds('sumLeadFrames'),
              choose(all(counts, hasStamp), beyondFrames, word(0)),
            ),
            'only a link that has no place in its buffer asks for a jump': poll.portRaises(
              'anyMisplaced',
              all(counts, misfit),
            ),
            'the step is that share, rounded away from zero, unless it is a jump': implies(
              all(moves, not(jumps)),
              equal(after.timeStepFrames, stepFrames),
            ),
            'a jump waits its turn': implies(
              all(after.is('recovers'), any(jumps, not(before.is('recovers')))),
              equal(after.waitLeftPolls, parameters.agreePolls),
            ),
            'a time that is fixed stays': any(moves, equal(after.timeOffset, before.timeOffset)),
          },
          { 'the sum of the leads': sumFrames },
        ),
      }),
      aboutPoll(poll, {
        given: moves,
        shortcut: { forgotten: [after.timeStepFrames] },
        goals: goals({
          'the time moves by the step, modulo 2^32': equal(
            after.timeOffset,
            plus(before.timeOffset, after.timeStepFrames),
          ),
        }),
      }),
    ];
  },
};

export const stampClaims: readonly PollClaim[] = [latencyAsPlanned, timeFollowsLeads];
