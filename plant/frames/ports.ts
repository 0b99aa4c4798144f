import type { RandomStream } from '../random.js';
import type { Clocks } from './clocks.js';
import { doubles, flags, integers } from './columns.js';
import type { Wire } from './wire.js';

/** What a node's hardware shows its controller, port by port. A flag is 0 or 1. */
export interface PortReadings {
  node: number;
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
  /** These stay 0 without stamps. */
  readonly lead: Int32Array;
  readonly hasStamp: Uint8Array;
  /** False only if every link is up, with a stamp if it needs one, and no buffer has an error. */
  flagged: boolean;
}

/**
 * Reads every port's counter. This is the simulator's inner loop, so it keeps flat copies of the
 * few numbers that a quiet link needs, and visits the `Wire` only when something has happened.
 */
export class Ports {
  /** One set of readings serves every node in turn. */
  readonly readings: PortReadings;
  /** Until then, some clock has bent sharply enough to hide a peak between two polls. */
  roughUntilS = -1;

  // Each node's ports take the places from its first up to its end.
  private readonly firstPlace: Int32Array;
  private readonly endPlace: Int32Array;

  private readonly wires: readonly Wire[];
  private readonly senders: Int32Array;
  private readonly latencyS: Float64Array;
  private readonly lambdaFrames: Float64Array;
  /** While the phase is from low up to high, there is nothing to record. */
  private readonly lowFrames: Float64Array;
  private readonly highFrames: Float64Array;
  /** The link is quiet and has never carried, so its counter's peak is all there is to record. */
  private readonly booting: Uint8Array;
  private readonly peakFrames: Float64Array;
  private readonly peakAtS: Float64Array;

  private readonly spareBits: number;

  constructor(
    private readonly clocks: Clocks,
    wiresByNode: readonly (readonly Wire[])[],
    counterBits: number,
    private readonly jitterFrames: number,
    private readonly random: RandomStream,
  ) {
    this.wires = wiresByNode.flat();
    this.wires.forEach((wire, place) => (wire.place = place));
    this.firstPlace = integers(wiresByNode.length);
    this.endPlace = integers(wiresByNode.length);
    let count = 0;
    wiresByNode.forEach(({ length }, node) => {
      this.firstPlace[node] = count;
      this.endPlace[node] = count += length;
    });

    this.senders = integers(count);
    this.latencyS = doubles(count);
    this.lambdaFrames = doubles(count);
    this.lowFrames = doubles(count);
    this.highFrames = doubles(count);
    this.booting = flags(count);
    this.peakFrames = doubles(count);
    this.peakAtS = doubles(count);
    this.wires.forEach((_, place) => this.copy(place));

    this.spareBits = 32 - counterBits;
    const most = wiresByNode.reduce((longest, { length }) => Math.max(longest, length), 0);
    this.readings = {
      node: 0,
      counter: integers(most),
      linkUp: flags(most),
      bufferError: flags(most),
      lead: integers(most),
      hasStamp: flags(most),
      flagged: true,
    };
  }

  /**
   * Fills `readings` at one of the node's ticks. To an arrow function's machine code `this` is a
   * constant, and so is each array that `readQuietly` fetches from it before its loop.
   */
  readonly read = (node: number, polled: boolean): void => {
    if (this.readings.flagged) this.clearFlags();
    this.readings.node = node;
    if (!polled || !this.readQuietly(node)) this.readCarefully(node, polled);
  };

  /** Gives up at the first link with something to record. */
  private readQuietly(node: number): boolean {
    const { clocks, senders, latencyS, lambdaFrames, lowFrames, highFrames, spareBits } = this;
    const { sinceS, baseFrames, rateHz } = clocks.current;
    const { nowS, newest } = clocks;
    const { sinceS: pastSinceS, baseFrames: pastBaseFrames, rateHz: pastRateHz } = clocks.past;
    const { counter } = this.readings;
    const { random, jitterFrames } = this;
    if (nowS <= this.roughUntilS || nowS < sinceS[node]) return false;
    const ownFrames = baseFrames[node] + rateHz[node] * nowS;
    const first = this.firstPlace[node];
    const end = this.endPlace[node];
    for (let place = first; place < end; place++) {
      const sender = senders[place];
      const sentS = nowS - latencyS[place];
      let sentFrames = baseFrames[sender] + rateHz[sender] * sentS;
      if (sentS < sinceS[sender]) {
        const segment = newest[sender];
        if (sentS < pastSinceS[segment]) return false;
        sentFrames = pastBaseFrames[segment] + pastRateHz[segment] * sentS;
      }
      const phase = sentFrames - ownFrames + lambdaFrames[place];
      const read = jitterFrames === 0 ? phase : phase + jitterFrames * 2 ** -31 * random.next();
      if (!(phase >= lowFrames[place] && phase < highFrames[place])) return false;
      counter[(place - first) | 0] = (Math.floor(read) << spareBits) >> spareBits;
    }
    return true;
  }

