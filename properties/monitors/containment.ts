import { basins, keepLinks, TORN } from '../../plant/graph.js';
import type { Fault, Link } from '../../plant/network.js';
import type { Simulation } from '../../simulation/index.js';
import { bootWasDisturbed } from './boot.js';
import { count, earliest, fails, figure, holds, nameOf, skipped, type Monitor } from './verdict.js';

/**
 * A link stops carrying only for a fault of its own or of its two nodes. The promise covers lost
 * links and nodes, or else drift within the plan. A frequency that jumps drags every clock along.
 */
export const othersKeepCarrying: Monitor = ({ run }) => {
  const { plant, scenario } = run;
  if (!plant.hasCarried) return skipped('no link carried data');
  const strayAt = (link: number, timeS: number): boolean =>
    !faultsBy(run, timeS).some((fault) => touches(fault, scenario.topology.links[link]));
  const stray = earliest(
    plant.wires.flatMap(({ buffer }, link) =>
      buffer.withdrawalsS.filter((timeS) => strayAt(link, timeS)).map((timeS) => ({ timeS, link })),
    ),
  );
  if (stray === undefined) return holds('no link stopped carrying, except for a fault of its own');

  const stopped = `${nameOf(run, stray)} stopped carrying`;
  const faults = faultsBy(run, stray.timeS);
  if (bootWasDisturbed(run)) return skipped(`${stopped} after a fault during the boot`);
  if (!faults.every(isOutage) && !isDriftWithinPlan(run, faults)) {
    return skipped(`${stopped} after faults that the plan does not ride out`);
  }
  if (wasTorn(run, plant.wires[stray.link].to, stray.timeS)) {
    return skipped(`${stopped} between two clocks that could not hear each other`);
  }
  return fails(`${stopped}, though no fault touched it`, stray);
};

const faultsBy = ({ faults }: Simulation, timeS: number): Fault[] =>
  faults.filter(({ startS }) => startS <= timeS).map(({ fault }) => fault);

const isOutage = ({ kind }: Fault): boolean =>
  kind === 'link-down' || kind === 'link-stall' || kind === 'node-down';

const touches = (fault: Fault, { from, to }: Link): boolean =>
  'from' in fault
    ? fault.from === from && fault.to === to
    : fault.kind === 'node-down' && (fault.node === from || fault.node === to);

function isDriftWithinPlan({ plan }: Simulation, faults: readonly Fault[]): boolean {
  const ratesPpmPerS = new Map<string, number>();
  for (const fault of faults) {
    if (fault.kind !== 'drift') return false;
    const rate = Math.abs(fault.ppm) / fault.overS;
    ratesPpmPerS.set(fault.node, (ratesPpmPerS.get(fault.node) ?? 0) + rate);
  }
  return [...ratesPpmPerS.values()].every((rate) => rate <= plan.maxDriftPpmPerS);
}

/** At some time before `untilS`, the links that carried left the node with two unrelated clocks. */
function wasTorn({ plant: { graph, wires } }: Simulation, node: number, untilS: number): boolean {
  const carriesAt = (link: number, atS: number): boolean => {
    const { handovers, withdrawalsS } = wires[link].buffer;
    const spell = handovers.findLastIndex(({ timeS }) => timeS <= atS);
    return spell >= 0 && (withdrawalsS.at(spell) ?? Infinity) > atS;
  };
  const changesS = wires.flatMap(({ buffer: { withdrawalsS, handovers } }) => [
    ...withdrawalsS,
    ...handovers.slice(1).map(({ timeS }) => timeS),
  ]);
  return changesS.some(
    (atS) =>
      atS < untilS && basins(keepLinks(graph, (link) => carriesAt(link, atS)))[node] === TORN,
  );
}

/** When a link fails, the correction changes by no more than the node's other links account for. */
export const noStepOnLinkLoss: Monitor = ({ run }) => {
  const { plan, plant, journal, scenario } = run;
  const { strategy, gainPpt, stepPpt, jumpFrames, nudgeGainPpt, nudgeLimitFrames } =
    plan.parameters;
  if (strategy !== 'reframe') return skipped(`${strategy} makes no such promise`);
  if (stepPpt > 0) return skipped('a stepped actuator only slews');

  const readings = journal.departures.flatMap(({ timeS, link, stepPpt, movedFrames }) => {
    const name = scenario.topology.links[link].to;
    const faults = faultsBy(run, timeS);
    // After a gap, or as an actuator comes free, the correction has other causes to jump.
    if (faults.some((fault) => 'node' in fault && fault.node === name && isPause(fault))) return [];
    // A stall that has only just begun on another port passes for a move.
    const stalls = faults.filter((fault) => fault.kind === 'link-stall' && fault.to === name);
    const others = Math.min(stalls.length, plant.linksIn[plant.graph.to[link]].length - 1);
    const explainedPpt =
      gainPpt * (movedFrames + others * jumpFrames) + nudgeGainPpt * nudgeLimitFrames;
    return [{ timeS, link, ppm: (stepPpt - explainedPpt) / 1e6 }];
  });
  if (readings.length === 0) return skipped('no link was lost');
  const step = readings.find(({ ppm }) => ppm > 0);
  if (step === undefined) return holds(`${count(readings.length, 'link')} left without a step`);
  const { timeS, link, ppm } = step;
  return fails(`losing ${nameOf(run, step)} stepped the correction by ${figure(ppm)} ppm`, {
    timeS,
    link,
  });
};

const isPause = ({ kind }: Fault): boolean => kind === 'polls-missed' || kind === 'actuator-stuck';
