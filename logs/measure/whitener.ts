/** A phase that is not known at all, in square frames. */
const UNKNOWN_VARIANCE = 1e18;

/**
 * A counter's errors are its reading noise, and a wander that builds up. A Kalman filter for those
 * two, run over every term of an equation alike, leaves errors that are independent and of size 1.
 * So plain least squares then weighs each reading as it should.
 */
export class Whitener {
  private readonly phase: Float64Array;
  private readonly rate: Float64Array;
  /** The covariance of a phase and a rate. */
  private spread = { phase: 0, both: 0, rate: 0 };
  private timeS = 0;
  private isBroken = true;

  /** `wanderHz` is the standard deviation of the rate's random walk after 1 s. */
  constructor(
    terms: number,
    private readonly wanderHz: number,
  ) {
    this.phase = new Float64Array(terms);
    this.rate = new Float64Array(terms);
  }

  /** The next reading counts from a new zero. */
  breakOff(): void {
    this.isBroken = true;
  }

  /** Undefined for a reading that only fixes the zero. */
  add(timeS: number, terms: readonly number[], variance: number): Float64Array | undefined {
    const { phase, rate, spread, isBroken } = this;
    const [dt, walk] = [timeS - this.timeS, this.wanderHz ** 2];
    this.timeS = timeS;
    this.isBroken = false;
    spread.phase += dt * (2 * spread.both + dt * spread.rate) + (walk * dt ** 3) / 3;
    spread.both += dt * spread.rate + (walk * dt ** 2) / 2;
    spread.rate += walk * dt;
    if (isBroken) spread.phase = UNKNOWN_VARIANCE;

    const total = spread.phase + variance;
    const whitened = new Float64Array(terms.length);
    for (let term = 0; term < terms.length; term++) {
      const surprise = terms[term] - phase[term] - dt * rate[term];
      phase[term] = terms[term] - (surprise * variance) / total;
      rate[term] += (surprise * spread.both) / total;
      whitened[term] = surprise / Math.sqrt(total);
    }
    spread.rate -= spread.both ** 2 / total;
    spread.both *= variance / total;
    spread.phase *= variance / total;
    return isBroken ? undefined : whitened;
  }
}
