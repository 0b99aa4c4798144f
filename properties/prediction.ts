import { LinearModel, type LinearInputs } from '../plant/linear/model.js';
import type { Simulation } from '../simulation/index.js';
import { lockedFrames } from './scheduled-lock.js';

/** What the paper's linear model expects of this run's boot, had there been no faults. */
export interface Prediction {
  readonly beforeReframePpm: number;
  readonly afterReframePpm: number;
  readonly beforeReframeFrames: readonly number[];
  /** Zero, unless the links' zeros disagree round a cycle. */
  readonly handoverFrames: readonly number[];
}

/** A counter rounds down, so on average it reads half a frame low. */
const ROUNDING_FRAMES = 0.5;

/**
 * Takes the oscillators, the actuators' errors and where each counter started, from the plant. Null until all have, and
 * for a boot that absorbs, which leaves the model whenever an actuator cannot keep up.
 */
export function predict({ scenario, plan, plant, journal }: Simulation): Prediction | null {
  const started = plant.wires.every((_, link) => link in journal.lambdaFrames);
  if (plan.controller.centring === 'absorb') return null;
  const steers = plant.draw.errorsPercent.every((percent) => percent > -100);
  if (!started || !steers || !Number.isFinite(plan.timeConstantS)) return null;
  const { nominalHz } = scenario.clock;
  const model = new LinearModel(plant.graph, plan.controller.gain, nominalHz);

  // Seen from the common frequency ω, each actuator has (ωᵘ − ω) to cancel, in its own scale. And the
  // faster the network runs, the more frames are in flight, and the fewer in the buffers.
  const { offsetsPpm: oscillatorsPpm, errorsPercent } = plant.draw;
  const inputsAt = (ppm: number, offsetsPpm?: readonly number[]): LinearInputs => ({
    oscillatorsPpm: oscillatorsPpm.map(
      (own, node) => (own - ppm) / (1 + errorsPercent[node] / 100),
    ),
    offsetsPpm,
    lambdaFrames: plant.wires.map(
      ({ latencyS }, link) =>
        journal.lambdaFrames[link] - ROUNDING_FRAMES - ppm * 1e-6 * nominalHz * latencyS,
    ),
  });
  // So ω is where nothing is left over, and what is left over is a straight line in ω.
  const settle = (offsetsPpm?: readonly number[]): [ppm: number, inputs: LinearInputs] => {
    const [at0, at1] = [0, 1].map((ppm) => model.steadyFrequencyPpm(inputsAt(ppm, offsetsPpm)));
    const ppm = at0 / (at0 - at1);
    return [ppm, inputsAt(ppm, offsetsPpm)];
  };

  const [beforeReframePpm, before] = settle();
  const [afterReframePpm, after] = settle(model.steadyCorrectionsPpm(before));
  return {
    beforeReframePpm,
    afterReframePpm,
    beforeReframeFrames:
      lockedFrames(plant.graph, plan, nominalHz, before) ?? model.steadyOccupanciesFrames(before),
    handoverFrames: model.steadyOccupanciesFrames(after),
  };
}
