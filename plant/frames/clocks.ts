// A clock's row: its current straight segment, then its next tick.
const SINCE_S = 0;
const BASE_FRAMES = 1;
const RATE_HZ = 2;
const TICK_FRAMES = 3;
const CLOCK_ROW = 4;

/** In one object, because the engine does not fold a constant that is itself exported. */
export const clockLayout = { SINCE_S, BASE_FRAMES, RATE_HZ, CLOCK_ROW } as const;

const SEGMENT = 3;

/**
 * Every clock's phase θ, as its lead over a nominal clock: θ(t) = f₀·t + lead(t). The lead stays
 * small, so an hour's run still resolves a millionth of a frame. A clock ticks once every
 * `pollFrames` of its own frames, and its rate changes only then.
 */
export class Clocks {
  /** lead(t) = base + rate·t, from `since` on. Public, because every poll reads it for each link. */
  readonly rows: Float64Array;
  /** The segments before the current one, in a ring for each clock. */
  private readonly past: Float64Array;
  private readonly newest: Int32Array;
  private readonly depth: number;

  constructor(
    readonly nominalHz: number,
    readonly pollFrames: number,
    starts: readonly { rateHz: number; firstTickFrames: number }[],
    memoryS: number,
  ) {
    // A fast clock ticks a little more often than a nominal one.
    this.depth = Math.ceil((1.1 * memoryS * nominalHz) / pollFrames) + 2;
    this.rows = new Float64Array(starts.length * CLOCK_ROW);
    this.past = new Float64Array(starts.length * this.depth * SEGMENT);
    this.newest = new Int32Array(starts.length);
    starts.forEach(({ rateHz, firstTickFrames }, clock) => {
      this.rows.set([-Infinity, 0, rateHz, firstTickFrames], clock * CLOCK_ROW);
      for (let age = 0; age < this.depth; age++) {
        this.past.set([-Infinity, 0, rateHz], this.segment(clock, age));
      }
    });
  }

  rateHz(clock: number): number {
    return this.rows[clock * CLOCK_ROW + RATE_HZ];
  }

  nextTickS(clock: number): number {
    const { rows } = this;
    const row = clock * CLOCK_ROW;
    return (
      (rows[row + TICK_FRAMES] - rows[row + BASE_FRAMES]) / (this.nominalHz + rows[row + RATE_HZ])
    );
  }

  /** Passes the tick at `nowS`, and runs on at `rateHz` above nominal. */
  tick(clock: number, nowS: number, rateHz: number): void {
    const { rows, past } = this;
    const row = clock * CLOCK_ROW;
    rows[row + TICK_FRAMES] += this.pollFrames;
    const oldRateHz = rows[row + RATE_HZ];

    // Even if the rate is the same: a branch that rounding flips at random costs more than this.
    const slot = this.newest[clock] + 1 === this.depth ? 0 : this.newest[clock] + 1;
    this.newest[clock] = slot;
    const segment = (clock * this.depth + slot) * SEGMENT;
    past[segment + SINCE_S] = rows[row + SINCE_S];
    past[segment + BASE_FRAMES] = rows[row + BASE_FRAMES];
    past[segment + RATE_HZ] = oldRateHz;

    rows[row + SINCE_S] = nowS;
    rows[row + BASE_FRAMES] += (oldRateHz - rateHz) * nowS;
    rows[row + RATE_HZ] = rateHz;
  }

  /** For any time from `memoryS` ago up to the clock's next tick. */
  leadFrames(clock: number, atS: number): number {
    const { rows, past } = this;
    const row = clock * CLOCK_ROW;
    if (atS >= rows[row + SINCE_S]) return rows[row + BASE_FRAMES] + rows[row + RATE_HZ] * atS;
    const segment = this.segment(clock, this.ageAt(clock, atS));
    return past[segment + BASE_FRAMES] + past[segment + RATE_HZ] * atS;
  }

  /** ⌊θ⌋: the frames that the clock has sent. */
  wholeFrames(clock: number, atS: number): number {
    return Math.floor(this.nominalHz * atS + this.leadFrames(clock, atS));
  }

  /** The times within (`fromS`, `toS`) at which the clock may have changed its rate, oldest first. */
  bendsS(clock: number, fromS: number, toS: number): number[] {
    const currentS = this.rows[clock * CLOCK_ROW + SINCE_S];
    const bends = currentS > fromS && currentS < toS ? [currentS] : [];
    for (let age = this.ageAt(clock, toS); age < this.depth; age++) {
      const sinceS = this.past[this.segment(clock, age) + SINCE_S];
      if (sinceS <= fromS) break;
      if (sinceS < toS) bends.unshift(sinceS);
    }
    return bends;
  }

  /** The newest past segment that had begun by `atS`. Segments are a poll long, so guess first. */
  private ageAt(clock: number, atS: number): number {
    const { past, depth } = this;
    const agoS = this.rows[clock * CLOCK_ROW + SINCE_S] - atS;
    const guess = Math.floor((agoS * this.nominalHz) / this.pollFrames);
    let age = Math.max(0, Math.min(depth - 1, guess));
    while (age > 0 && atS >= past[this.segment(clock, age - 1) + SINCE_S]) age--;
    while (age < depth - 1 && atS < past[this.segment(clock, age) + SINCE_S]) age++;
    return age;
  }

  private segment(clock: number, age: number): number {
    const slot = this.newest[clock] - age;
    return (clock * this.depth + (slot < 0 ? slot + this.depth : slot)) * SEGMENT;
  }
}
