/** The frequency that a node falls back on when it gives up its boot, or restarts. */
import { all, any, choose, implies, not, TRUE } from '../smt/term.js';
import {
  between,
  clamped,
  entryAt,
  equal,
  least,
  minus,
  plus,
  within,
  word,
} from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { NodeName } from '../step/snapshot.js';
import { restsAt } from './formulas.js';
import { absorbing } from './latch.js';
import { followsLaw } from './law.js';
import { aboutActuator, aboutPoll } from './premises.js';

const givingUp: PollClaim = {
  name: 'giving-up-is-safe',
  statement:
    'A node gives up a reframe whose error is more than its stage expects, and returns to the ' +
    'latched value. One that gives up its lock keeps its correction. Either then follows no link.',
  strategies: ['reframe'],
  whyNot: absorbing,
  restsOn: [followsLaw],
  argue: (poll) => {
    const { parameters, before, heard, after } = poll;
    const givesUp = all(before.is('centres'), after.isIn('holdover'));
    const centres = all(before.is('centres'), after.is('centres'));
    const { settlePolls, trimPolls, overtimePolls } = parameters;
    const restPolls = plus(least(after.waitLeftPolls, settlePolls + trimPolls), overtimePolls);
    const expectedFrames = entryAt(parameters.stageErrorFrames, before.stage);
    return [
      aboutPoll(poll, {
        goals: goals({
          'a reframe goes on only while its error is as expected': implies(
            centres,
            between(minus(0, expectedFrames), after.errorFrames, expectedFrames),
          ),
          'giving up a reframe returns to the latched value': implies(
            givesUp,
            restsAt(after, before.meanPpt),
          ),
          'giving up a lock keeps the correction': implies(
            all(before.is('locks'), after.isIn('holdover'), heard.port.is('followed')),
            restsAt(after, before.correctionPpt),
          ),
          'a link that comes up late or jumps spoils the zeros': implies(
            all(
              heard.port.isIn('counting'),
              any(
                before.port.suspect,
                all(not(before.port.is('followed')), not(before.isIn('off', 'counting'))),
              ),
            ),
            heard.spoiled,
          ),
          'a node gives up a lock whose zeros are spoiled': implies(
            all(before.is('locks'), heard.spoiled),
            after.is('coasts'),
          ),
          'its links sit out the rest of the boot': implies(
            all(after.is('coasts'), heard.port.is('followed'), not(before.is('tracks'))),
            all(
              equal(after.port.anchor, before.port.counter),
              equal(
                after.port.trialLeftPolls,
                choose(givesUp, restPolls, word(parameters.probationPolls)),
              ),
            ),
          ),
          'a node in holdover follows no link': not(
            all(after.isIn('holdover'), after.port.is('followed')),
          ),
        }),
        covers: { 'a node gives up': givesUp },
      }),
    ];
  },
};

const UNTOUCHED: readonly NodeName[] = [
  'sumMovedFrames',
  'sumPulledFine',
  'errorFine',
  'anyAdrift',
  'anyCarrying',
];

const resuming: PollClaim = {
  name: 'resuming-is-no-step',
  statement:
    'Whatever its counters read, a node that resumes takes the correction that its clock has kept, ' +
    'limited to the range and rounded to a step, and sends no pulse.',
  strategies: ['reframe', 'pi'],
  restsOn: [followsLaw],
  argue: (poll) => {
    const { parameters, before, after, steering } = poll;
    const { correctionPpt } = after;
    const resumes = all(before.isIn('off'), before.resumed);
    const keptPpt = clamped(before.keptPpt, parameters.rangePpt);
    return [
      aboutPoll(poll, {
        given: resumes,
        goals: UNTOUCHED.map((name) => ({
          text: `at the first poll, a port leaves ${name} alone`,
          holds: poll.portLeaves(name),
        })),
      }),
      // What is true of any one port is true of them all.
      aboutPoll(poll, {
        given: all(resumes, ...UNTOUCHED.map(poll.portsLeave)),
        goals: goals({
          'the node holds over, and trusts its frequency': all(
            after.isIn('holdover'),
            after.trusted,
          ),
          'it adopts a correction': any(...poll.adoptedPpt.map((ppt) => equal(correctionPpt, ppt))),
          'the law asks for that correction': restsAt(after, correctionPpt),
          'no rounding is owed': equal(after.stepCarryPpt, 0),
        }),
      }),
      {
        given: TRUE,
        goals: poll.adoptedPpt.map((adoptedPpt) => ({
          text: 'the adopted correction is the kept one, to half a step',
          holds: within(minus(adoptedPpt, keptPpt), parameters.stepPpt >> 1),
          shown: { keptPpt: before.keptPpt, adoptedPpt },
        })),
        shortcut: { integers: true },
      },
      aboutActuator(
        poll,
        goals({
          'an actuator that is at its target, and owes no rounding, stays there': implies(
            all(
              equal(steering.after.targetPpt, steering.before.correctionPpt),
              equal(steering.before.stepCarryPpt, 0),
            ),
            equal(steering.after.correctionPpt, steering.before.correctionPpt),
          ),
        }),
      ),
    ];
  },
};

export const restartClaims: readonly PollClaim[] = [givingUp, resuming];
