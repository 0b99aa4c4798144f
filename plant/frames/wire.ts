import { ElasticBuffer } from './buffer.js';
import type { Clocks } from './clocks.js';
import { extended, LinkHistory, NONE, type LatencyCause } from './history.js';

/** An overflow or underflow on a healthy link. */
export interface Loss {
  readonly timeS: number;
  /** The controller had missed the poll before. */
  readonly unpolled: boolean;
  /** How much further the link moved in this poll than in the one before. */
  readonly surgeFrames: number;
  /** The controller was told of an earlier one, and kept the link carrying. */
  readonly repeated: boolean;
}

/** One link, from the sender's clock to the receiver's counter and buffer. */
export class Wire {
  readonly buffer: ElasticBuffer;
  losses: readonly Loss[] = NONE;
  readonly history = new LinkHistory();
  /** Where `Ports` keeps its copy. */
  place = 0;
  stamped = false;
  /** When it last came up, and when it last did that or ended a stall. */
  upS = Infinity;
  healthyS = Infinity;
  /** The flight, as it is since the link last came up. */
  latencyS: number;
  /** Frames sent less frames ticked, at link-up: the counter counts from here. */
  zeroFrames = 0;

  // Faults may overlap, so each kind is a count of those in force. A link starts down.
  private cuts = 1;
  private stalls = 0;
  /** The port has yet to report that the link went down, however briefly. */
  private dropped = false;
  /** The link has stalled since the last poll. */
  private starved = false;
  private unpolled = false;

  /** With stamps: the receiver's time less the sender's. A break leaves it unknown until the next. */
  private apartFrames: number | undefined = 0;
  private plannedFrames = 0;
  private sentAtStallFrames = 0;
  private stalledAtS = 0;

  constructor(
    private readonly clocks: Clocks,
    readonly from: number,
    readonly to: number,
    private readonly cableS: number,
    bufferFrames: number,
    private readonly drawErrorS?: () => number,
  ) {
    this.latencyS = cableS;
    this.buffer = new ElasticBuffer(Math.floor(bufferFrames / 2));
  }

  get healthy(): boolean {
    return this.cuts === 0 && this.stalls === 0;
  }

  /** It is healthy, and has been since the last poll. */
  get unbroken(): boolean {
    return this.healthy && !this.dropped && !this.starved;
  }

  /** The next tick needs `tick`, wherever the counter is. */
  get eventful(): boolean {
    return !this.unbroken || this.unpolled;
  }

  /** λ in β = lead_from(t − latency) − lead_to(t) + λ. */
  get lambdaFrames(): number {
    return -this.clocks.nominalHz * this.latencyS - this.zeroFrames;
  }

  /** Adds a cause for the link to be down, or with -1 takes one away. */
  cut(change: 1 | -1, nowS: number): void {
    if (this.cuts === 0) this.dropped = true;
    this.cuts += change;
    this.history.noteHealth(nowS, this.healthy);
    if (this.stamped) this.apartFrames = undefined;
    if (this.cuts > 0) return;
    this.upS = this.healthyS = nowS;
    if (this.drawErrorS) this.latencyS = Math.max(0, this.cableS + this.drawErrorS());
    this.buffer.midpointFrames = 0;
    this.sentAtStallFrames = this.arrivedFrames(nowS);
    this.zeroFrames = this.sentAtStallFrames - this.clocks.wholeFrames(this.to, nowS);
  }

  stall(change: 1 | -1, nowS: number): void {
    if (this.stalls === 0) {
      this.sentAtStallFrames = this.arrivedFrames(nowS);
      this.stalledAtS = nowS;
    }
    this.stalls += change;
    this.starved = true;
    this.history.noteHealth(nowS, this.healthy);
    if (this.stamped) this.apartFrames = undefined;
    if (this.stalls > 0) return;
    this.healthyS = nowS;
    const frames = this.arrivedFrames(nowS) - this.sentAtStallFrames;
    this.zeroFrames += frames;
    this.history.noteStall({ fromS: this.stalledAtS, toS: nowS, frames });
  }

  /** Real buffers take over, with the counter at `frames`. */
  handOver(nowS: number, frames: number, midpointFrames: number): void {
    this.buffer.start(nowS, frames, midpointFrames);
    this.buffer.fill(frames, this.healthy);
    this.noteLatency(nowS, 'handover');
  }

  moveMidpoint(nowS: number, midpointFrames: number): void {
    if (midpointFrames === this.buffer.midpointFrames) return;
    this.buffer.moveMidpoint(midpointFrames);
    this.noteLatency(nowS, 'pointer move');
  }

  /** A stamp has shown how far apart the two ends' times are. */
  noteTimes(nowS: number, apartFrames: number, flightFrames: number): void {
    if (apartFrames === this.apartFrames) return;
    const cause = this.apartFrames === undefined ? 'handover' : 'pointer move';
    this.apartFrames = apartFrames;
    this.plannedFrames = flightFrames + this.buffer.halfFrames;
    if (this.buffer.carrying) this.noteLatency(nowS, cause);
  }

