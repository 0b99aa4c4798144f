import { defineScenario, plan } from '../../index.js';
import {
  compileController,
  Controller,
  type ControllerParameters,
  type Transition,
} from '../../machines/index.js';

export const K = 20_000;

export const oneStage = (gainPpt: number) => ({
  gainPpt,
  gainShift: 0,
  reframeStage: 0,
  serviceStage: 0,
  errorLimitFrames: 40_000,
  stagePolls: [0],
  stageSlope: [gainPpt],
  stageGain: [gainPpt],
  stageErrorFrames: [40_000],
});

/** Short waits and round thresholds, so that these tests do not depend on the planner's. */
export const pinned = {
  ...oneStage(K),
  rangePpt: 400e6,
  jumpFrames: 100,
  lockFrames: 100,
  slipFine: 4 * 256,
  countingPolls: 2,
  dwellPolls: 10,
  windowPolls: 4,
  meanShift: 2,
  meanPolls: 4,
  timeoutPolls: 12,
  holdPolls: 3,
  settlePolls: 10,
  trimPolls: 0,
  marginFrames: 4,
  toleranceFrames: 4,
  guardFrames: 14,
  placeFrames: 12,
  // u stays 0, so that a correction shows the error.
  lastingRate: 0,
  glitchPolls: 3,
  rejoinPolls: 5,
  rejoinFrames: 5,
  doubtPolls: 20,
  probationPolls: 60,
  recoveryPolls: 10,
  calmPolls: 8,
  calmFrames: 5,
  pullLimitFrames: 4,
  mergePolls: 600,
  overtimePolls: 20,
} satisfies Partial<ControllerParameters>;

/** One node with two ports, polled by hand. */
export function bench(
  overrides: string[] = [],
  changes: Partial<ControllerParameters> = {},
  resumeFromPpt?: number,
) {
  const { parameters } = plan(defineScenario('ring:3', ['controller.gain=2e-8', ...overrides]));
  const log: Transition[] = [];
  const compiled = compileController({ ...parameters, ...pinned, ...changes });
  const onTransition = (each: Transition) => log.push(each);
  const node = new Controller(compiled, { ports: 2, resumeFromPpt, onTransition });
  const poll = (counter: number[], linkUp = [1, 1], bufferError = [0, 0]) => {
    node.poll({
      counter: Int32Array.from(counter),
      linkUp: Uint8Array.from(linkUp),
      bufferError: Uint8Array.from(bufferError),
    });
    return node.correctionPpt;
  };
  /** Polls until the node is in `state`, and returns how many it took. */
  const until = (state: string, counter: number[] | ((polls: number) => number[])) => {
    for (let polls = 1; polls < 500; polls++) {
      poll(Array.isArray(counter) ? counter : counter(polls));
      if (node.state === state) return polls;
    }
    throw new Error(`Never reached ${state}: the node is in ${node.state}.`);
  };
  return { node, poll, until, log };
}
