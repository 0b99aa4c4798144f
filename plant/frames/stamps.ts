/**
 * Stamped links. A node's time is its ticks since power-on plus an offset, and it sends that at each
 * of its polls. Here a time is kept as its lead over the plant's own count of that node's ticks.
 */
import type { Clocks } from './clocks.js';
import type { Ports } from './ports.js';
import type { Wire } from './wire.js';

interface Stamp {
  readonly sentS: number;
  readonly timeFrames: number;
}

/** What one port remembers of its link's stamps. */
interface Reader {
  readonly wire: Wire;
  readonly flightFrames: number;
  arrivedS: number;
  /** The sender's time on a frame, less that frame's count. It changes only if something slips. */
  heardFrames: number;
  /** A stamp has stopped the link since the last poll. */
  disagreed: boolean;
}

export class Stamps {
  /** What each controller last asked for. It comes into force with the node's next stamp. */
  readonly offsetFrames: Int32Array;
  private readonly originFrames: Float64Array;
  /** Each node's stamps that may still be on their way, newest last. */
  private readonly sent: Stamp[][];
  private readonly readers: readonly (readonly Reader[])[];

  constructor(
    private readonly clocks: Clocks,
    private readonly ports: Ports,
    wires: readonly Wire[],
    linksIn: readonly (readonly number[])[],
    flightsFrames: readonly number[],
    private readonly memoryS: number,
  ) {
    this.offsetFrames = new Int32Array(linksIn.length);
    this.originFrames = new Float64Array(linksIn.length);
    this.sent = linksIn.map(() => []);
    this.readers = linksIn.map((links) =>
      links.map((link) => {
        const [wire, flightFrames] = [wires[link], flightsFrames[link]];
        wire.stamped = true;
        return { wire, flightFrames, arrivedS: -Infinity, heardFrames: 0, disagreed: false };
      }),
    );
  }

  powerOn(node: number): void {
    this.originFrames[node] = -this.clocks.wholeFrames(node, this.clocks.nowS);
    this.offsetFrames[node] = 0;
  }

  /** The node's time less the plant's count of its ticks, with a wrap at 2^32. */
  timeFrames(node: number): number {
    return this.sent[node].at(-1)?.timeFrames ?? 0;
  }

  /** At a node's tick, before its counters are read: sends its stamp, and takes those that came. */
  exchange(node: number): void {
    const { nowS } = this.clocks;
    const timeFrames = (this.originFrames[node] + this.offsetFrames[node]) | 0;
    const sent = this.sent[node];
    sent.push({ sentS: nowS, timeFrames });
    while (sent[0].sentS < nowS - this.memoryS) sent.shift();
    for (const reader of this.readers[node]) this.receive(reader, timeFrames, nowS);
  }

  /** Adds the leads to the readings. Each is taken from the same count as its counter. */
  read(node: number): void {
    const { ports } = this;
    const { readings } = ports;
    const ownFrames = this.timeFrames(node);
    const readers = this.readers[node];
    for (let port = 0; port < readers.length; port++) {
      const reader = readers[port];
      const { wire, arrivedS, heardFrames, flightFrames, disagreed } = reader;
      const has = readings.linkUp[port] === 1 && arrivedS >= wire.upS;
      const frames = ports.unwrap(wire, readings.counter[port]);
      readings.hasStamp[port] = has ? 1 : 0;
      readings.lead[port] = has ? frames + heardFrames + flightFrames - ownFrames : 0;
      if (disagreed) readings.bufferError[port] = 1;
      readings.flagged ||= disagreed || !has;
      reader.disagreed = false;
    }
  }

  private receive(reader: Reader, ownFrames: number, nowS: number): void {
    const { wire } = reader;
    const sent = this.sent[wire.from];
    let newest = sent.length - 1;
    while (newest >= 0 && sent[newest].sentS + wire.latencyS > nowS) newest--;
    if (newest < 0 || !wire.healthy) return;
    const { sentS, timeFrames } = sent[newest];
    const arrivedS = sentS + wire.latencyS;
    if (arrivedS < wire.healthyS) return;

    const heardFrames = (wire.zeroFrames + timeFrames) | 0;
    if (heardFrames !== reader.heardFrames && wire.buffer.carrying) {
      // The hardware stops the link at that very frame.
      wire.buffer.stop(arrivedS);
      reader.disagreed = true;
      this.ports.refresh(wire);
    }
    reader.arrivedS = arrivedS;
    reader.heardFrames = heardFrames;
    wire.noteTimes(nowS, ownFrames - timeFrames, reader.flightFrames);
  }
}
