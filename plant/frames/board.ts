import type { Actuator } from '../network.js';

interface Ramp {
  readonly startS: number;
  readonly overS: number;
  readonly ppm: number;
}

/** One node's hardware: its power, its oscillator and the actuator that pulls it. */
export class Board {
  // Faults may overlap, so each kind is a count of those in force. A board starts unpowered.
  outages = 1;
  jams = 0;
  pollGaps = 0;

  /** The correction that the actuator is really applying. */
  appliedPpt = 0;
  /** What it applied before the last poll. */
  earlierPpt = 0;
  /** The correction that the controller believes to be in force. Lost pulses set the two apart. */
  commandPpt = 0;
  /** The most that the controller ever asked for, either way. */
  peakCommandPpt = 0;

  private ramps: Ramp[] = [];
  private readonly rangePpt: number;
  private readonly stepPpt: number;
  private readonly maxSteps: number;

  constructor(
    private offsetPpm: number,
    actuator: Actuator,
  ) {
    const stepped = actuator.kind === 'stepped';
    this.rangePpt = actuator.rangePpm * 1e6;
    this.stepPpt = stepped ? actuator.stepPpb * 1e3 : 0;
    this.maxSteps = stepped ? actuator.maxStepsPerPoll : 0;
  }

  /** An ideal actuator takes the correction. A stepped one takes only the pulses. */
  actuate(correctionPpt: number, steps: number): void {
    if (Math.abs(correctionPpt) > this.peakCommandPpt)
      this.peakCommandPpt = Math.abs(correctionPpt);
    this.commandPpt = correctionPpt;
    this.earlierPpt = this.appliedPpt;
    if (this.jams > 0) return;
    const wantedPpt =
      this.stepPpt === 0
        ? correctionPpt
        : this.appliedPpt + this.stepPpt * limit(steps, this.maxSteps);
    this.appliedPpt = limit(wantedPpt, this.rangePpt);
  }

  drift(ramp: Ramp): void {
    this.ramps.push(ramp);
  }

  /** ω = ωᵘ + c, relative to nominal. `nowS` never goes back. */
  frequencyPpm(nowS: number): number {
    const driftPpm = this.ramps.length === 0 ? 0 : this.driftPpm(nowS);
    return this.offsetPpm + driftPpm + this.appliedPpt * 1e-6;
  }

  private driftPpm(nowS: number): number {
    let ppm = 0;
    for (const ramp of this.ramps) {
      if (nowS < ramp.startS + ramp.overS) {
        ppm += (ramp.ppm * (nowS - ramp.startS)) / ramp.overS;
      } else {
        this.offsetPpm += ramp.ppm;
        this.ramps = this.ramps.filter((other) => other !== ramp);
      }
    }
    return ppm;
  }
}

const limit = (value: number, most: number): number =>
  value > most ? most : value < -most ? -most : value;
