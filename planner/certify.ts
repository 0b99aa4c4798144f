import { MAX_POLLS, MAX_RANGE_PPT, MAX_SUM_FRAMES } from '../machines/index.js';
import type { ControllerParameters } from '../machines/index.js';
import { atLeast } from './at-least.js';
import { choose } from './choices.js';
import type { Design } from './design.js';
import { exceeds } from './exceeds.js';
import { gainLimits, roundDownPpt } from './gain.js';
import type { Loop, PlanRequest } from './loop.js';
import { unmetLatencies } from './stamps.js';
import { lateFrames } from './timing.js';

type Check = (design: Design, parameters: ControllerParameters) => (string | false)[];

const strategy: Check = (_, { strategy }) => [
  strategy === 'proportional' &&
    'Proportional control never centres the buffers, so it carries no data. ' +
      'It is for comparison: use controller.strategy: reframe.',
  strategy === 'pi' &&
    'An integrator turns rounding and skew into a frequency that walks without end, so pi has no ' +
      'bound. It is for comparison: use controller.strategy: reframe.',
];

const ports: Check = ({ request: { controller }, loop }) => [
  loop.degree > (controller.ports ?? Infinity) &&
    `A node has ${loop.degree} links coming in, and the controller has ${controller.ports} ports. ` +
      `Raise controller.ports to ${loop.degree}.`,
];

/** A lower gain boots slowly, so the planned schedule is advised first, wherever it bears this one. */
function scheduleAdvice(request: PlanRequest, loop: Loop, gain: number): string {
  const controller = { ...request.controller, schedule: 'planned' as const };
  const limits = gainLimits(loop, choose({ ...request, controller }, loop));
  return limits.some((limit) => exceeds(gain, limit.gain))
    ? ''
    : 'To keep it and boot quickly, pass --set controller.schedule=planned. The other remedies keep one gain throughout. ';
}

const gain: Check = ({ request, loop, choices, gain }) =>
  gainLimits(loop, choices).map(
    (limit) =>
      exceeds(gain, limit.gain) &&
      `The gain ${gain} is too high: ${limit.cause}. ` +
        scheduleAdvice(request, loop, gain) +
        (limit.gain >= 1e-12
          ? `Lower controller.gain to ${roundDownPpt(limit.gain) / 1e12}, or ${limit.remedy}.`
          : `No gain is low enough: ${limit.remedy}.`),
  );

const stamps: Check = ({ request, loop, choices, service }) => [
  choices.stamps !== undefined &&
    choices.stamps.fit.slackFrames > 0 &&
    !service.fits &&
    unmetLatencies(request, choices.stamps),
  choices.stamps !== undefined &&
    request.controller.centring === 'reframe' &&
    'Stamps find every midpoint, so there is no reframe. Leave controller.centring out.',
  choices.stamps !== undefined &&
    loop.skewS * loop.nominalHz >= 2 ** 31 &&
    'Times wrap at 2^32 frames, and boards that start half of that apart cannot tell which is ahead. ' +
      `Lower boot.skewMs to ${Math.floor((2 ** 31 / loop.nominalHz) * 1e3)}.`,
];

const centring: Check = ({ choices }) => [
  choices.schedule === 'planned' &&
    choices.centring === 'reframe' &&
    choices.mismatchFrames > choices.bearableFrames &&
    `Skew and latency leave the counters' zeros up to ${atLeast(choices.mismatchFrames)} frames apart, ` +
      'and a scheduled reframe would turn that into frequency. Leave controller.centring out, lower ' +
      'boot.skewMs, or set controller.schedule: fixed.',
];

const waits: Check = ({ loop, timing, recovery }, { marginFrames }) => {
  const seconds = (polls: number): number => atLeast(polls * loop.pollS);
  return [
    timing.dwellPolls < timing.neededDwellPolls &&
      'The dwell is too short: the worst oscillators would not have settled. ' +
        `Raise controller.dwellS to ${seconds(timing.neededDwellPolls)}, or leave it out.`,
    timing.holdPolls < timing.neededHoldPolls &&
      'The hold is too short: one node could reframe before another has latched. ' +
        `Raise controller.holdS to ${seconds(timing.neededHoldPolls)}, or leave it out.`,
    marginFrames < timing.neededMarginFrames &&
      'The margin is too narrow: rounding and jitter could restart a window and make a node latch late. ' +
        `Raise controller.marginFrames to ${timing.neededMarginFrames}, or leave it out.`,
    recovery.probationPolls >= MAX_POLLS &&
      'The boot takes more polls than a 32-bit timer can count. ' +
        'Lengthen controller.pollUs, raise the gain, or add links across the bottlenecks.',
  ];
};

