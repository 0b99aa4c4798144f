import { design, leastDepth, type Design } from './design.js';
import { WANDER_SIGMAS } from './drift.js';
import { fastPulses } from './pulses.js';
import { planService, type Service } from './service.js';

const figure = (value: number): number => Number(value.toPrecision(2));

/** What a user should know of the planner's choices. */
export const notesOn = (planned: Design): string[] =>
  [
    absorbing(planned),
    fixedGain(planned),
    wander(planned),
    rigidBands(planned),
    fastPulses(planned.request),
  ].filter((note) => note !== false);

function absorbing({ request, loop, choices }: Design): string | false {
  if (choices.centring !== 'absorb') return false;
  const effect =
    'Ports absorb: each takes its midpoint where its counter is, and no buffer returns to its zero. ' +
    'So logical latencies differ from boot to boot, and must be read after each.';
  if (choices.mismatchFrames <= choices.bearableFrames) return effect;

  const allowedS =
    choices.bearableFrames / (2 * loop.tolerance * loop.nominalHz) - 2 * loop.latencyS;
  const apart = `the counters' zeros up to ${figure(choices.mismatchFrames)} frames apart`;
  if (allowedS <= 0) return `Frames in flight on the longest link leave ${apart}. ${effect}`;
  const controller = {
    strategy: 'reframe',
    pollUs: request.controller.pollUs,
    pollJitterUs: request.controller.pollJitterUs,
  } as const;
  const { bootS } = design({ ...request, controller, boot: { skewMs: 0 } }).timing;
  return (
    `Starts ${request.boot.skewMs} ms apart leave ${apart}. ${effect} A shared start pulse, good to ` +
    `${figure(0.9 * allowedS * 1e6)} µs, would return every buffer to its midpoint and give the same latencies ` +
    `at every boot, in about ${figure(bootS)} s.`
  );
}

const fixedGain = ({ request: { controller }, choices }: Design): string | false =>
  choices.schedule === 'fixed' &&
  controller.strategy === 'reframe' &&
  'One gain serves the whole boot, as in the paper. Set controller.schedule: planned for the scheduled boot.';

const wander = ({ loop }: Design): string | false =>
  loop.flaws.wanderPpb > 0 &&
  `Wander has no bound. The plan allows for ${WANDER_SIGMAS} standard deviations on every oscillator at once.`;

const givesWay = ({ reachFrames, slackFrames, serviceBandFrames }: Service): boolean =>
  reachFrames + slackFrames > serviceBandFrames;

function rigidBands({ request, loop, gain, schedule, noise, service }: Design): string | false {
  if (!service.fits || givesWay(service)) return false;
  const { bufferFrames } = request.links;
  const deeperFrames = leastDepth((frames) =>
    givesWay(planService(loop, gain, schedule.timeConstantS, noise, frames)),
  );
  return (
    `In ${bufferFrames} frames no setpoint can give way, so a link that rejoins can ` +
    `leave the common frequency walking. Raise links.bufferFrames to ${deeperFrames} to let them.`
  );
}
