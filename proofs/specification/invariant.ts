/** What is true between any two polls, and where a poll is cut. Every other claim may assume it. */
import { FINE_SHIFT, MAX_SUM_FRAMES } from '../../machines/index.js';
import type { Subject } from '../model/state.js';
import { all, any, implies, not, TRUE, truth, type Term } from '../smt/term.js';
import * as words from '../smt/words.js';
import { atMost, below, between, entryAt, equal, remainder, within } from '../smt/words.js';
import { goals, type Goal } from '../step/argument.js';
import type { Snapshot } from '../step/snapshot.js';

/** The node only matches frequencies. With stamps, that ends when it fixes its time. */
export const inLock = ({ parameters }: Subject, node: Snapshot): Term =>
  all(node.is('locks'), not(all(truth(parameters.stamped === 1), node.is('keepsTime'))));

export const hasNoError = (node: Pick<Snapshot, 'errorFrames' | 'errorFine'>): Term =>
  all(equal(node.errorFrames, 0), equal(node.errorFine, 0));

/** All of the invariant but the actuator's part. */
export const control = (subject: Subject, node: Snapshot): Goal[] => [
  ...lawBounds(subject, node),
  ...nodeBounds(subject, node),
  ...portBounds(subject, node),
];

/** This part holds only between polls. */
export const atRest = (subject: Subject, node: Snapshot): Goal[] =>
  goals({
    'a lock with no backlog keeps no error': implies(
      all(truth(subject.parameters.lockWindupPpt !== 0), inLock(subject, node)),
      hasNoError(node),
    ),
  });

export function lawBounds({ parameters }: Subject, node: Snapshot): Goal[] {
  const { rangePpt, meanShift, integralShift, lastingShift, stagePolls, stageGain } = parameters;
  const fractionShift = parameters.strategy === 'pi' ? integralShift : lastingShift;
  return goals({
    'offsetPpt is within the range': within(node.offsetPpt, rangePpt),
    'lastingPpt is within the range': within(node.lastingPpt, rangePpt),
    'meanPpt is within the range': within(node.meanPpt, rangePpt),
    'errorFrames is within the limit on sums': within(node.errorFrames, MAX_SUM_FRAMES),
    'errorFine is a fraction': between(0, node.errorFine, 2 ** FINE_SHIFT - 1),
    'meanRemainder is a fraction': between(0, node.meanRemainder, 2 ** meanShift - 1),
    'integralRemainder is a fraction': between(0, node.integralRemainder, 2 ** fractionShift - 1),
    'the stage is in its tables': between(0, node.stage, stagePolls.length - 1),
    "the gain is within its stage's limit": between(
      0,
      node.scaledGain,
      entryAt(stageGain, node.stage),
    ),
  });
}

function nodeBounds(subject: Subject, node: Snapshot): Goal[] {
  const { parameters, tables } = subject;
  const { stagePolls, serviceStage, gainPpt, gainShift, pullLimitFrames } = parameters;
  const { stage, scaledGain, offsetPpt, lastingPpt, correctionPpt, stepCarryPpt, pullFine } = node;
  const atZero = [stage, scaledGain, offsetPpt, lastingPpt, correctionPpt, stepCarryPpt, pullFine];
  return goals({
    'the node is in one of its states': between(0, node.state, tables.node.states.length - 1),
    'a node that is off has done nothing': implies(
      node.isIn('off'),
      all(
        node.port.isIn('down'),
        hasNoError(node),
        ...atZero.map((register) => equal(register, 0)),
      ),
    ),
    'a node whose ports absorb does not reframe': not(
      all(truth(parameters.absorbs === 1), node.is('centres')),
    ),
    'a node that serves trusts its frequency': implies(node.is('serves'), node.trusted),
    'pullFine is within its limit': within(pullFine, pullLimitFrames * 2 ** FINE_SHIFT),
    'no timer is negative': all(atMost(0, node.waitLeftPolls), atMost(0, node.windowLeftPolls)),
    'no stage outlasts its time': between(0, node.stageLeftPolls, entryAt(stagePolls, stage)),
    'in the lock, u is 0 and the schedule stops at the first stage that waits': implies(
      inLock(subject, node),
      all(equal(lastingPpt, 0), atMost(stage, stagePolls.indexOf(0))),
    ),
    'after the boot, the gain is the top gain': implies(
      not(any(node.isIn('off'), inLock(subject, node), node.is('centres'))),
      all(equal(stage, serviceStage), equal(scaledGain, gainPpt * 2 ** gainShift)),
    ),
  });
}

function portBounds({ parameters, tables }: Subject, node: Snapshot): Goal[] {
  const { slipFine, guardFrames, counterBits } = parameters;
  const { port } = node;
  const mayRejoin = any(port.is('hurries'), all(port.isIn('down'), below(0, port.trialLeftPolls)));
  return goals({
    'a port is in one of its states': between(0, port.state, tables.port.states.length - 1),
    'a port carries data only while its node serves': implies(
      port.is('carries'),
      node.is('serves'),
    ),
    'a carrying port was last read within its guard band': implies(
      port.is('carries'),
      within(words.wrappedDifference(port.previous, port.midpoint, counterBits), guardFrames),
    ),
    'a port that may rejoin where it was left from within its guard band': implies(
      mayRejoin,
      within(port.leftFrames, guardFrames),
    ),
    'no trial has a negative time left': all(
      atMost(0, port.trialLeftPolls),
      atMost(0, port.patienceLeftPolls),
    ),
    'a trial only waits for calm by the time that patience runs out': all(
      implies(port.is('hurries'), atMost(port.trialLeftPolls, parameters.rejoinPolls)),
      implies(port.is('merges'), atMost(port.trialLeftPolls, parameters.calmPolls)),
      implies(
        port.is('onTrial'),
        atMost(
          port.trialLeftPolls,
          words.most(
            port.patienceLeftPolls,
            Math.max(parameters.calmPolls, parameters.rejoinPolls),
          ),
        ),
      ),
    ),
    'jitter is less than a slip': all(
      within(port.noiseFine, slipFine),
      within(port.leftNoiseFine, slipFine),
    ),
  });
}

export function actuatorBounds({ parameters }: Subject, node: Snapshot): Goal[] {
  const { correctionPpt, stepCarryPpt, steps } = node;
  return goals({
    'correctionPpt is within the range': within(correctionPpt, parameters.rangePpt),
    'steps is within the slew limit': within(steps, parameters.maxStepsPerPoll),
    'stepCarryPpt is at most half a step': within(stepCarryPpt, parameters.stepPpt >> 1),
  });
}

export function actuator(subject: Subject, node: Snapshot): Goal[] {
  const { stepPpt } = subject.parameters;
  const { correctionPpt } = node;
  const whole = stepPpt === 0 ? TRUE : equal(remainder(correctionPpt, stepPpt), 0);
  return [
    ...actuatorBounds(subject, node),
    ...goals({ 'correctionPpt is a whole number of steps': whole }),
  ];
}
