import { doubles, integers } from './columns.js';

/** Straight pieces of clocks' phases: lead(t) = base + rate·t, from `since` on. */
class Segments {
  readonly sinceS: Float64Array;
  readonly baseFrames: Float64Array;
  readonly rateHz: Float64Array;

  /** At first, each has run at its rate for ever. */
  constructor(length: number, rateHz: (segment: number) => number) {
    this.sinceS = doubles(length).fill(-Infinity);
    this.baseFrames = doubles(length);
    this.rateHz = doubles(length);
    for (let segment = 0; segment < length; segment++) this.rateHz[segment] = rateHz(segment);
  }

  leadFrames(segment: number, atS: number): number {
    return this.baseFrames[segment] + this.rateHz[segment] * atS;
  }

  /** When the phase is at `frames`. */
  reachesS(segment: number, frames: number, nominalHz: number): number {
    return (frames - this.baseFrames[segment]) / (nominalHz + this.rateHz[segment]);
  }
}

/**
 * Every clock's phase θ, as its lead over a nominal clock: θ(t) = f₀·t + lead(t). The lead stays
 * small, so an hour's run still resolves a millionth of a frame. A clock ticks once every
 * `pollFrames` of its own frames, and takes a new rate `delayS` after each.
 */
export class Clocks {
  nowS = 0;
  /** Each clock's latest segment, which may have yet to begin. */
  readonly current: Segments;
  /** When each clock last ticked. */
  readonly tickedS: Float64Array;
  /** The segments before it, in a ring of `depth` for each clock. */
  readonly past: Segments;
  /** Each clock's latest segment in `past`. */
  readonly newest: Int32Array;
  private readonly tickFrames: Float64Array;
  private readonly count: number;
  private readonly depth: number;

  constructor(
    readonly nominalHz: number,
    readonly pollFrames: number,
    starts: readonly { rateHz: number; firstTickFrames: number }[],
    memoryS: number,
    private readonly delayS = 0,
  ) {
    const count = (this.count = starts.length);
    // A fast clock ticks a little more often than a nominal one.
    this.depth = Math.ceil((1.1 * memoryS * nominalHz) / pollFrames) + 2;
    this.current = new Segments(count, (clock) => starts[clock].rateHz);
    this.past = new Segments(count * this.depth, (segment) => starts[segment % count].rateHz);
    this.tickedS = doubles(count);
    this.newest = integers(count);
    this.newest.set(starts.map((_, clock) => clock));
    this.tickFrames = doubles(count);
    this.tickFrames.set(starts.map(({ firstTickFrames }) => firstTickFrames));
  }

  rateHz(clock: number): number {
    return this.nowS >= this.current.sinceS[clock]
      ? this.current.rateHz[clock]
      : this.past.rateHz[this.segment(clock, this.ageAt(clock, this.nowS))];
  }

  nextTickS(clock: number): number {
    const tickS = this.current.reachesS(clock, this.tickFrames[clock], this.nominalHz);
    return tickS < this.current.sinceS[clock] ? this.earlyTickS(clock) : tickS;
  }

  /** Passes the tick at `nowS`, and after the delay runs at `rateHz` above nominal. */
  tick(clock: number, nowS: number, rateHz: number): void {
    const { current, past } = this;
    this.tickFrames[clock] += this.pollFrames;
    this.tickedS[clock] = nowS;

    // Even if the rate is the same: a branch that rounding flips at random costs more than this.
    const next = this.newest[clock] + this.count;
    const segment = (this.newest[clock] = next < past.sinceS.length ? next : clock);
    past.sinceS[segment] = current.sinceS[clock];
    const baseFrames = (past.baseFrames[segment] = current.baseFrames[clock]);
    const oldRateHz = (past.rateHz[segment] = current.rateHz[clock]);

    const sinceS = (current.sinceS[clock] = nowS + this.delayS);
    current.baseFrames[clock] = baseFrames + (oldRateHz - rateHz) * sinceS;
    current.rateHz[clock] = rateHz;
  }

  /** For any time from `memoryS` ago up to the clock's next tick. */
  leadFrames(clock: number, atS: number): number {
    return atS >= this.current.sinceS[clock]
      ? this.current.leadFrames(clock, atS)
      : this.past.leadFrames(this.segment(clock, this.ageAt(clock, atS)), atS);
  }

  /** ⌊θ⌋: the frames that the clock has sent. */
  wholeFrames(clock: number, atS: number): number {
    return Math.floor(this.nominalHz * atS + this.leadFrames(clock, atS));
  }

  /** The times within (`fromS`, `toS`) at which the clock may have changed its rate, oldest first. */
  bendsS(clock: number, fromS: number, toS: number): number[] {
    const currentS = this.current.sinceS[clock];
    const bends = currentS > fromS && currentS < toS ? [currentS] : [];
    for (let age = this.ageAt(clock, toS); age < this.depth; age++) {
      const sinceS = this.past.sinceS[this.segment(clock, age)];
      if (sinceS <= fromS) break;
      if (sinceS < toS) bends.unshift(sinceS);
    }
    return bends;
  }

  /** The newest past segment that had begun by `atS`. Segments are a poll long, so guess first. */
  private ageAt(clock: number, atS: number): number {
    const { past, depth } = this;
    const agoS = this.current.sinceS[clock] - atS;
    const guess = Math.floor((agoS * this.nominalHz) / this.pollFrames);
    let age = Math.max(0, Math.min(depth - 1, guess));
    while (age > 0 && atS >= past.sinceS[this.segment(clock, age - 1)]) age--;
    while (age < depth - 1 && atS < past.sinceS[this.segment(clock, age)]) age++;
    return age;
  }

  private segment(clock: number, age: number): number {
    const segment = this.newest[clock] - age * this.count;
    return segment < 0 ? segment + this.depth * this.count : segment;
  }

  /** The next tick, where it comes before the latest segment has begun. */
  private earlyTickS(clock: number): number {
    for (let age = 0; ; age++) {
      const segment = this.segment(clock, age);
      const tickS = this.past.reachesS(segment, this.tickFrames[clock], this.nominalHz);
      if (tickS >= this.past.sinceS[segment] || age === this.depth - 1) return tickS;
    }
  }
}
