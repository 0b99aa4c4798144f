import { BASE_FRAMES, CLOCK_ROW, RATE_HZ, SINCE_S, type Clocks } from './clocks.js';
import type { Wire } from './wire.js';

/** What a node's hardware shows its controller, port by port. A flag is 0 or 1. */
export interface PortReadings {
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
}

// A port's row. While its counter is within `QUIET` of `CENTRE`, there is nothing to record.
const LATENCY_S = 0;
const LAMBDA_FRAMES = 1;
const CENTRE_FRAMES = 2;
const QUIET_FRAMES = 3;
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
  private readonly senders: Int32Array;
  private readonly rows: Float64Array;
  private readonly spareBits: number;

  constructor(
    private readonly clocks: Clocks,
    wiresByNode: readonly (readonly Wire[])[],
    counterBits: number,
  ) {
    this.wires = wiresByNode.flat();
    this.places = new Map(this.wires.map((wire, place) => [wire, place]));
    this.senders = Int32Array.from(this.wires, ({ from }) => from);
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

  /** Fills `readings` at one of the node's ticks. */
  read(node: number, nowS: number, polled: boolean): void {
    const { rows, senders, spareBits } = this;
    const { counter, linkUp, bufferError } = this.readings;
    const clocks = this.clocks.rows;
    const ownLead =
      clocks[node * CLOCK_ROW + BASE_FRAMES] + clocks[node * CLOCK_ROW + RATE_HZ] * nowS;
    const calm = polled && nowS > this.roughUntilS;
    const first = this.firstPlace[node];
    const count = this.firstPlace[node + 1] - first;

    for (let port = 0; port < count; port++) {
      const row = (first + port) * PORT_ROW;
      const sender = senders[first + port];
      const clock = sender * CLOCK_ROW;
      const sentS = nowS - rows[row + LATENCY_S];
      const lead =
        sentS >= clocks[clock + SINCE_S]
          ? clocks[clock + BASE_FRAMES] + clocks[clock + RATE_HZ] * sentS
          : this.clocks.leadFrames(sender, sentS);
      const frames = Math.floor(lead - ownLead + rows[row + LAMBDA_FRAMES]);

      if (calm && Math.abs(frames - rows[row + CENTRE_FRAMES]) <= rows[row + QUIET_FRAMES]) {
        counter[port] = (frames << spareBits) >> spareBits;
        linkUp[port] = 1;
        bufferError[port] = 0;
      } else {
        this.readInFull(first + port, port, nowS, polled);
      }
    }
  }

  /** Call after any change to a wire or its buffer. */
  refresh(wire: Wire): void {
    this.copyRow(this.places.get(wire) as number);
  }

  /** `frames` as a counter of this width holds it. */
  wrap(frames: number): number {
    return (frames << this.spareBits) >> this.spareBits;
  }

  private readInFull(place: number, port: number, nowS: number, polled: boolean): void {
    const wire = this.wires[place];
    const frames = wire.counterFrames(nowS);
    wire.tick(nowS, frames, polled);
    if (polled) {
      this.readings.counter[port] = this.wrap(frames);
      this.readings.linkUp[port] = wire.reportUp() ? 1 : 0;
      this.readings.bufferError[port] = wire.buffer.error ? 1 : 0;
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
    this.rows[row + CENTRE_FRAMES] = carrying ? midpointFrames : 0;
    this.rows[row + QUIET_FRAMES] = wire.eventful ? -1 : carrying ? quietFrames : idleFrames;
  }
}
