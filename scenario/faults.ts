import { lastsS, strikes, type Fault, type LinkFault, type Topology } from '../plant/network.js';
import type { PlaceOf } from './draft.js';
import { ScenarioError, type Place } from './error.js';
import { groupBy } from './group.js';
import { checkLimit, limits } from './limits.js';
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
  let count = 0;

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
    checkRepeats(fault, at);
    checkLimit('strikes', (count += fault.times ?? 1), at([]));
    if (fault.kind === 'drift') {
      // Repeats add up, but for those that have gone back before the next.
      const { times = 1, everyS = Infinity } = fault;
      const atOnce = Math.min(times, Math.ceil((lastsS(fault) + fault.overS) / everyS) || 1);
      const totalPpm = (driftsPpm.get(fault.node) ?? 0) + atOnce * Math.abs(fault.ppm);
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

function checkRepeats(fault: Fault, at: PlaceOf): void {
  const { kind, everyS, times, forS } = fault;
  if ((everyS === undefined) !== (times === undefined)) {
    const [has, lacks] = everyS === undefined ? ['times', 'everyS'] : ['everyS', 'times'];
    throw new ScenarioError(
      at([has]),
      `this ${kind} fault has ${has}, but not ${lacks}.`,
      'Give both: it strikes every everyS seconds, as many times as times says.',
    );
  }
  if (everyS === undefined || times === 1) return;
  if (kind !== 'drift' && lastsS(fault) >= everyS) {
    throw new ScenarioError(
      at(['everyS']),
      `this ${kind} fault comes every ${everyS} s, but ${forS === undefined ? 'never ends' : `lasts ${forS} s`}.`,
      'Give it a forS that is less than everyS.',
    );
  }
  if (everyS * ((times ?? 1) - 1) > limits.timeS) {
    throw new ScenarioError(
      at(['times']),
      `this ${kind} fault repeats for more than ${figure(limits.timeS)} s, which is the limit.`,
      'Lower times or everyS.',
    );
  }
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
