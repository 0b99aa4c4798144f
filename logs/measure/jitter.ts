/**
 * A reading is ⌊phase + u⌋, with u uniform within ±J. While the phase sweeps through whole frames,
 * the readings scatter about it with a variance of J²/3 + 1/12.
 */

/** The phase must be close to a parabola within a window, so seldom readings get shorter ones. */
const WINDOW = { most: 32, fewest: 6, spanS: 0.064 };
/** A link at rest may sit on the edge of a frame, or far from one, and scatter more or less. */
const LEAST_SWEEP_FRAMES = 1;
const FEWEST_WINDOWS = 4;
const MOST_WINDOWS = 4096;
/** A window that scatters this many times the median holds a slip, or a step in frequency. */
const OUTLIER = 5;

/** A constant, a line and a parabola, each of length 1 and at right angles to the others. */
function shapesOver(length: number): number[][] {
  const line = Array.from({ length }, (_, at) => at - (length - 1) / 2);
  const shapes = [line.map(() => 1), line, line.map((x) => x * x - (length ** 2 - 1) / 12)];
  return shapes.map((shape) => shape.map((value) => value / Math.hypot(...shape)));
}

/** Measures the jitter of one board's readings. */
export class JitterMeter {
  private readonly windows: number[][] = [];
  private readonly variances: number[] = [];
  private readonly shapes: readonly number[][];

  /** `periodS` is the time between readings. */
  constructor(periodS: number) {
    const fitting = Math.round(WINDOW.spanS / periodS);
    this.shapes = shapesOver(Math.max(WINDOW.fewest, Math.min(WINDOW.most, fitting)));
  }

  /** NaN breaks the port's readings off. */
  add(port: number, frames: number): void {
    if (this.variances.length >= MOST_WINDOWS) return;
    const window = (this.windows[port] ??= []);
    if (Number.isNaN(frames)) window.length = 0;
    else if (window.push(frames) === this.shapes[0].length) this.close(window.splice(0));
  }

  /** Undefined if its links never moved for long enough. */
  get jitterFrames(): number | undefined {
    if (this.variances.length < FEWEST_WINDOWS) return undefined;
    const limit = OUTLIER * Math.max(1 / 12, median(this.variances));
    const kept = this.variances.filter((variance) => variance <= limit);
    const variance = kept.reduce((sum, each) => sum + each) / kept.length;
    return Math.sqrt(3 * Math.max(0, variance - 1 / 12));
  }

  private close(window: readonly number[]): void {
    const { shapes } = this;
    const moves = window.map((frames) => frames - window[0]);
    const parts = shapes.map((shape) => shape.reduce((sum, x, at) => sum + x * moves[at], 0));
    const sweepFrames = Math.abs(2 * parts[1] * shapes[1][0]);
    if (sweepFrames < LEAST_SWEEP_FRAMES) return;
    const left = Math.hypot(...moves) ** 2 - Math.hypot(...parts) ** 2;
    this.variances.push(left / (window.length - shapes.length));
  }
}

export const median = (values: ArrayLike<number>): number =>
  Float64Array.from(values).sort()[values.length >> 1];
