import type { Plan } from '../planner/index.js';
import { largest, smallest } from '../plant/linear/matrix.js';

export interface Sample {
  readonly timeS: number;
  readonly ppm: number;
}

export const spanOf = (ppm: readonly number[]): [low: number, high: number] => [
  smallest(ppm),
  largest(ppm),
];

/** Rounding may put a frame on every port, at either end of a stretch and in between. */
export const steadyPpm = ({ ditherPpm, controller, ports, parameters }: Plan): number =>
  3 * Math.max(ditherPpm, controller.gain * 1e6 * ports) + (2 * parameters.stepPpt) / 1e6;

/** Whoever leads, the common frequency moves no further than some oscillator does. */
export class Walk {
  /** Where the common frequency was, once it had settled. */
  anchor?: Sample;

  // It lags the oscillators, so their moves before the anchor count too.
  private lowestPpm: number[];
  private highestPpm: number[];
  private downPpm = 0;
  private upPpm = 0;
  /** The same two, summed over the spells before the latest turn. */
  private earlier = { downPpm: 0, upPpm: 0 };

  constructor(oscillatorsPpm: readonly number[]) {
    this.lowestPpm = [...oscillatorsPpm];
    this.highestPpm = [...oscillatorsPpm];
  }

  follow(oscillatorsPpm: readonly number[]): void {
    oscillatorsPpm.forEach((ppm, node) => {
      this.lowestPpm[node] = Math.min(this.lowestPpm[node], ppm);
      this.highestPpm[node] = Math.max(this.highestPpm[node], ppm);
      this.downPpm = Math.min(this.downPpm, ppm - this.highestPpm[node]);
      this.upPpm = Math.max(this.upPpm, ppm - this.lowestPpm[node]);
    });
  }

  /** A drift starts or ends. The lead may change hands there, so what follows adds to what went before. */
  turn(oscillatorsPpm: readonly number[]): void {
    this.follow(oscillatorsPpm);
    this.earlier = this.explained;
    [this.lowestPpm, this.highestPpm] = [[...oscillatorsPpm], [...oscillatorsPpm]];
    [this.downPpm, this.upPpm] = [0, 0];
  }

  /** How much of a move since the anchor no oscillator accounts for. */
  unexplainedPpm(movedPpm: number): number {
    const { downPpm, upPpm } = this.explained;
    return Math.max(0, movedPpm - upPpm, downPpm - movedPpm);
  }

  private get explained(): { downPpm: number; upPpm: number } {
    const { downPpm, upPpm } = this.earlier;
    return { downPpm: downPpm + this.downPpm, upPpm: upPpm + this.upPpm };
  }
}

/** A node that leads keeps the correction that it booted with, wherever its oscillator drifts. */
export class Leads {
  spanPpm: readonly [low: number, high: number];
  private readonly correctionsPpm: readonly number[];

  constructor(commonPpm: number, oscillatorsPpm: readonly number[]) {
    // A boot that ended outside the span must not widen it.
    const ppm = Math.max(smallest(oscillatorsPpm), Math.min(largest(oscillatorsPpm), commonPpm));
    this.correctionsPpm = oscillatorsPpm.map((ownPpm) => ppm - ownPpm);
    this.spanPpm = [ppm, ppm];
  }

  follow(oscillatorsPpm: readonly number[]): void {
    const ledPpm = oscillatorsPpm.map((ppm, node) => ppm + this.correctionsPpm[node]);
    this.spanPpm = spanOf(ledPpm.concat(this.spanPpm));
  }
}
