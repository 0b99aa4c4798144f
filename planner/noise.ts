/** What a port takes for noise, and what for a slip. All are in frames. */
import { FINE_SHIFT, MAX_SUM_FRAMES } from '../machines/index.js';
import { flawDrift } from './drift.js';
import type { Loop } from './loop.js';
import { planSurge, type Surge } from './surge.js';

export interface Noise extends Surge {
  /** What a stepped actuator adds to a phase between polls. */
  readonly rippleFrames: number;
  /** How far the errors in the readings, and in the latched value, can hold a link off. */
  readonly floorFrames: number;
  readonly jitterFrames: number;
  /** A link's mean is over about 2^this polls. Without jitter it has none. */
  readonly trendShift: number;
  /** The same, or 0 if that mean lags too far for a slip to be judged by it. */
  readonly smoothShift: number;
  /** How far a link's mean may be from where the link truly is. */
  readonly meanErrorFrames: number;
  /** What the actuator adds to a link's offset by chasing jitter. */
  readonly stirFrames: number;
  /** How far the stated flaws move a link in one poll, before the loop has answered them. */
  readonly driftSpeedFrames: number;
  /** The most that those and control move it. */
  readonly speedFrames: number;
  readonly slipFrames: number;
  /** The fastest that a link can run into its guard band without being taken for a slip. */
  readonly creepFrames: number;
}

/** A node's error may change by this at once, as in a pull, and no move that follows looks like a slip. */
const KICK_FRAMES = 4;
const LEAST_LAG_FRAMES = 0.4;
/** A mean over fewer polls would leave enough jitter to change latencies at rejoins. */
const [SHORT_SHIFT, LONG_SHIFT] = [4, 5];
/** A mean lags a moving link. It can judge a slip only while that lag stays within this. */
const MOST_LAG_FRAMES = 2;

/** The floor counts in the latch and again at handover. Each dwell leaves half a frame, and a counter rounds. */
export const bootRoundingFrames = ({ floorFrames }: Noise): number => 2 * floorFrames + 2;

/** A threshold as the datapath holds it. */
export const wholeFrames = (frames: number): number => Math.min(MAX_SUM_FRAMES, Math.ceil(frames));

export function noiseOf(loop: Loop, gain: number): Noise {
  const { degree, pollFrames, scaleError, flaws } = loop;
  const jitter = flaws.jitterFrames;
  const rippleFrames = (loop.stepPpt * pollFrames) / 1e12;
  const loopFrames = gain * degree * pollFrames * (1 + scaleError);
  // Every link may slip by half of that at once, as when their node's clock is disturbed.
  const kickedFrames = loopFrames * KICK_FRAMES * Math.max(1 / 2, 1 / degree);

  const answerS = loop.response.peakGain / (gain * loop.nominalHz);
  const driftSpeedFrames = flawDrift(loop, answerS) * pollFrames || 0;
  const movedFrames = kickedFrames + rippleFrames + driftSpeedFrames;
  const lagFrames = (shift: number): number => movedFrames * 2 ** shift;
  const meanShift = lagFrames(LONG_SHIFT) <= 1 ? LONG_SHIFT : SHORT_SHIFT;
  const trendShift = jitter > 0 ? meanShift : 0;
  const smoothShift = lagFrames(meanShift) <= MOST_LAG_FRAMES ? trendShift : 0;
  // Of a mean of readings that are uniform within ±(J + ½).
  const deviationFrames = jitter > 0 ? (jitter + 0.5) / Math.sqrt(3 * 2 ** (trendShift + 1)) : 0;
  const common = {
    rippleFrames,
    // Every reading may be half a frame off, and the latched value one part per trillion.
    floorFrames:
      loop.response.noiseGain / 2 + loop.response.staticGain / (gain * 1e12) + rippleFrames,
    jitterFrames: Math.ceil(jitter),
    driftSpeedFrames,
    // Four standard deviations of a phase that takes in this share of each reading's error.
    stirFrames: 4 * jitter * Math.sqrt(loopFrames / degree / 3),
    trendShift,
    smoothShift,
    // Half a frame of jitter evens out the rounding.
    meanErrorFrames: Math.max(0, 0.5 - jitter) + 2 * deviationFrames,
  };
  if (smoothShift === 0) {
    const speedFrames = loopFrames * (2 * jitter + 1) + 2 * movedFrames;
    const slipFrames = Math.ceil(2 * jitter + speedFrames);
    const surge = planSurge(loop, gain, smoothShift, slipFrames);
    return { ...common, ...surge, speedFrames, slipFrames, creepFrames: slipFrames + 1 };
  }

  const speedFrames = Math.max(movedFrames, LEAST_LAG_FRAMES / 2 ** smoothShift);
  const strayFrames = jitter + 1 + 5 * deviationFrames + speedFrames * 2 ** smoothShift;
  const slipFrames = Math.ceil(strayFrames * 2 ** FINE_SHIFT) / 2 ** FINE_SHIFT;
  const surge = planSurge(loop, gain, smoothShift, slipFrames + common.jitterFrames);
  return { ...common, ...surge, speedFrames, slipFrames, creepFrames: 1 };
}
