import { laplacian } from '../plant/linear/laplacian.js';
import { NotConverged } from '../plant/linear/sparse.js';
import type { Simulation } from '../simulation/index.js';
import { isInService } from '../simulation/journal.js';

/**
 * The common frequency is zᵀ(ωᵘ + c), so what the oscillators did not do is zᵀΔc. Each correction is
 * a mean: over the window before the node first carried, and over the last second. Null if no node
 * is in service.
 */
export function frequencyShiftPpm(run: Simulation): number | null {
  const { plant, journal, meter, scenario } = run;
  const { ppm, overS } = meter.read();
  const changes = journal.nodes.flatMap((entries, node) => {
    const served = entries.findIndex(({ state }) => isInService(state));
    if (served < 1 || journal.servedSinceS[node] > plant.nowS - overS) return [];
    const [from, to] = [entries[served - 1], entries[served]];
    const rateHz = (to.leadFrames - from.leadFrames) / (to.timeS - from.timeS);
    const bootPpm = (rateHz * 1e6) / scenario.clock.nominalHz;
    const movedPpm = plant.oscillatorPpm(node) - (from.oscillatorPpm + to.oscillatorPpm) / 2;
    return [{ node, changePpm: ppm[node] - bootPpm - movedPpm }];
  });
  if (changes.length === 0) return null;
  const weights = weightsOf(run);
  const sum = (of: (change: (typeof changes)[0]) => number): number =>
    changes.reduce((total, change) => total + weights[change.node] * of(change), 0);
  return sum(({ changePpm }) => changePpm) / sum(() => 1);
}

/** Each node's say in the common frequency. Where that cannot be worked out, all count alike. */
function weightsOf({ plant }: Simulation): readonly number[] {
  const balanced = plant.linksIn.every(
    ({ length }, node) => length === plant.linksOut[node].length,
  );
  try {
    if (!balanced) return laplacian(plant.graph).weights;
  } catch (error) {
    if (!(error instanceof NotConverged)) throw error;
  }
  return plant.nodes.map(() => 1);
}
