import type { Draw } from '../draw.js';
import type { Ramp } from '../drift.js';
import type { Flaws } from '../flaws.js';
import { RandomStream } from '../random.js';
import { doubles } from './columns.js';

/** Warm-up, cycle and wander are slow, so they move on this often, or once a poll if that is longer. */
const STRIDE_S = 1e-3;

/** ωᵘ, each node's frequency without its correction. No controller has any effect on it. */
export class Oscillators {
  /** When `stride` is next due. */
  nextS: number;

  private readonly offsetPpm: Float64Array;
  /** Warm-up, cycle and wander together. */
  private readonly movedPpm: Float64Array;
  private readonly wanderedPpm: Float64Array;
  private readonly warmUpsPpm: Float64Array;
  private readonly cyclesPpm: Float64Array;
  /** The drifts under way. All the nodes without one share an empty list. */
  private readonly ramps: (readonly Ramp[])[];
  private rampCount = 0;

  private readonly random: RandomStream;
  private readonly strideS: number;
  private readonly warmUpS: number;
  private readonly cycleS: number;
  private readonly wanderStepPpm: number;
  private strides = 0;

  constructor(draw: Draw, flaws: Flaws, seed: number, pollS: number) {
    const { length } = draw.offsetsPpm;
    this.offsetPpm = doubles(length);
    this.offsetPpm.set(draw.offsetsPpm);
    this.movedPpm = doubles(length);
    this.wanderedPpm = doubles(length);
    this.warmUpsPpm = Float64Array.from(draw.warmUpsPpm);
    this.cyclesPpm = Float64Array.from(draw.cyclesPpm);
    this.ramps = Array<readonly Ramp[]>(length).fill([]);

    this.random = new RandomStream(seed, 'wander');
    this.strideS = Math.max(STRIDE_S, pollS);
    this.warmUpS = flaws.warmUpS;
    this.cycleS = flaws.cycleS;
    // A step that is uniform within ±a has a variance of a²/3, and many add up to a normal one.
    this.wanderStepPpm = flaws.wanderPpb * 1e-3 * Math.sqrt(3 * this.strideS);
    const moves =
      flaws.wanderPpb > 0 || draw.warmUpsPpm.concat(draw.cyclesPpm).some((ppm) => ppm !== 0);
    this.nextS = moves ? this.strideS : Infinity;
  }

  /** Brings warm-up, cycle and wander up to `nowS`. */
  stride(nowS: number): void {
    const { movedPpm, wanderedPpm, warmUpsPpm, cyclesPpm, wanderStepPpm, random } = this;
    for (; this.nextS <= nowS; this.nextS = (++this.strides + 1) * this.strideS) {
      const warmth = 1 - Math.exp(-this.nextS / this.warmUpS);
      const swing = Math.sin((2 * Math.PI * this.nextS) / this.cycleS);
      for (let node = 0; node < movedPpm.length; node++) {
        wanderedPpm[node] += wanderStepPpm * random.signed();
        movedPpm[node] = wanderedPpm[node] + warmth * warmUpsPpm[node] + swing * cyclesPpm[node];
      }
    }
  }

  drift(node: number, ramp: Ramp): void {
    this.ramps[node] = [...this.ramps[node], ramp];
    this.rampCount++;
  }

  /** Relative to nominal. `nowS` never goes back. */
  ppm(node: number, nowS: number): number {
    const driftPpm = this.rampCount === 0 ? 0 : this.driftPpm(node, nowS);
    return this.offsetPpm[node] + driftPpm + this.movedPpm[node];
  }

  private driftPpm(node: number, nowS: number): number {
    let ppm = 0;
    for (const ramp of this.ramps[node]) {
      if (nowS < ramp.startS + ramp.overS) {
        ppm += (ramp.ppm * (nowS - ramp.startS)) / ramp.overS;
      } else {
        this.offsetPpm[node] += ramp.ppm;
        this.ramps[node] = this.ramps[node].filter((other) => other !== ramp);
        this.rampCount--;
      }
    }
    return ppm;
  }
}
