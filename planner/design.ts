import { planBounds, type Bounds } from './bounds.js';
import { choose, type Choices } from './choices.js';
import { chooseGainPpt } from './gain.js';
import { describeLoop, type Loop, type PlanRequest } from './loop.js';
import { noiseOf, type Noise } from './noise.js';
import { planRecovery, type Recovery } from './recovery.js';
import { planSchedule, type Schedule } from './schedule/index.js';
import { planService, type Service } from './service.js';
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
  readonly recovery: Recovery;
  readonly bounds: Bounds;
}

const DEEPEST_BUFFER_FRAMES = 2 ** 30;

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
  const noise = noiseOf(loop, gain);
  const serviceWith = (bufferFrames: number): Service =>
    planService(loop, choices, { gain, tauS: schedule.timeConstantS, noise }, bufferFrames);
  const service = serviceWith(request.links.bufferFrames);
  const minBufferFrames = leastDepth((bufferFrames) => serviceWith(bufferFrames).fits);
  const timing = planBootTiming(loop, gain, noise, schedule, service, choices, settings);
  const recovery = planRecovery(loop, gain, noise, service, timing, choices);
  const parts = { loop, choices, gain, schedule, noise, service, timing };
  const bounds = planBounds(parts);
  return { ...parts, request, gainPpt, minBufferFrames, recovery, bounds };
}

/** A deeper buffer never has less room, so bisection is sound. */
function leastDepth(fits: (bufferFrames: number) => boolean): number | undefined {
  let [shallow, deep] = [1, 2];
  for (; !fits(deep); deep *= 2) if ((shallow = deep) >= DEEPEST_BUFFER_FRAMES) return undefined;
  while (deep - shallow > 1) {
    const middle = Math.floor((shallow + deep) / 2);
    if (fits(middle)) deep = middle;
    else shallow = middle;
  }
  return deep;
}
