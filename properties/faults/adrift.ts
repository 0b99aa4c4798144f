import { bootDrift } from '../../planner/drift.js';
import { largest } from '../../plant/linear/matrix.js';
import { lastsS } from '../../plant/network.js';
import { isPause, type TimedFault } from '../../simulation/faults.js';
import type { Simulation } from '../../simulation/index.js';
import { rampsOf } from './ramps.js';

/**
 * The fault leaves its node an island, at a frequency of its own. Either it reboots while nothing
 * can steer it, or its controller restarts and cannot know that the clock had yet to lock.
 */
export function comesBackAdrift(run: Simulation, { fault, startS, endS }: TimedFault): boolean {
  if (!('node' in fault)) return false;
  const { plant, plan, journal, faults } = run;
  const meets = (kind: (other: TimedFault) => boolean, fromS: number, toS: number): boolean =>
    faults.some((other) => {
      const lasts = lastsS(other.fault) === Infinity;
      const same = 'node' in other.fault && other.fault.node === fault.node;
      return same && kind(other) && other.startS <= toS && (lasts || other.endS >= fromS);
    });
  if (fault.kind === 'node-down')
    return meets((other) => isPause(other.fault), endS, endS + plan.bootS);
  return (
    fault.kind === 'controller-restart' &&
    (meets((other) => other.fault.kind === 'node-down', startS, endS) ||
      !journal.hasServed(plant.nodes.indexOf(fault.node), startS - plant.pollS / 2))
  );
}

/** How far the drift faults had taken an oscillator from nominal, at most, when a node came back. */
export function furthestPpm(run: Simulation, atS: number): number {
  const offsetsPpm = [...run.plant.draw.offsetsPpm];
  for (const { node, fromS, toS, ppm } of rampsOf(run)) {
    if (fromS <= atS) offsetsPpm[node] += atS >= toS ? ppm : (ppm * (atS - fromS)) / (toS - fromS);
  }
  return largest(offsetsPpm.map(Math.abs));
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
  return plan.certified && drifted && highPpm - lowPpm > plan.parameters.rangePpt / 1e6;
}
