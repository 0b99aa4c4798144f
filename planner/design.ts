import { planBounds, type Bounds } from './bounds.js';
import { choose, type Choices } from './choices.js';
import { chooseGainPpt } from './gain.js';
import { describeLoop, type Loop, type PlanRequest } from './loop.js';
import { losslessStep } from './margins.js';
import { planRecovery, type Recovery } from './recovery.js';
import { planSchedule, type Schedule } from './schedule/index.js';
import { planService, type Service } from './service.js';
import { noiseOf, type Noise } from './thresholds.js';
import { planBootTiming, type BootTiming } from './timing.js';

/** Everything that the planner works out, in the order that it does. */
export interface Design {
  readonly request: PlanRequest;
  readonly loop: Loop;
  readonly choices: Choices;
  readonly gainPpt: number;
  readonly gain: number;
  readonly schedule: Schedule;
  readonly noise: Noise;
  readonly service: Service;
  /** Undefined if no depth would do. */
  readonly minBufferFrames: number | undefined;
  readonly timing: BootTiming;
  /** The largest step in frequency that loses no frame. */
  readonly maxStep: number;
  readonly recovery: Recovery;
  readonly bounds: Bounds;
}

const DEEPEST_BUFFER_FRAMES = 2 ** 30;
/** Leaves some room for a drift on top of the flaws. */
const KICK_MARGIN = 1.5;

export function design(request: PlanRequest): Design {
  const settings = request.controller;
  const loop = describeLoop(request);
  const choices = choose(request, loop);
  const gainPpt =
    settings.gain === undefined
      ? chooseGainPpt(loop, choices)
      : Math.max(1, Math.round(settings.gain * 1e12));
  const gain = gainPpt / 1e12;
  const schedule = planSchedule(loop, gain, choices);
  const noise = noiseFor(loop, choices, gain, schedule);
  const serviceWith = (bufferFrames: number): Service =>
    planService(loop, gain, schedule.timeConstantS, noise, bufferFrames);
  const service = serviceWith(request.links.bufferFrames);
  const minBufferFrames = leastDepth((bufferFrames) => serviceWith(bufferFrames).fits);
  const timing = planBootTiming(loop, gain, schedule, service, choices, settings);
  const maxStep = losslessStep(loop, noise, service, request.links.bufferFrames);
  const recovery = planRecovery(loop, gain, noise, service, timing, choices, maxStep);
  const parts = { loop, choices, gain, schedule, noise, service, timing };
  const bounds = planBounds(parts);
  return { ...parts, request, gainPpt, minBufferFrames, maxStep, recovery, bounds };
}

/** Where the flaws call for large reframes, the thresholds must not take those for slips. */
function noiseFor(loop: Loop, choices: Choices, gain: number, { timeConstantS }: Schedule): Noise {
  const usual = noiseOf(loop, choices, gain);
  const { flawKickFrames } = planService(loop, gain, timeConstantS, usual, DEEPEST_BUFFER_FRAMES);
  const suffices = !Number.isFinite(flawKickFrames) || flawKickFrames <= usual.kickFrames;
  return suffices ? usual : noiseOf(loop, choices, gain, KICK_MARGIN * flawKickFrames);
}

/** A deeper buffer never has less room, so bisection is sound. */
export function leastDepth(fits: (bufferFrames: number) => boolean): number | undefined {
  let [shallow, deep] = [1, 2];
  for (; !fits(deep); deep *= 2) if ((shallow = deep) >= DEEPEST_BUFFER_FRAMES) return undefined;
  while (deep - shallow > 1) {
    const middle = Math.floor((shallow + deep) / 2);
    if (fits(middle)) deep = middle;
    else shallow = middle;
  }
  return deep;
}
