import { extended, NONE } from './history.js';

/** Real buffers taking over on a link. Frames are counted from the counter's zero at link-up. */
export interface Handover {
  readonly timeS: number;
  readonly frames: number;
  /** Where the port put its midpoint. Anything but 0 has changed the link's logical latency. */
  readonly absorbedFrames: number;
}

/** A link's receive buffer. Until it carries data it is only a counter, and cannot overflow. */
export class ElasticBuffer {
  carrying = false;
  midpointFrames = 0;
  /** It has overflowed or underflowed since the controller last looked. */
  error = false;

  handovers: readonly Handover[] = NONE;
  /** When it stopped carrying, each time. */
  withdrawalsS: readonly number[] = NONE;
  peakFrames = 0;
  lostFrames = 0;

  /** Frames dropped at the full end, less frames missed at the empty one. */
  slipFrames = 0;

  /** It holds up to `halfFrames` either side of its midpoint. */
  constructor(readonly halfFrames: number) {}

  start(timeS: number, frames: number, midpointFrames: number): void {
    this.carrying = true;
    this.midpointFrames = midpointFrames;
    this.slipFrames = 0;
    this.handovers = extended(this.handovers, { timeS, frames, absorbedFrames: midpointFrames });
  }

  stop(timeS: number): void {
    if (this.carrying) this.withdrawalsS = extended(this.withdrawalsS, timeS);
    this.carrying = false;
    this.error = false;
  }

  /** Moving the pointer under live data skips or repeats frames. */
  moveMidpoint(midpointFrames: number): void {
    this.lostFrames += Math.abs(midpointFrames - this.midpointFrames);
    this.midpointFrames = midpointFrames;
  }

  /** Takes the counter's value. What a failed link loses is not the buffer's doing. */
  fill(frames: number, healthy: boolean): void {
    const offset = frames - this.midpointFrames;
    const held = offset - this.slipFrames;
    const spilt = Math.sign(held) * Math.max(0, Math.abs(held) - this.halfFrames);
    this.slipFrames += spilt;
    if (spilt !== 0) this.error = true;
    if (!healthy) return;
    this.peakFrames = Math.max(this.peakFrames, Math.abs(offset));
    this.lostFrames += Math.abs(spilt);
  }

  /** How far from its midpoint the buffer may be and have nothing new to record. */
  get quietFrames(): number {
    if (this.error || this.slipFrames !== 0) return -1;
    return Math.min(this.peakFrames, this.halfFrames - 2);
  }
}
