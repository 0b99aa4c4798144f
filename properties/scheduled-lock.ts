import type { Plan } from '../planner/index.js';
import type { Graph } from '../plant/graph.js';
import { LinearModel, type LinearInputs } from '../plant/linear/model.js';

/** No step takes any node more than this share of the way to its neighbours' mean. */
const STEP = 0.25;

/**
 * Where a lock on a rising gain leaves the counters: ω′ = −k(t)·f₀·L·ω through its ramps, by the
 * midpoint rule, and the fixed gain's closed form from there. Undefined if the gain never changes.
 */
export function lockedFrames(
  graph: Graph,
  { parameters, controller, ports }: Plan,
  nominalHz: number,
  inputs: LinearInputs,
): number[] | undefined {
  const { stagePolls, stageGain, gainShift } = parameters;
  const ramps = stagePolls.indexOf(0);
  if (ramps <= 0) return undefined;
  const { from, to } = graph;
  const gainAt = (stage: number): number => stageGain[Math.max(0, stage)] / 2 ** gainShift / 1e12;
  const pulled = (ppm: readonly number[], by: readonly number[], share: number): number[] => {
    const next = [...ppm];
    to.forEach((node, link) => (next[node] += share * (by[from[link]] - by[node])));
    return next;
  };

  let ppm = inputs.oscillatorsPpm;
  const phasesFrames = ppm.map(() => 0);
  for (let stage = 0; stage < ramps; stage++) {
    const [first, last] = [gainAt(stage - 1), gainAt(stage)];
    const spanS = (stagePolls[stage] * controller.pollUs) / 1e6;
    const steps = Math.max(8, Math.ceil((last * nominalHz * spanS * ports) / STEP));
    const stepFrames = (nominalHz * spanS) / steps;
    for (let step = 0; step < steps; step++) {
      const share = (first + ((last - first) * (step + 0.5)) / steps) * stepFrames;
      const midway = pulled(ppm, ppm, share / 2);
      midway.forEach((each, node) => (phasesFrames[node] += each * 1e-6 * stepFrames));
      ppm = pulled(ppm, midway, share);
    }
  }
  const model = new LinearModel(graph, controller.gain, nominalHz);
  return model
    .steadyOccupanciesFrames({ ...inputs, oscillatorsPpm: ppm })
    .map((frames, link) => frames + phasesFrames[from[link]] - phasesFrames[to[link]]);
}
