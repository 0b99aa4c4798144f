import { lastsS } from '../../plant/network.js';
import { isPause, type TimedFault } from '../../simulation/faults.js';
import type { Simulation } from '../../simulation/index.js';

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
