import type { FrameModel } from '../plant/frames/model.js';

interface Mark {
  timeS: number;
  readonly leadFrames: Float64Array;
}

export interface MeanFrequencies {
  readonly overS: number;
  readonly ppm: readonly number[];
}

/** Measures every clock's mean frequency from its phase, since the oldest of the last few marks. */
export class FrequencyMeter {
  private readonly marks: Mark[];
  private oldest = 0;

  constructor(
    private readonly plant: FrameModel,
    private readonly nominalHz: number,
    marksKept: number,
  ) {
    this.marks = Array.from({ length: marksKept }, () => ({
      timeS: 0,
      leadFrames: new Float64Array(plant.graph.size),
    }));
  }

  mark(): void {
    const mark = this.marks[this.oldest];
    this.oldest = (this.oldest + 1) % this.marks.length;
    mark.timeS = this.plant.nowS;
    for (let node = 0; node < mark.leadFrames.length; node++) {
      mark.leadFrames[node] = this.plant.leadFrames(node);
    }
  }

  read(): MeanFrequencies {
    const { plant } = this;
    const { timeS, leadFrames } = this.marks[this.oldest];
    const overS = plant.nowS - timeS;
    const ppm = Array.from(leadFrames, (before, node) =>
      overS > 0
        ? ((plant.leadFrames(node) - before) * 1e6) / (overS * this.nominalHz)
        : plant.frequencyPpm(node),
    );
    return { overS, ppm };
  }
}
