import type { Scenario } from '../../scenario/index.js';
import type { Sample } from '../../streams/index.js';
import { JitterMeter } from './jitter.js';

/** The means of some consecutive rows. The model is linear, so they obey it as the rows do. */
export interface Block {
  readonly timeS: number;
  readonly rows: number;
  /** How far the board's corrections would have moved its clock, had its steps been as stated. */
  readonly steeredFrames: number;
  /** NaN for a port whose link was not running throughout. */
  readonly counters: readonly number[];
}

/** Blocks lengthen as the boot calms down, so an hour's log makes only a few thousand. */
const BLOCK_SHARE = 1 / 256;
const SHORTEST_BLOCK_S = 5e-4;
/** Across a longer gap, too little is known of the corrections in between. */
const LONGEST_GAP_S = 0.05;
/** No two live clocks are this far apart. A counter that moves faster has stalled or jumped. */
const FASTEST = 0.03;

interface Port {
  counter: number;
  /** The counter without its wraps. NaN while the link is not running. */
  frames: number;
  sumFrames: number;
}

/** What measuring needs of one board's log, from one power-on. */
export class Track {
  readonly blocks: Block[] = [];
  readonly jitter: JitterMeter;
  /** When each port's link was first seen up. */
  readonly upS: number[] = [];
  firstS = NaN;
  lastS = NaN;

  private readonly ports: Port[] = [];
  private correctionPpt = 0;
  private steeredFrames = 0;
  private open = { fromS: 0, rows: 0, sumS: 0, sumFrames: 0 };

  /** `periodS` is the time between rows. Ports from `jitteryPorts` on are not the board's own counters. */
  constructor(
    private readonly scenario: Scenario,
    periodS: number,
    private readonly jitteryPorts = Infinity,
  ) {
    this.jitter = new JitterMeter(periodS);
  }

  /** A row that `follows` the last is its next poll, so the last correction held in between. */
  add(timeS: number, correctionPpt: number, { counter, linkUp }: Sample, follows: boolean): void {
    const { clock, actuator, links } = this.scenario;
    const framesPerPptS = clock.nominalHz * 1e-12;
    const spanS = timeS - this.lastS || 0;
    if (Number.isNaN(this.firstS)) this.firstS = timeS;
    const isBroken = !follows && spanS > LONGEST_GAP_S;
    if (isBroken) {
      this.finish();
      this.blocks.push({ timeS: timeS - spanS / 2, rows: 0, steeredFrames: NaN, counters: [] });
    }

    const heldPpt = follows ? this.correctionPpt : (this.correctionPpt + correctionPpt) / 2;
    this.steeredFrames += heldPpt * spanS * framesPerPptS;
    const { open } = this;
    if (open.rows++ === 0) open.fromS = timeS;
    open.sumS += timeS;
    open.sumFrames += this.steeredFrames - heldPpt * (actuator.delayUs ?? 0) * 1e-6 * framesPerPptS;

    const mostFrames = FASTEST * spanS * clock.nominalHz + 4 * (links.jitterFrames ?? 0) + 16;
    for (let at = 0; at < counter.length; at++) {
      const port = (this.ports[at] ??= { counter: 0, frames: NaN, sumFrames: 0 });
      const spareBits = at < this.jitteryPorts ? 32 - links.counterBits : 0;
      const moved = ((counter[at] - port.counter) << spareBits) >> spareBits;
      const isUp = linkUp?.[at] ?? true;
      if (isUp) this.upS[at] ??= timeS;
      if (!isUp) port.frames = NaN;
      else if (Number.isNaN(port.frames)) port.frames = counter[at];
      else port.frames = isBroken || Math.abs(moved) <= mostFrames ? port.frames + moved : NaN;
      port.counter = counter[at];
      port.sumFrames += port.frames;
      if (at < this.jitteryPorts) this.jitter.add(at, isBroken ? NaN : port.frames);
    }

    this.lastS = timeS;
    this.correctionPpt = correctionPpt;
    const longS = Math.max(SHORTEST_BLOCK_S, (timeS - this.firstS) * BLOCK_SHARE);
    if (timeS + spanS - open.fromS >= longS) this.finish();
  }

  /** Closes the block under way. */
  finish(): void {
    const { rows, sumS, sumFrames } = this.open;
    if (rows === 0) return;
    const counters = this.ports.map((port) => port.sumFrames / rows);
    this.blocks.push({ timeS: sumS / rows, rows, steeredFrames: sumFrames / rows, counters });
    for (const port of this.ports) port.sumFrames = 0;
    this.open = { fromS: 0, rows: 0, sumS: 0, sumFrames: 0 };
  }
}
