import type { Plan } from '../planner/index.js';

export interface Sample {
  readonly timeS: number;
  readonly ppm: number;
}

/** Rounding may put a frame on every port, at either end of a stretch and in between. */
export const steadyPpm = ({ ditherPpm, controller, ports, parameters }: Plan): number =>
  3 * Math.max(ditherPpm, controller.gain * 1e6 * ports) + (2 * parameters.stepPpt) / 1e6;

/** Whoever leads, the common frequency moves no further than some oscillator does. */
export class Walk {
  /** Where the common frequency was, once it had settled. */
  anchor?: Sample;

  // It lags the oscillators, so it may yet follow a move that they made before the anchor.
  private readonly lowestPpm: number[];
  private readonly highestPpm: number[];
  private downPpm = 0;
  private upPpm = 0;

  constructor(oscillatorsPpm: readonly number[]) {
    this.lowestPpm = [...oscillatorsPpm];
    this.highestPpm = [...oscillatorsPpm];
  }

  /** Call it at each sample up to the anchor. */
  wait(oscillatorsPpm: readonly number[]): void {
    oscillatorsPpm.forEach((ppm, node) => {
      this.lowestPpm[node] = Math.min(this.lowestPpm[node], ppm);
      this.highestPpm[node] = Math.max(this.highestPpm[node], ppm);
    });
  }

  /** How much of a move since the anchor no oscillator accounts for. */
  measure(movedPpm: number, oscillatorsPpm: readonly number[]): number {
    oscillatorsPpm.forEach((ppm, node) => {
      this.downPpm = Math.min(this.downPpm, ppm - this.highestPpm[node]);
      this.upPpm = Math.max(this.upPpm, ppm - this.lowestPpm[node]);
    });
    return Math.max(0, movedPpm - this.upPpm, this.downPpm - movedPpm);
  }
}
