import { design, type Design } from './design.js';
import { WANDER_SIGMAS } from './drift.js';
import { fastPulses } from './pulses.js';

const figure = (value: number): number => Number(value.toPrecision(2));

/** What a user should know of the planner's choices. */
export const notesOn = (planned: Design): string[] =>
  [
    absorbing(planned),
    fixedGain(planned),
    wander(planned),
    shortRange(planned),
    fastPulses(planned.request),
  ].filter((note) => note !== false);

function absorbing({ request, loop, choices }: Design): string | false {
  if (choices.centring !== 'absorb' || choices.stamps) return false;
  const effect =
    'Ports absorb: each takes its midpoint where its counter is, and no buffer returns to its zero. ' +
    'So logical latencies differ from boot to boot, and must be read after each. ' +
    'With links.stamped they are the same at every boot.';
  if (choices.mismatchFrames <= choices.bearableFrames) return effect;

  const allowedS =
    choices.bearableFrames / (2 * loop.tolerance * loop.nominalHz) - 2 * loop.latencyS;
  const apart = `the counters' zeros up to ${figure(choices.mismatchFrames)} frames apart`;
  if (allowedS <= 0) return `Frames in flight on the longest link leave ${apart}. ${effect}`;
  const controller = {
    strategy: 'reframe',
    ports: request.controller.ports,
    pollUs: request.controller.pollUs,
    pollJitterUs: request.controller.pollJitterUs,
  } as const;
  const { bootS } = design({ ...request, controller, boot: { skewMs: 0 } }).timing;
  return (
    `Starts ${request.boot.skewMs} ms apart leave ${apart}. ${effect} A shared start pulse, good to ` +
    `${figure(0.9 * allowedS * 1e6)} µs, would return every buffer to its zero, in about ${figure(bootS)} s.`
  );
}

const fixedGain = ({ request: { controller }, choices }: Design): string | false =>
  choices.schedule === 'fixed' &&
  controller.strategy === 'reframe' &&
  'One gain serves the whole boot, as in the paper. Set controller.schedule: planned for the scheduled boot.';

const wander = ({ loop }: Design): string | false =>
  loop.flaws.wanderPpb > 0 &&
  `Wander has no bound. The plan allows for ${WANDER_SIGMAS} standard deviations on every oscillator at once.`;

function shortRange({ loop }: Design): string | false {
  const neededPpm = (2e6 * (loop.tolerance + loop.drift)) / (1 - loop.scaleError);
  return (
    neededPpm > loop.rangePpt / 1e6 &&
    `Oscillators that begin at the ends of their tolerance need a range of ±${Math.ceil(neededPpm)} ppm ` +
      `to follow clock.driftPpm, and the actuator has ±${loop.rangePpt / 1e6}.`
  );
}
