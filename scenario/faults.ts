import { strikes, type Fault, type LinkFault, type Topology } from '../plant/network.js';
import type { PlaceOf } from './draft.js';
import { ScenarioError, type Place } from './error.js';
import { groupBy } from './group.js';
import { limits } from './limits.js';
import { opposite, pairKey } from './link-names.js';
import type { Scenario } from './scenario.js';
import { unknownNode } from './topology.js';
import { figure, listOf, quote, quoteLink } from './wording.js';

/** Refuses a fault that names no real node or link, or that could never happen. */
export function checkFaults({ faults, topology, durationS }: Scenario, placeOf: PlaceOf): void {
  if (faults.length === 0) return;
  const nodes = new Set(topology.nodes);
  const between = groupBy(topology.links, pairKey);
  const driftsPpm = new Map<string, number>();

  faults.forEach((fault, row) => {
    const at: PlaceOf = (path) => placeOf(['faults', row, ...path]);
    const named = 'node' in fault ? { node: fault.node } : { from: fault.from, to: fault.to };
    for (const [key, node] of Object.entries(named) as [string, string][]) {
      if (!nodes.has(node)) throw unknownNode(node, topology.nodes, at([key]));
    }
    if ('from' in fault) {
      const near = [fault, opposite(fault)].flatMap((ends) => between.get(pairKey(ends)) ?? []);
      if (!near.some((link) => strikes(fault, link))) throw noSuchLink(fault, topology, at([]));
    }
    if (fault.kind === 'drift') {
      const totalPpm = (driftsPpm.get(fault.node) ?? 0) + Math.abs(fault.ppm);
      driftsPpm.set(fault.node, totalPpm);
      if (totalPpm > limits.totalDriftPpm) {
        const cause = `the drifts of ${quote(fault.node)} add up to more than ${figure(limits.totalDriftPpm)} ppm.`;
        throw new ScenarioError(at(['ppm']), cause, 'Use fewer or smaller drifts.');
      }
    }
    checkTiming(fault, durationS, at);
  });
}

function noSuchLink(fault: LinkFault, { links }: Topology, place: Place): ScenarioError {
  const leaving = links.filter(({ from }) => from === fault.from);
  const parallel = leaving.filter(({ to }) => to === fault.to);
  const choices = listOf((parallel.length > 0 ? parallel : leaving).map(quoteLink), 'or', 8);
  const remedy =
    parallel.length > 0
      ? `Give the ports of ${choices}, or no ports.`
      : `Name a link in its own direction, such as ${choices}.`;
  return new ScenarioError(place, `there is no link ${quoteLink(fault)}.`, remedy);
}

function checkTiming(fault: Fault, durationS: number | undefined, at: PlaceOf): void {
  if ((fault.atS === undefined) === (fault.afterBootS === undefined)) {
    const has = fault.atS === undefined ? 'neither atS nor afterBootS' : 'both atS and afterBootS';
    throw new ScenarioError(
      at([]),
      `this ${fault.kind} fault has ${has}.`,
      'Give one: atS counts from the start of the run, afterBootS from the end of the boot.',
    );
  }
  const key = fault.atS === undefined ? 'afterBootS' : 'atS';
  if ((fault[key] ?? 0) > (durationS ?? Infinity)) {
    throw new ScenarioError(
      at([key]),
      `this ${fault.kind} fault has ${key} ${fault[key]}, but the run ends at ${durationS} s.`,
      `Lower ${key}, or raise or remove durationS.`,
    );
  }
}
