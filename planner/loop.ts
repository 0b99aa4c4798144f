import { MAX_RANGE_PPT } from '../machines/index.js';
import { allowedDriftPpm } from '../plant/drift.js';
import { flawsOf, type Flaws } from '../plant/flaws.js';
import { cablingsOf, pollFrames, type ControllerSettings, type Network } from '../plant/network.js';
import { shapeOf, type Shape } from './shape.js';

/** It has no oscillators, starts or seed in it: a plan cannot depend on them. */
export interface PlanRequest extends Network {
  readonly controller: ControllerSettings;
}

/** The facts about the control loop that hold whatever the gain. Frequencies are relative. */
export interface Loop extends Shape {
  readonly flaws: Flaws;
  /** Every actuator does within 1 ± this of what it is told. */
  readonly scaleError: number;
  /** The most that a correction comes after its regular instant. */
  readonly delayS: number;
  readonly nominalHz: number;
  /** p: every oscillator is within ±p. */
  readonly tolerance: number;
  /** Δ: how far each may move after its boot. */
  readonly drift: number;
  readonly skewS: number;
  readonly pollFrames: number;
  readonly pollS: number;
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
  const { clock, boot, actuator, controller } = request;
  const shape = shapeOf(cablingsOf(request), controller.ports);
  const flaws = flawsOf(request);
  const scaleError = flaws.errorPercent / 100;

  const frames = pollFrames(clock.nominalHz, controller.pollUs);
  const pollS = frames / clock.nominalHz;
  const stepped = actuator.kind === 'stepped';
  const stepPpt = stepped ? Math.max(1, Math.round(actuator.stepPpb * 1e3)) : 0;

  // A node may be 2p from the others, and the reframe doubles its correction for a moment.
  // With skew, the reframe also moves the common frequency.
  const neededRangePpt = Math.ceil(
    ((boot.skewMs > 0 ? 5 : 4) * (clock.tolerancePpm + flaws.warmUpPpm) * 1e6) / (1 - scaleError),
  );
  const driftPpm = allowedDriftPpm(request);
  const driftedPpt = (2.2e6 * (clock.tolerancePpm + flaws.warmUpPpm + driftPpm)) / (1 - scaleError);
  const usablePpt = Math.min(
    Math.max(neededRangePpt, driftedPpt, SPARE_RANGE_PPT) + stepPpt,
    actuator.rangePpm * 1e6,
    MAX_RANGE_PPT,
  );
  const grain = Math.max(1, stepPpt);
  const rangePpt = Math.floor(usablePpt / grain) * grain;
  const maxStepsPerPoll = stepped
    ? Math.min(actuator.maxStepsPerPoll, Math.floor(rangePpt / stepPpt))
    : 0;

  return {
    ...shape,
    flaws,
    scaleError,
    delayS: (flaws.delayUs + flaws.pollJitterUs) / 1e6,
    nominalHz: clock.nominalHz,
    tolerance: clock.tolerancePpm / 1e6,
    drift: driftPpm / 1e6,
    skewS: boot.skewMs / 1e3,
    pollFrames: frames,
    pollS,
    stepPpt,
    maxStepsPerPoll,
    slewPerS: stepped ? (stepPpt * Math.max(1, maxStepsPerPoll)) / 1e12 / pollS : Infinity,
    neededRangePpt,
    rangePpt,
  };
}
