import { clockLayout, type Clocks } from './clocks.js';
import type { Wire } from './wire.js';

/** What a node's hardware shows its controller, port by port. A flag is 0 or 1. */
export interface PortReadings {
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
}

const { SINCE_S, BASE_FRAMES, RATE_HZ, CLOCK_ROW } = clockLayout;

// A port's row. While its phase is from `LOW` up to `HIGH`, there is nothing to record.
const LATENCY_S = 0;
const LAMBDA_FRAMES = 1;
const LOW_FRAMES = 2;
const HIGH_FRAMES = 3;
const PORT_ROW = 4;

/**
 * Reads every port's counter. This is the simulator's inner loop, so it keeps flat copies of the
 * few numbers that a quiet link needs, and visits the `Wire` only when something has happened.
 */
export class Ports {
  /** One set of readings serves every node in turn. */
  readonly readings: PortReadings;
  /** Until then, some clock has bent sharply enough to hide a peak between two polls. */
  roughUntilS = -1;

  private readonly wires: readonly Wire[];
  private readonly places: ReadonlyMap<Wire, number>;
  private readonly firstPlace: Int32Array;
  private readonly senderRows: Int32Array;
  private readonly rows: Float64Array;
  private readonly spareBits: number;
  /** The flags in `readings` may be other than up and no error. */
  private flagsSet = true;

  constructor(
    private readonly clocks: Clocks,
    wiresByNode: readonly (readonly Wire[])[],
    counterBits: number,
  ) {
    this.wires = wiresByNode.flat();
    this.places = new Map(this.wires.map((wire, place) => [wire, place]));
    this.senderRows = Int32Array.from(this.wires, ({ from }) => from * CLOCK_ROW);
    this.spareBits = 32 - counterBits;
    this.firstPlace = new Int32Array(wiresByNode.length + 1);
    wiresByNode.forEach(({ length }, node) => {
      this.firstPlace[node + 1] = this.firstPlace[node] + length;
    });
    this.rows = new Float64Array(this.wires.length * PORT_ROW);
    this.wires.forEach((wire) => this.refresh(wire));

    const most = wiresByNode.reduce((longest, { length }) => Math.max(longest, length), 0);
    this.readings = {
      counter: new Int32Array(most),
      linkUp: new Uint8Array(most),
      bufferError: new Uint8Array(most),
    };
  }

  /**
   * Fills `readings` at one of the node's ticks. As an arrow function it is compiled for this
   * instance, with the arrays as constants. `| 0` spares the overflow checks.
   */
  readonly read = (node: number, nowS: number, polled: boolean): void => {
    const { rows, senderRows, spareBits } = this;
    const { counter } = this.readings;
    const clocks = this.clocks.rows;
    if (this.flagsSet) this.clearFlags();

    const own = node * CLOCK_ROW;
    const ownLead = clocks[own + BASE_FRAMES] + clocks[own + RATE_HZ] * nowS;
    const calm = polled && nowS > this.roughUntilS;
    const first = this.firstPlace[node];
    const end = this.firstPlace[node + 1];
    for (let place = first; place < end; place = (place + 1) | 0) {
      const row = (place * PORT_ROW) | 0;
      const sender = senderRows[place];
      const sentS = nowS - rows[row + LATENCY_S];
      const lead =
        sentS >= clocks[sender + SINCE_S]
          ? clocks[(sender + BASE_FRAMES) | 0] + clocks[(sender + RATE_HZ) | 0] * sentS
          : +this.clocks.leadFrames(sender / CLOCK_ROW, sentS);
      const phase = lead - ownLead + rows[(row + LAMBDA_FRAMES) | 0];
      if (calm && phase >= rows[(row + LOW_FRAMES) | 0] && phase < rows[(row + HIGH_FRAMES) | 0]) {
        counter[(place - first) | 0] = (Math.floor(phase) << spareBits) >> spareBits;
      } else {
        this.readInFull(place, place - first, nowS, polled);
      }
    }
  };

  /** Call after any change to a wire or its buffer. */
  refresh(wire: Wire): void {
    this.copyRow(this.places.get(wire) as number);
  }

  /** `frames` as a counter of this width holds it. */
  wrap(frames: number): number {
    return (frames << this.spareBits) >> this.spareBits;
  }

  private clearFlags(): void {
    this.readings.linkUp.fill(1);
    this.readings.bufferError.fill(0);
    this.flagsSet = false;
  }

  private readInFull(place: number, port: number, nowS: number, polled: boolean): void {
    const wire = this.wires[place];
    const frames = wire.counterFrames(nowS);
    wire.tick(nowS, frames, polled);
    if (polled) {
      this.readings.counter[port] = this.wrap(frames);
      const [up, error] = [wire.reportUp(), wire.buffer.error];
      this.readings.linkUp[port] = up ? 1 : 0;
      this.readings.bufferError[port] = error ? 1 : 0;
      this.flagsSet ||= !up || error;
      wire.buffer.error = false;
    }
    this.copyRow(place);
  }

  private copyRow(place: number): void {
    const wire = this.wires[place];
    const { carrying, midpointFrames, quietFrames, handovers } = wire.buffer;
    const idleFrames = handovers.length === 0 ? wire.peakCounterFrames : Infinity;
    const row = place * PORT_ROW;
    this.rows[row + LATENCY_S] = wire.latencyS;
    this.rows[row + LAMBDA_FRAMES] = wire.lambdaFrames;
    const centre = carrying ? midpointFrames : 0;
    const reach = wire.eventful ? -1 : carrying ? quietFrames : idleFrames;
    this.rows[row + LOW_FRAMES] = centre - reach;
    this.rows[row + HIGH_FRAMES] = centre + reach + 1;
  }
}
