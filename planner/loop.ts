import { MAX_RANGE_PPT } from '../machines/index.js';
import { inDegrees, isIrreducible, isTwoWay, toGraph } from '../plant/graph.js';
import { largest } from '../plant/linear/matrix.js';
import {
  longestLatencyS,
  pollFrames,
  type ControllerSettings,
  type Network,
} from '../plant/network.js';
import { responseOf, type Response } from './response/index.js';

/** It has no oscillators, starts or seed in it: a plan cannot depend on them. */
export interface PlanRequest extends Network {
  readonly controller: ControllerSettings;
}

/** The facts about the control loop that hold whatever the gain. Frequencies are relative. */
export interface Loop {
  readonly response: Response;
  readonly twoWay: boolean;
  /** d: the most ports on one node. */
  readonly degree: number;
  readonly nominalHz: number;
  /** p: every oscillator is within ±p. */
  readonly tolerance: number;
  readonly skewS: number;
  readonly pollFrames: number;
  readonly pollS: number;
  readonly latencyS: number;
  /** 0 for an ideal actuator. */
  readonly stepPpt: number;
  readonly maxStepsPerPoll: number;
  /** S: the fastest that the correction can change. */
  readonly slewPerS: number;
  readonly neededRangePpt: number;
  readonly rangePpt: number;
}

/**
 * The controller keeps at least this much range for failures. It takes no more than it needs,
 * because a stuck actuator winds up to the limit and jumps there when it is freed.
 */
const SPARE_RANGE_PPT = 400e6;

export function describeLoop(request: PlanRequest): Loop {
  const { topology, clock, boot, actuator, controller } = request;
  const graph = toGraph(topology);
  if (!isIrreducible(graph)) throw new RangeError('The graph must be strongly connected.');

  const frames = pollFrames(clock.nominalHz, controller.pollUs);
  const pollS = frames / clock.nominalHz;
  const stepped = actuator.kind === 'stepped';
  const stepPpt = stepped ? Math.max(1, Math.round(actuator.stepPpb * 1e3)) : 0;

  // A node may be 2p from the others, and the reframe doubles its correction for a moment.
  // With skew, the reframe also moves the common frequency.
  const neededRangePpt = Math.ceil((boot.skewMs > 0 ? 5 : 4) * clock.tolerancePpm * 1e6);
  const usablePpt = Math.min(
    Math.max(neededRangePpt, SPARE_RANGE_PPT) + stepPpt,
    actuator.rangePpm * 1e6,
    MAX_RANGE_PPT,
  );
  const grain = Math.max(1, stepPpt);
  const rangePpt = Math.floor(usablePpt / grain) * grain;
  const maxStepsPerPoll = stepped
    ? Math.min(actuator.maxStepsPerPoll, Math.floor(rangePpt / stepPpt))
    : 0;

  return {
    response: responseOf(graph),
    twoWay: isTwoWay(graph),
    degree: largest(inDegrees(graph)),
    nominalHz: clock.nominalHz,
    tolerance: clock.tolerancePpm / 1e6,
    skewS: boot.skewMs / 1e3,
    pollFrames: frames,
    pollS,
    latencyS: longestLatencyS(topology),
    stepPpt,
    maxStepsPerPoll,
    slewPerS: stepped ? (stepPpt * Math.max(1, maxStepsPerPoll)) / 1e12 / pollS : Infinity,
    neededRangePpt,
    rangePpt,
  };
}