  private readCarefully(node: number, polled: boolean): void {
    const { clocks } = this;
    const { nowS } = clocks;
    const calm = polled && nowS > this.roughUntilS;
    const ownFrames = clocks.leadFrames(node, nowS);
    const first = this.firstPlace[node];
    for (let place = first; place < this.endPlace[node]; place++) {
      const sentFrames = clocks.leadFrames(this.senders[place], nowS - this.latencyS[place]);
      const phase = sentFrames - ownFrames + this.lambdaFrames[place];
      const frames = Math.floor(phase);
      if (polled && this.booting[place]) {
        this.notePeak(place, frames);
        this.lowFrames[place] = -this.peakFrames[place];
        this.highFrames[place] = this.peakFrames[place] + 1;
      } else if (!(calm && frames >= this.lowFrames[place] && frames < this.highFrames[place])) {
        this.readInFull(place, place - first, nowS, polled);
        continue;
      }
      this.readings.counter[place - first] = this.wrap(Math.floor(phase + this.jitter()));
    }
  }

  /** Call after any change to a wire or its buffer. */
  refresh(wire: Wire): void {
    this.copy(wire.place);
  }

  /** The furthest that the counter went from its zero before the link first carried. */
  peakCounter(wire: Wire): { frames: number; timeS: number } {
    const { place } = wire;
    return { frames: this.peakFrames[place], timeS: this.peakAtS[place] };
  }

  /** `frames` as a counter of this width holds it. */
  wrap(frames: number): number {
    return (frames << this.spareBits) >> this.spareBits;
  }

  /** A reading, as a counter of 32 bits would give it. */
  unwrap(wire: Wire, reading: number): number {
    if (this.spareBits === 0) return reading;
    const frames = wire.counterFrames(this.clocks.nowS);
    return frames + this.wrap(reading - frames);
  }

  private jitter(): number {
    return this.jitterFrames === 0 ? 0 : this.jitterFrames * this.random.signed();
  }

  private clearFlags(): void {
    this.readings.linkUp.fill(1);
    this.readings.bufferError.fill(0);
    this.readings.flagged = false;
  }

  private notePeak(place: number, frames: number): void {
    if (Math.abs(frames) <= this.peakFrames[place]) return;
    this.peakFrames[place] = Math.abs(frames);
    this.peakAtS[place] = this.clocks.nowS;
  }

  private readInFull(place: number, port: number, nowS: number, polled: boolean): void {
    const wire = this.wires[place];
    const frames = wire.counterFrames(nowS);
    if (wire.unbroken && wire.buffer.handovers.length === 0) this.notePeak(place, frames);
    wire.tick(nowS, frames, polled);
    if (polled) {
      this.readings.counter[port] = this.wrap(wire.readFrames(nowS, this.jitter()));
      const [up, error] = [wire.reportUp(), wire.buffer.error];
      this.readings.linkUp[port] = up ? 1 : 0;
      this.readings.bufferError[port] = error ? 1 : 0;
      this.readings.flagged ||= !up || error;
      wire.buffer.error = false;
    }
    this.copy(place);
  }

  private copy(place: number): void {
    const wire = this.wires[place];
    const { carrying, midpointFrames, quietFrames, handovers } = wire.buffer;
    this.senders[place] = wire.from;
    this.latencyS[place] = wire.latencyS;
    this.lambdaFrames[place] = wire.lambdaFrames;
    this.booting[place] = handovers.length === 0 && !wire.eventful ? 1 : 0;
    const idleFrames = handovers.length === 0 ? this.peakFrames[place] : Infinity;
    const centre = carrying ? midpointFrames : 0;
    const reach = wire.eventful ? -1 : carrying ? quietFrames : idleFrames;
    this.lowFrames[place] = centre - reach;
    this.highFrames[place] = centre + reach + 1;
  }
}