  /** How long it has been healthy but not carrying, since it first carried. */
  outageS(nowS: number): number {
    const { handovers, withdrawalsS } = this.buffer;
    const idle = withdrawalsS.map((fromS, count) => ({
      fromS,
      toS: handovers.at(count + 1)?.timeS ?? nowS,
    }));
    return this.history.healthyWithin(idle).reduce((sumS, { fromS, toS }) => sumS + toS - fromS, 0);
  }

  /** The receiver has lost power, and with it whatever its port had to report. */
  forget(nowS: number): void {
    this.buffer.stop(nowS);
    this.dropped = false;
  }

  /** Frames received less own ticks since link-up, without wrapping. */
  counterFrames(atS: number): number {
    if (this.cuts > 0) return 0;
    if (this.stalls === 0) return Math.floor(this.phaseFrames(atS));
    return this.sentAtStallFrames - this.clocks.wholeFrames(this.to, atS) - this.zeroFrames;
  }

  /** What the port reads, when its reading is off by `errorFrames` before it is rounded. */
  readFrames(atS: number, errorFrames: number): number {
    if (this.cuts > 0) return 0;
    const frames = this.stalls === 0 ? this.phaseFrames(atS) : this.counterFrames(atS);
    return Math.floor(frames + errorFrames);
  }

  /** The counter less the buffer's midpoint, which is the counter's zero until a port moves it. */
  offsetFrames(atS: number): number {
    return this.cuts > 0 ? 0 : this.counterFrames(atS) - this.buffer.midpointFrames;
  }

  /** Accounts for the poll period that ends at `nowS`, in which the counter reached `frames`. */
  tick(nowS: number, frames: number, polled: boolean): void {
    const { buffer, unbroken } = this;
    if (buffer.carrying && this.cuts === 0 && !this.dropped) {
      const { lostFrames, error, slipFrames } = buffer;
      if (unbroken) for (const between of this.turningPoints(nowS)) buffer.fill(between, true);
      buffer.fill(frames, unbroken);
      if (buffer.lostFrames > lostFrames && !error) this.noteLoss(nowS);
      const slip = buffer.slipFrames > slipFrames ? 'overflow' : 'underflow';
      if (this.stalls === 0) this.noteLatency(nowS, this.starved ? 'stall' : slip);
    }
    if (polled) this.starved = false;
    this.unpolled = !polled;
  }

  /** What the port's link-up flag reads. Reading it clears a drop. */
  reportUp(): boolean {
    const up = this.cuts === 0 && !this.dropped;
    this.dropped = false;
    return up;
  }

  /** Between two polls the occupancy is straight, except where either clock changed its rate. */
  private turningPoints(nowS: number): number[] {
    const { clocks, latencyS } = this;
    const sinceS = clocks.tickedS[this.to];
    return clocks
      .bendsS(this.from, sinceS - latencyS, nowS - latencyS)
      .map((bendS) => bendS + latencyS)
      .concat(clocks.bendsS(this.to, sinceS, nowS))
      .sort((a, b) => a - b)
      .map((atS) => Math.floor(this.phaseFrames(atS)));
  }

  /** At the receiver's tick m, frame a has just arrived, and the one that leaves is a − occupancy. */
  private noteLatency(nowS: number, cause: LatencyCause): void {
    const { halfFrames, midpointFrames, slipFrames, handovers } = this.buffer;
    if (this.apartFrames === undefined) return;
    // The counter is a − m − zero, and the occupancy is half + counter − midpoint − slip.
    const ticks = halfFrames - this.zeroFrames - midpointFrames - slipFrames;
    // Times wrap, so a latency between them is taken nearest to the planned one.
    const { stamped, plannedFrames, apartFrames } = this;
    const frames = stamped ? plannedFrames + ((ticks + apartFrames - plannedFrames) | 0) : ticks;
    this.history.noteLatency(nowS, frames, cause, handovers[handovers.length - 1].timeS);
  }

  private noteLoss(nowS: number): void {
    const last = this.losses.at(-1);
    const repeated = (last?.timeS ?? -1) >= (this.buffer.handovers.at(-1)?.timeS ?? 0);
    // One repeat says it all, and a list of them would grow with time.
    if (repeated && last?.repeated) return;
    const [now, then, before] = [0, 1, 2].map((polls) =>
      this.phaseFrames(nowS - polls * this.periodS),
    );
    const surgeFrames = Math.abs(now - 2 * then + before);
    this.losses = extended(this.losses, {
      timeS: nowS,
      unpolled: this.unpolled,
      surgeFrames,
      repeated,
    });
  }

  private get periodS(): number {
    const { clocks } = this;
    return clocks.pollFrames / (clocks.nominalHz + clocks.rateHz(this.to));
  }

  private phaseFrames(atS: number): number {
    const sent = this.clocks.leadFrames(this.from, atS - this.latencyS);
    return sent - this.clocks.leadFrames(this.to, atS) + this.lambdaFrames;
  }

  private arrivedFrames(atS: number): number {
    return this.clocks.wholeFrames(this.from, atS - this.latencyS);
  }
}
