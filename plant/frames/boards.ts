import type { Actuator } from '../network.js';
import { doubles, integers } from './columns.js';

interface Ramp {
  readonly startS: number;
  readonly overS: number;
  readonly ppm: number;
}

/** Each node's hardware: its power, its oscillator and the actuator that pulls it. */
export class Boards {
  // Faults may overlap, so each kind is a count of those in force. A board starts unpowered.
  readonly outages: Int32Array;
  readonly jams: Int32Array;
  readonly pollGaps: Int32Array;

  /** The correction that the actuator is really applying. */
  readonly appliedPpt: Float64Array;
  /** What it applied before the last poll. */
  readonly earlierPpt: Float64Array;
  /** The correction that the controller believes to be in force. Lost pulses set the two apart. */
  readonly commandPpt: Float64Array;
  /** The most that the controller ever asked for, either way. */
  readonly peakCommandPpt: Float64Array;

  private readonly offsetPpm: Float64Array;
  /** The drifts under way. All the nodes without one share an empty list. */
  private readonly ramps: (readonly Ramp[])[];
  private readonly rangePpt: number;
  private readonly stepPpt: number;
  private readonly maxSteps: number;

  constructor(offsetsPpm: readonly number[], actuator: Actuator) {
    const { length } = offsetsPpm;
    this.outages = integers(length).fill(1);
    this.jams = integers(length);
    this.pollGaps = integers(length);
    this.appliedPpt = doubles(length);
    this.earlierPpt = doubles(length);
    this.commandPpt = doubles(length);
    this.peakCommandPpt = doubles(length);
    this.ramps = Array<readonly Ramp[]>(length).fill([]);
    this.offsetPpm = doubles(length);
    this.offsetPpm.set(offsetsPpm);

    const stepped = actuator.kind === 'stepped';
    this.rangePpt = actuator.rangePpm * 1e6;
    this.stepPpt = stepped ? actuator.stepPpb * 1e3 : 0;
    this.maxSteps = stepped ? actuator.maxStepsPerPoll : 0;
  }

  isOn(node: number): boolean {
    return this.outages[node] === 0;
  }

  /** An ideal actuator takes the correction. A stepped one takes only the pulses. */
  actuate(node: number, correctionPpt: number, steps: number): void {
    const sizePpt = Math.abs(correctionPpt);
    if (sizePpt > this.peakCommandPpt[node]) this.peakCommandPpt[node] = sizePpt;
    this.commandPpt[node] = correctionPpt;
    const earlierPpt = (this.earlierPpt[node] = this.appliedPpt[node]);
    if (this.jams[node] > 0) return;
    const wantedPpt =
      this.stepPpt === 0 ? correctionPpt : earlierPpt + this.stepPpt * limit(steps, this.maxSteps);
    this.appliedPpt[node] = limit(wantedPpt, this.rangePpt);
  }

  drift(node: number, ramp: Ramp): void {
    this.ramps[node] = [...this.ramps[node], ramp];
  }

  /** ω = ωᵘ + c, relative to nominal. `nowS` never goes back. */
  frequencyPpm(node: number, nowS: number): number {
    const driftPpm = this.ramps[node].length === 0 ? 0 : this.driftPpm(node, nowS);
    return this.offsetPpm[node] + driftPpm + this.appliedPpt[node] * 1e-6;
  }

  private driftPpm(node: number, nowS: number): number {
    let ppm = 0;
    for (const ramp of this.ramps[node]) {
      if (nowS < ramp.startS + ramp.overS) {
        ppm += (ramp.ppm * (nowS - ramp.startS)) / ramp.overS;
      } else {
        this.offsetPpm[node] += ramp.ppm;
        this.ramps[node] = this.ramps[node].filter((other) => other !== ramp);
      }
    }
    return ppm;
  }
}

const limit = (value: number, most: number): number =>
  value > most ? most : value < -most ? -most : value;
