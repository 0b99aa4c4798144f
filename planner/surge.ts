/** How fast a faulted node may change its frequency, so that the links it sends on stop in time. */
import type { Loop } from './loop.js';

export interface Surge {
  /** The most that its target may lead its correction by. */
  readonly windupPpt: number;
  /** How far such a link can then move in a poll, before that is taken for a slip. */
  readonly unseenMoveFrames: number;
}

/**
 * It gains at most this on its neighbours at each poll. Above a third, a link that has moved by one
 * frame at every poll can move by three at the next.
 */
const SURGE_FRAMES = 0.3;

/** What rounding and jitter alone can ask of the actuator. */
export const noisePpt = (loop: Loop, gain: number): number =>
  Math.ceil(gain * 1e12 * loop.degree * Math.max(2, 1 + 2 * loop.flaws.jitterFrames));

export const reachPpt = ({ stepPpt, maxStepsPerPoll, rangePpt }: Loop): number =>
  stepPpt === 0 ? rangePpt : stepPpt * maxStepsPerPoll;

/** A link can be `hiddenFrames` from its mean, and not be taken for having slipped. */
export function planSurge(
  loop: Loop,
  gain: number,
  smoothShift: number,
  hiddenFrames: number,
): Surge {
  // A link that gains a at each poll is that far from its mean at a speed of √(2a·hidden), plus this.
  const lagFrames = hiddenFrames / (3 * 2 ** smoothShift);
  const gentleFrames = Math.max(0, 1 - lagFrames) ** 2 / (2 * hiddenFrames);
  const surgeFrames = smoothShift === 0 ? SURGE_FRAMES : Math.min(SURGE_FRAMES, gentleFrames);
  const surgePpt = Math.floor((surgeFrames * 1e12) / loop.pollFrames);
  // A correction dithers by a step. With less room than that, it would drag its own target along.
  const leastPpt = noisePpt(loop, gain) + loop.stepPpt;
  const windupPpt = Math.min(
    loop.rangePpt,
    Math.max(leastPpt, Math.min(surgePpt, noisePpt(loop, gain) + reachPpt(loop))),
  );
  const gainedFrames = (Math.min(windupPpt, reachPpt(loop)) * loop.pollFrames) / 1e12;
  if (smoothShift === 0) {
    return { windupPpt, unseenMoveFrames: hiddenFrames + 1 + overshootFrames(gainedFrames) };
  }
  const speedFrames = Math.sqrt(2 * gainedFrames * hiddenFrames) + lagFrames;
  return { windupPpt, unseenMoveFrames: Math.ceil(speedFrames - 1e-9) };
}

/** With long polls, the room for dither alone lets a node gain more than `SURGE_FRAMES`. */
const overshootFrames = (gainedFrames: number): number =>
  gainedFrames > 1 / 3 ? Math.ceil(gainedFrames) : 0;
