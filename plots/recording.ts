import type { Simulation } from '../simulation/index.js';

/** Of a large network, this many nodes and links are drawn, and the rest as their range. */
const MOST_NODES = 64;
const MOST_LINKS = 128;
const FEW = 8;

/** About ten for each pixel. A network of very many links gets fewer, so as not to slow its run. */
const SAMPLES = 6000;
const FEWEST_SAMPLES = 600;
const MOST_READINGS = 5e7;

/** One quantity of every node, or of every link, over time. NaN is no value. */
export class Traces {
  /** The nodes or links that have a trace of their own. */
  readonly chosen: readonly number[];
  /** For each sample: the least of all, the most of all, then each of the chosen. */
  rows: Float64Array[] = [];

  constructor(
    readonly total: number,
    most: number,
    private readonly read: (index: number) => number,
  ) {
    const length = total <= most ? total : FEW;
    this.chosen = Array.from({ length }, (_, at) => Math.floor((at * total) / length));
  }

  sample(): void {
    let [low, high] = [NaN, NaN];
    for (let index = 0; index < this.total; index++) {
      const value = this.read(index);
      if (value < low || Number.isNaN(low)) low = value;
      if (value > high || Number.isNaN(high)) high = value;
    }
    this.rows.push(Float64Array.of(low, high, ...this.chosen.map(this.read)));
  }
}

/** Samples a run for its plots. However long it lasts, the memory is bounded. */
export class RunRecording {
  timesS: number[] = [];
  readonly ppm: Traces;
  readonly frames: Traces;
  private readonly samples: number;
  private periodS: number;

  constructor(readonly run: Simulation) {
    const { plant } = run;
    const { nodes, wires, boards } = plant;
    this.ppm = new Traces(nodes.length, MOST_NODES, (node) =>
      boards.isOn(node) ? plant.frequencyPpm(node) : NaN,
    );
    this.frames = new Traces(wires.length, MOST_LINKS, (link) =>
      wires[link].healthy ? wires[link].offsetFrames(plant.nowS) : NaN,
    );
    this.samples = Math.max(FEWEST_SAMPLES, Math.min(SAMPLES, MOST_READINGS / wires.length));
    this.periodS = run.expectedS / this.samples;
    plant.at(plant.nowS, () => this.sample());
  }

  private sample(): void {
    const { plant } = this.run;
    this.timesS.push(plant.nowS);
    this.ppm.sample();
    this.frames.sample();
    if (this.timesS.length > 2 * this.samples) this.halve();
    plant.at(plant.nowS + this.periodS, () => this.sample());
  }

  private halve(): void {
    const isEven = (_: unknown, at: number): boolean => at % 2 === 0;
    this.timesS = this.timesS.filter(isEven);
    for (const traces of [this.ppm, this.frames]) traces.rows = traces.rows.filter(isEven);
    this.periodS *= 2;
  }
}
