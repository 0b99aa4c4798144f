/** Faults after which a node does not come back in the usual time. */
import { inDegrees } from '../../plant/graph.js';
import { smallest } from '../../plant/linear/matrix.js';
import { lastsS } from '../../plant/network.js';
import { isPause, type TimedFault } from '../../simulation/faults.js';
import type { Simulation } from '../../simulation/index.js';
import { wasHealthy } from './past.js';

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

/**
 * The node reboots with fewer inputs than any node was planned with, and they draw it along more
 * slowly than its boot allows for. It may give up its reframe.
 */
export function bootsShorthanded(run: Simulation, { fault, endS }: TimedFault): boolean {
  if (fault.kind !== 'node-down' || fault.forS === undefined) return false;
  const { plant, plan, scenario } = run;
  const lockedS = Math.min(plant.nowS, endS + plan.controller.dwellS);
  const inputs = plant.linksIn[plant.nodes.indexOf(fault.node)].filter((link) =>
    wasHealthy(plant.wires[link], lockedS),
  ).length;
  const foldS = 1 / (inputs * plan.controller.gain * scenario.clock.nominalHz);
  return (
    plan.controller.centring === 'reframe' &&
    inputs < smallest(inDegrees(plant.graph)) &&
    foldS > plan.timeConstantS
  );
}
