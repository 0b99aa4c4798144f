import { isIrreducible, type Graph } from '../graph.js';
import { exponential } from './dense.js';
import { laplacian, type Laplacian } from './laplacian.js';
import { apply, dot } from './matrix.js';

/** The constant inputs. Each is by node or by link, in the topology's order. */
export interface LinearInputs {
  /** ωᵘ: each oscillator's offset from nominal. */
  readonly oscillatorsPpm: readonly number[];
  /** q: each controller's offset. Zero if left out. */
  readonly offsetsPpm?: readonly number[];
  /** λ − β_off for each link. Zero if left out, which makes the midpoints feasible. */
  readonly lambdaFrames?: readonly number[];
}

export interface LinearState {
  /** θ, less the phase of a nominal clock. */
  readonly phasesFrames: number[];
  readonly frequenciesPpm: number[];
  readonly correctionsPpm: number[];
  /** β − β_off */
  readonly occupanciesFrames: number[];
}

/**
 * The paper's model, with no latency, sampling or rounding:
 *
 *     θ' = ωᵘ + c      β − β_off = Bᵀθ + λ      c = kD(β − β_off) + q
 *
 * With A = kDBᵀ and r = kDλ, that is θ' = Aθ + ωᵘ + q + r.
 */
export class LinearModel {
  private readonly laplacian: Laplacian;
  private readonly gainPpm: number;

  /** `gain` is in relative frequency per frame. */
  constructor(
    private readonly graph: Graph,
    gain: number,
    private readonly nominalHz: number,
  ) {
    if (!isIrreducible(graph)) throw new RangeError('The graph must be strongly connected.');
    this.laplacian = laplacian(graph);
    this.gainPpm = gain * 1e6;
  }

  /** z: each node's say in the common frequency. */
  get weights(): readonly number[] {
    return this.laplacian.weights;
  }

  /** zᵀ(ωᵘ + q + r): where every frequency ends up. */
  steadyFrequencyPpm(inputs: LinearInputs): number {
    return dot(this.weights, this.drivePpm(inputs));
  }

  /** F(q) = (W − I)ωᵘ + W(q + r): where the corrections end up. */
  steadyCorrectionsPpm(inputs: LinearInputs): number[] {
    const frequencyPpm = this.steadyFrequencyPpm(inputs);
    return inputs.oscillatorsPpm.map((ppm) => frequencyPpm - ppm);
  }

  /** λ − BᵀA^#(ωᵘ + q + r): where the occupancies end up. The paper's text leaves out the Bᵀ. */
  steadyOccupanciesFrames(inputs: LinearInputs): number[] {
    return this.occupancies(this.steadyPhasesFrames(inputs), inputs);
  }

  /** The inputs after a reframe that waited for ever: q becomes F(q). */
  reframe(inputs: LinearInputs): LinearInputs {
    return { ...inputs, offsetsPpm: this.steadyCorrectionsPpm(inputs) };
  }

  /**
   * θ(t) = θˢˢ + ωˢˢt + e^(At)(θ(0) − θˢˢ), from `startFrames` or from zero.
   * It takes a matrix exponential, so it suits up to a few hundred nodes.
   */
  stateAt(timeS: number, inputs: LinearInputs, startFrames?: readonly number[]): LinearState {
    const hzPerPpm = this.nominalHz * 1e-6;
    const steady = this.steadyPhasesFrames(inputs);
    const transient = apply(
      exponential(this.graph, this.gainPpm * hzPerPpm * timeS),
      steady.map((frames, node) => (startFrames?.[node] ?? 0) - frames),
    );
    const shape = steady.map((frames, node) => frames + transient[node]);
    const occupanciesFrames = this.occupancies(shape, inputs);
    const correctionsPpm = this.controlPpm(occupanciesFrames, inputs);
    const commonFrames = this.steadyFrequencyPpm(inputs) * hzPerPpm * timeS;
    return {
      phasesFrames: shape.map((frames) => frames + commonFrames),
      frequenciesPpm: correctionsPpm.map((ppm, node) => ppm + inputs.oscillatorsPpm[node]),
      correctionsPpm,
      occupanciesFrames,
    };
  }

  private steadyPhasesFrames(inputs: LinearInputs): number[] {
    return this.laplacian.solve(this.drivePpm(inputs)).map((ppm) => ppm / this.gainPpm);
  }

  /** ωᵘ + q + r */
  private drivePpm(inputs: LinearInputs): number[] {
    const controlPpm = this.controlPpm(inputs.lambdaFrames ?? [], inputs);
    return inputs.oscillatorsPpm.map((ppm, node) => ppm + controlPpm[node]);
  }

  /** kD·frames + q */
  private controlPpm(frames: readonly number[], { offsetsPpm }: LinearInputs): number[] {
    const ppm = this.weights.map((_, node) => offsetsPpm?.[node] ?? 0);
    frames.forEach((each, link) => (ppm[this.graph.to[link]] += this.gainPpm * each));
    return ppm;
  }

  /** Bᵀθ + λ */
  private occupancies(phasesFrames: readonly number[], { lambdaFrames }: LinearInputs): number[] {
    return this.graph.from.map(
      (from, link) =>
        phasesFrames[from] - phasesFrames[this.graph.to[link]] + (lambdaFrames?.[link] ?? 0),
    );
  }
}
