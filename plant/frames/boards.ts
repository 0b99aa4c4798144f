import type { Actuator } from '../network.js';
import { doubles, integers } from './columns.js';
import type { Oscillators } from './oscillators.js';

/** Each node's hardware: its power, its oscillator and the actuator that pulls it. */
export class Boards {
  // Faults may overlap, so each kind is a count of those in force. A board starts unpowered.
  readonly outages: Int32Array;
  readonly jams: Int32Array;
  readonly pollGaps: Int32Array;
  /** The controller's software is not running. Each of these is a poll gap too. */
  readonly halts: Int32Array;

  /** The correction that the actuator is applying, by its stated step or scale. */
  readonly appliedPpt: Float64Array;
  /** What it applied before the last poll. */
  readonly earlierPpt: Float64Array;
  /** The correction that the controller believes to be in force. Lost pulses set the two apart. */
  readonly commandPpt: Float64Array;
  /** The most that the controller ever asked for, either way. */
  readonly peakCommandPpt: Float64Array;

  /** Its real step, or scale, over the stated one. */
  private readonly scale: Float64Array;
  private readonly rangePpt: number;
  private readonly stepPpt: number;
  private readonly maxSteps: number;

  constructor(
    readonly oscillators: Oscillators,
    errorsPercent: readonly number[],
    actuator: Actuator,
  ) {
    const { length } = errorsPercent;
    this.outages = integers(length).fill(1);
    this.jams = integers(length);
    this.pollGaps = integers(length);
    this.halts = integers(length);
    this.appliedPpt = doubles(length);
    this.earlierPpt = doubles(length);
    this.commandPpt = doubles(length);
    this.peakCommandPpt = doubles(length);
    this.scale = doubles(length);
    this.scale.set(errorsPercent.map((percent) => 1 + percent / 100));

    const stepped = actuator.kind === 'stepped';
    this.rangePpt = actuator.rangePpm * 1e6;
    this.stepPpt = stepped ? actuator.stepPpb * 1e3 : 0;
    this.maxSteps = stepped ? actuator.maxStepsPerPoll : 0;
  }

  isOn(node: number): boolean {
    return this.outages[node] === 0;
  }

  hasController(node: number): boolean {
    return this.isOn(node) && this.halts[node] === 0;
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

  /** ω = ωᵘ + c, relative to nominal, once any delay has passed. `nowS` never goes back. */
  frequencyPpm(node: number, nowS: number): number {
    return this.oscillators.ppm(node, nowS) + this.scale[node] * this.appliedPpt[node] * 1e-6;
  }
}

const limit = (value: number, most: number): number =>
  value > most ? most : value < -most ? -most : value;
