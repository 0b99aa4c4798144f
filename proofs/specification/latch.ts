/** Where the offset q comes from. */
import { MAX_SUM_FRAMES, type ControllerParameters } from '../../machines/index.js';
import { all, any, choose, implies, not, type Term } from '../smt/term.js';
import { atMost, clamped, equal, minus, plus } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Poll } from '../step/poll.js';
import { grows, stays } from './formulas.js';
import { followsLaw } from './law.js';
import { aboutPoll, aboutSteering } from './premises.js';

export const absorbing = ({ absorbs }: ControllerParameters): string | false =>
  absorbs === 1 && "This plan's ports absorb, so no node reframes.";

/** e has been taken afresh, as Σ(β − β_off) over the followed links. */
export function sumsOffsets({ loops, after, counterLess }: Poll): Term {
  return any(
    ...loops
      .filter(({ writes }) => writes.includes('errorFrames'))
      .map((loop) => {
        const { port, errorFrames } = loop.before;
        const termFrames = clamped(counterLess(port.midpoint), MAX_SUM_FRAMES);
        const sumFrames = clamped(plus(errorFrames, termFrames), MAX_SUM_FRAMES);
        return all(
          loop.reached,
          equal(loop.entry.errorFrames, 0),
          equal(loop.after.errorFrames, choose(port.is('followed'), sumFrames, errorFrames)),
          equal(after.errorFrames, loop.exit.errorFrames),
          equal(after.errorFine, 0),
        );
      }),
  );
}

const latchBecomesOffset: PollClaim = {
  name: 'latch-becomes-offset',
  statement:
    'The latched value is the mean target over the end of the still window. It is kept through ' +
    'the hold. The reframe makes it the offset, with e as Σ(β − β_off).',
  strategies: ['reframe'],
  whyNot: absorbing,
  restsOn: [followsLaw],
  argue: (poll) => {
    const { parameters, before, after, steering } = poll;
    const { meanPolls, meanShift, rangePpt, reframeStage } = parameters;
    const [was, is, start, cut] = [steering.before, steering.after, before, after].map(
      (node) => [node.meanPpt, node.meanRemainder] as const,
    );
    const { targetPpt } = steering.after;
    const averages = all(
      steering.before.is('watches'),
      atMost(steering.before.windowLeftPolls, meanPolls),
    );
    const opens = all(
      after.isIn('detecting'),
      any(not(before.isIn('detecting')), atMost(before.windowLeftPolls, 1)),
    );
    const reframes = all(not(before.is('centres')), after.is('centres'));
    return [
      aboutSteering(poll, {
        shortcut: { forgotten: [targetPpt] },
        goals: goals({
          "each of the window's last polls adds its share of the target to the mean": choose(
            averages,
            grows(was, is, targetPpt, meanShift, rangePpt),
            stays(was, is),
          ),
        }),
      }),
      aboutPoll(poll, {
        goals: goals({
          'a window starts with a mean of 0, and is long enough for it': implies(
            opens,
            all(
              equal(after.meanPpt, 0),
              equal(after.meanRemainder, 0),
              atMost(2 ** meanShift, after.windowLeftPolls),
              equal(meanPolls, 2 ** meanShift),
            ),
          ),
          'the latched value is kept': implies(
            all(after.isIn('detecting', 'holding', 'reframing'), not(opens)),
            stays(start, cut),
          ),
          'the latched value becomes the offset': implies(
            reframes,
            all(equal(after.offsetPpt, before.meanPpt), equal(after.lastingPpt, 0)),
          ),
          'the reframe measures each link from its zero': implies(reframes, sumsOffsets(poll)),
          'the reframe lasts its planned polls': all(
            implies(
              reframes,
              equal(after.waitLeftPolls, parameters.settlePolls + parameters.trimPolls),
            ),
            implies(
              all(before.is('centres'), after.is('centres')),
              all(
                equal(after.waitLeftPolls, minus(before.waitLeftPolls, 1)),
                atMost(1, after.waitLeftPolls),
              ),
            ),
          ),
          'the reframe starts its own part of the schedule': implies(
            reframes,
            equal(after.stage, reframeStage + Number(parameters.stagePolls[reframeStage] === 1)),
          ),
        }),
        covers: { 'a node reframes': reframes },
      }),
    ];
  },
};

export const latchClaims: readonly PollClaim[] = [latchBecomesOffset];
