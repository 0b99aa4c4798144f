/** What is true between any two polls. Every other claim about a poll may assume it. */
import { MAX_SUM_FRAMES } from '../../machines/index.js';
import type { Subject } from '../model/state.js';
import { all, any, implies, TRUE, truth } from '../smt/term.js';
import { atMost, between, entryAt, equal, remainder, within } from '../smt/words.js';
import { goals, type Goal } from '../step/argument.js';
import type { Snapshot } from '../step/snapshot.js';

/** All of the invariant but the actuator's part. */
export const control = (subject: Subject, node: Snapshot): Goal[] => [
  ...nodeBounds(subject, node),
  ...scheduleBounds(subject, node),
  ...portBounds(subject, node),
];

function nodeBounds({ parameters, tables }: Subject, node: Snapshot): Goal[] {
  const { rangePpt, meanShift, integralShift, pullLimitFrames, lockWindupPpt } = parameters;
  const { errorFrames, offsetPpt, correctionPpt, stepCarryPpt, pullFrames } = node;
  const atZero = [errorFrames, offsetPpt, correctionPpt, stepCarryPpt, pullFrames];
  return goals({
    'the node is in one of its states': between(0, node.state, tables.node.states.length - 1),
    'a node that is off has done nothing': implies(
      node.isIn('off'),
      all(node.port.isIn('down'), ...atZero.map((register) => equal(register, 0))),
    ),
    'offsetPpt is within the range': within(offsetPpt, rangePpt),
    'meanPpt is within the range': within(node.meanPpt, rangePpt),
    'errorFrames is within the limit on sums': within(errorFrames, MAX_SUM_FRAMES),
    'a lock with no backlog keeps no error': implies(
      all(truth(lockWindupPpt !== 0), node.is('locks')),
      equal(errorFrames, 0),
    ),
    'pullFrames is within its limit': within(pullFrames, pullLimitFrames),
    'meanRemainder is a fraction': between(0, node.meanRemainder, 2 ** meanShift - 1),
    'integralRemainder is a fraction': between(0, node.integralRemainder, 2 ** integralShift - 1),
    'no timer is negative': all(
      ...[node.waitLeftPolls, node.windowLeftPolls, node.waryPolls, node.rebootLeftPolls].map(
        (polls) => atMost(0, polls),
      ),
    ),
  });
}

function scheduleBounds({ parameters }: Subject, node: Snapshot): Goal[] {
  const { stagePolls, stageGain, serviceStage, gainPpt, gainShift } = parameters;
  const { stage, scaledGain } = node;
  return goals({
    'the stage is in its tables': between(0, stage, stagePolls.length - 1),
    "the gain is within its stage's limit": between(0, scaledGain, entryAt(stageGain, stage)),
    'no stage outlasts its time': between(0, node.stageLeftPolls, entryAt(stagePolls, stage)),
    'the schedule waits for power': implies(
      node.isIn('off'),
      all(equal(stage, 0), equal(scaledGain, 0)),
    ),
    'the lock goes no further than the first stage that waits': implies(
      node.is('locks'),
      atMost(stage, stagePolls.indexOf(0)),
    ),
    'after the boot, the gain is the top gain': implies(
      any(node.is('confirms'), node.is('tracks')),
      all(equal(stage, serviceStage), equal(scaledGain, gainPpt * 2 ** gainShift)),
    ),
  });
}

function portBounds({ parameters, tables }: Subject, node: Snapshot): Goal[] {
  const { port } = node;
  return goals({
    'a port is in one of its states': between(0, port.state, tables.port.states.length - 1),
    'a port carries data only while its node serves': implies(
      port.is('carries'),
      node.is('serves'),
    ),
    'noiseFine is less than a slip': within(port.noiseFine, parameters.slipFine),
    'a setpoint is within its limit': within(port.setpointFrames, parameters.setpointLimitFrames),
    'a setpoint is not above the firm limit unless its port has slack': any(
      port.hasSlack,
      atMost(port.setpointFrames, parameters.firmFrames),
    ),
    'excessFrames is within its limit': within(port.excessFrames, parameters.errorLimitFrames),
    'pushedFrames is within its limit': within(port.pushedFrames, parameters.memoryFrames),
    'suspicion is a mean of alarms at most': between(0, port.suspicion, ALARM << SUSPICION_SHIFT),
    'load is a mean of clamped excesses': within(
      port.load,
      2 * parameters.walkLoad + (3 << LOAD_FINE_SHIFT),
    ),
    'a trial only waits for calm by the time that patience runs out': all(
      implies(port.is('hurries'), atMost(port.trialLeftPolls, parameters.rejoinPolls)),
      implies(port.is('merges'), atMost(port.trialLeftPolls, parameters.unloadPolls)),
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
