/** Drift faults that take the oscillators beyond what the plan was told of them. */
import { bootDrift } from '../../planner/drift.js';
import { largest, smallest } from '../../plant/linear/matrix.js';
import type { TimedFault } from '../../simulation/faults.js';
import type { Simulation } from '../../simulation/index.js';
import { PINNED_SHARE } from '../../simulation/reach.js';
import { rampsOf } from './ramps.js';

function movedPpm(run: Simulation, atS: number): number[] {
  const ppms = run.plant.nodes.map(() => 0);
  for (const { node, fromS, toS, ppm } of rampsOf(run)) {
    if (fromS <= atS) ppms[node] += atS >= toS ? ppm : (ppm * (atS - fromS)) / (toS - fromS);
  }
  return ppms;
}

/** How far they had taken any oscillator from nominal by then. */
export const furthestPpm = (run: Simulation, atS: number): number =>
  largest(movedPpm(run, atS).map((ppm, node) => Math.abs(ppm + run.plant.draw.offsetsPpm[node])));

/** Half the most that they had moved two oscillators apart, at any time until then. */
export function driftedPpm(run: Simulation, untilS: number): number {
  const turnsS = new Set([untilS, ...rampsOf(run).map(({ toS }) => Math.min(toS, untilS))]);
  const halfSpans = [...turnsS].map((atS) => {
    const ppms = movedPpm(run, atS);
    return (largest(ppms) - smallest(ppms)) / 2;
  });
  return largest(halfSpans);
}

/** The node rebooted among oscillators that had left the tolerance, for which its boot is planned. */
export function bootsOutOfTolerance(run: Simulation, { fault, endS }: TimedFault): boolean {
  const { tolerancePpm } = run.plan.assumed;
  return (
    fault.kind === 'node-down' &&
    fault.forS !== undefined &&
    furthestPpm(run, endS) > tolerancePpm + 1e6 * bootDrift({ tolerance: tolerancePpm / 1e6 })
  );
}

/** Drift faults had taken the oscillators further apart than a controller can correct. */
export function outrunRange({ watch, plan, faults }: Simulation): boolean {
  const [lowPpm, highPpm] = watch.stretches.at(-1)?.spanPpm ?? [0, 0];
  const drifted = faults.some(({ fault }) => fault.kind === 'drift');
  const weakest = 1 - plan.assumed.errorPercent / 100;
  const reachPpm = (PINNED_SHARE * weakest * plan.parameters.rangePpt) / 1e6;
  return plan.certified && drifted && highPpm - lowPpm > reachPpm;
}
