/** How far a setpoint may give way, how hard it resists, and what tells a walk from a drift. */
import {
  LOAD_FINE_SHIFT,
  MAX_SUM_FRAMES,
  WHOLE_SHARE,
  type ControllerParameters,
} from '../machines/index.js';
import type { Design } from './design.js';
import type { Service } from './service.js';
import { wholeFrames } from './thresholds.js';

type Setpoints = Pick<
  ControllerParameters,
  | 'deadbandFrames'
  | 'serviceBandFrames'
  | 'setpointLimitFrames'
  | 'firmFrames'
  | 'strainFrames'
  | 'yieldFrames'
  | 'memoryFrames'
  | 'alarmFrames'
  | 'driftShare'
  | 'walkLoad'
>;

/** About 64 ppm of drift. A link that has taken in more than that at its reach is taken to be walking. */
const REMEMBERED_YIELDS = 160;
/** About 13 ppm. Where slips pass for a drift, a link gives back all that it remembers before it gives way to them. */
const YIELDS_WHERE_SLIPS_HIDE = 32;
/** Even a slow drift takes a link out of its band for a few periods in a row. */
const LEAST_DRIFT_SHARE = 0.44;
/** A step adds less than this to a link's load. */
const LEAST_WALK_FRAMES = 0.4;
/** The load, and what one period adds to it, then fit 32 bits. */
const MOST_WALK_FRAMES = 2 ** 16;

export function toSetpoints(design: Design, pullLimitFrames: number): Setpoints {
  const { loop, choices, gain, noise, service } = design;
  const reachFrames = wholeFrames(service.reachFrames + service.slackFrames);
  const serviceBandFrames = wholeFrames(service.serviceBandFrames);
  const deadbandFrames = wholeFrames(
    noise.deadbandFrames + Math.floor(Math.min(choices.mismatchFrames, service.reachFrames)),
  );
  const setpointLimitFrames = reachFrames - serviceBandFrames;
  // Jitter pushes on links that are at the very edge of their bands, so those need a frame more.
  const edgeFrames = noise.jitterFrames > 0 && service.slackFrames > 1 ? 1 : 0;
  const unpulledFrames = wholeFrames(service.guardFrames) - noise.jitterFrames - pullLimitFrames;
  const unstrainedFrames = Math.max(reachFrames, unpulledFrames);
  const firmFrames =
    wholeFrames(firmReachFrames(service, unstrainedFrames)) + edgeFrames - serviceBandFrames;
  const yieldFrames = Math.max(
    2,
    (service.yieldingDrift * Math.max(1, loop.response.staticGain)) / gain,
  );
  const driftShare = Math.max(LEAST_DRIFT_SHARE, 1.25 * service.meanExcessFrames || 1);
  const yields = firmFrames + (driftShare < 1 ? REMEMBERED_YIELDS : YIELDS_WHERE_SLIPS_HIDE);
  return {
    deadbandFrames,
    serviceBandFrames,
    setpointLimitFrames,
    firmFrames,
    strainFrames: unstrainedFrames - serviceBandFrames,
    yieldFrames: wholeFrames(Math.min(yieldFrames, MAX_SUM_FRAMES / (reachFrames + 1) - 1)),
    memoryFrames: wholeFrames(Math.ceil(yieldFrames) * yields),
    // Where setpoints must last through a drift, its overshoot must not raise the alarm.
    alarmFrames: Math.max(
      Math.min(deadbandFrames, serviceBandFrames),
      service.spareDrift === Infinity ? 0 : wholeFrames(service.excessFrames),
    ),
    driftShare: Math.floor(WHOLE_SHARE * Math.min(1, driftShare)),
    walkLoad: Math.floor(2 ** LOAD_FINE_SHIFT * walkFrames(service.meanExcessFrames)),
  };
}

/**
 * How far out a drift may take a band. A rejoin can put a cable off centre by as much, and one end
 * must then go twice as far before the other follows. So it is no more than rejoins need.
 */
function firmReachFrames(service: Service, unstrainedFrames: number): number {
  const { toleranceFrames, serviceBandFrames, reachFrames, roomFrames, slackFrames } = service;
  // `maxDriftPpm` counts on all of their travel.
  if (service.spareDrift !== Infinity) return reachFrames;
  const neededFrames = Math.max(
    // The band takes in wherever a link may start.
    Math.max(toleranceFrames, serviceBandFrames) + 1,
    // Two firm bands span a rejoin beside a link that is not strained.
    unstrainedFrames / 2,
    // One that is has slack, and may be at its guard band.
    roomFrames - slackFrames,
  );
  return Math.min(reachFrames, neededFrames);
}

/**
 * Once a cable disagrees, one end follows the other alone, and bears twice its share of a drift.
 * A link's load scatters about that, and the second term is 4.5 standard deviations of it.
 */
function walkFrames(meanExcessFrames: number): number {
  const aloneFrames = 2 * meanExcessFrames;
  const frames = aloneFrames + 0.4 * Math.sqrt(aloneFrames);
  return Math.min(MOST_WALK_FRAMES, Math.max(LEAST_WALK_FRAMES, frames || 0));
}