const actuator: Check = ({ request, loop, noise }) => {
  const neededPpm = (loop.neededRangePpt + loop.stepPpt) / 1e6;
  const stepPpb = request.actuator.kind === 'stepped' ? request.actuator.stepPpb : 0;
  return [
    loop.rangePpt < loop.neededRangePpt &&
      `The correction needs a range of ±${neededPpm} ppm, and has ±${loop.rangePpt / 1e6}. ` +
        (neededPpm * 1e6 <= MAX_RANGE_PPT
          ? 'Raise actuator.rangePpm, or lower clock.tolerancePpm.'
          : `32 bits hold no more than ±${MAX_RANGE_PPT / 1e6} ppm: lower clock.tolerancePpm.`),
    noise.rippleFrames > 0.5 &&
      `One actuator step moves a buffer by ${atLeast(noise.rippleFrames)} frames in a poll, and ` +
        'half a frame is the most. Lower actuator.stepPpb or controller.pollUs.',
    Math.abs(stepPpb * 1e3 - loop.stepPpt) > 1e-6 &&
      'The actuator step is not a whole number of parts per trillion. ' +
        'Round actuator.stepPpb to three decimal places.',
  ];
};

const counters: Check = ({ request, loop, bounds }, { jumpFrames, guardFrames }) => {
  const { counterBits } = request.links;
  const reachFrames = Math.max(bounds.peakCounterFrames, guardFrames + jumpFrames);
  const stallFrames = loop.pollFrames % 2 ** counterBits;
  const wrapsTooSoon = reachFrames >= 2 ** (counterBits - 1);
  return [
    reachFrames >= MAX_SUM_FRAMES
      ? `A counter may reach ${Math.ceil(reachFrames)} frames, more than the datapath can add up. ` +
        'Raise the gain, or lower clock.tolerancePpm or boot.skewMs.'
      : wrapsTooSoon &&
        `A counter may reach ${Math.ceil(reachFrames)} frames, which ${counterBits} bits cannot ` +
          `hold. Raise links.counterBits to ${Math.floor(Math.log2(reachFrames)) + 2}.`,
    !wrapsTooSoon &&
      Math.min(stallFrames, 2 ** counterBits - stallFrames) <= jumpFrames + lateFrames(loop) &&
      `A stalled link would look alive: a poll of ${loop.pollFrames} frames hardly moves a ` +
        `${counterBits}-bit counter. Change controller.pollUs, or raise links.counterBits.`,
  ];
};

/** A gain that is too high eats the room, and then it is the gain that should change. */
const buffers: Check = ({ request, loop, choices, gain, service, minBufferFrames }) => [
  !service.fits &&
    !choices.stamps?.fit.slackFrames &&
    gainLimits(loop, choices).every((limit) => !exceeds(gain, limit.gain)) &&
    (minBufferFrames === undefined
      ? 'The oscillators move faster than this gain and actuator can follow. Raise controller.gain or ' +
        'actuator.maxStepsPerPoll, shorten controller.pollUs, or lower clock.warmUpPpm.'
      : `A buffer of ${request.links.bufferFrames} frames has no room for rounding, the stated flaws ` +
        `and a guard band. Raise links.bufferFrames to ${minBufferFrames}.`),
];

/** Each is a cause and a remedy. With none, the plan is certified. */
export function reasonsNotToCertify(design: Design, parameters: ControllerParameters): string[] {
  if (!Number.isFinite(design.schedule.firstS + design.schedule.timeConstantS)) {
    return [
      'The graph is too badly conditioned for its settling time to be bounded. ' +
        'Make one-way links two-way, or add links across the bottlenecks.',
    ];
  }
  return [strategy, ports, gain, stamps, centring, waits, actuator, counters, buffers]
    .flatMap((check) => check(design, parameters))
    .filter((reason) => reason !== false);
}
