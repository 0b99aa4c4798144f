import type { Scenario } from '../scenario/scenario.js';
import { Simulation, type SimulationOptions } from '../simulation/index.js';
import { cablesOf } from './cables.js';
import { contractOf } from './contract/index.js';
import { deprecatedOfNode } from './deprecated.js';
import { islandsOf } from './islands.js';
import { checkProperties } from './monitors/index.js';
import type { Evidence } from './monitors/verdict.js';
import { predict } from './prediction.js';
import type { LinkResult, NodeResult, SimulationResult } from './result-types.js';
import { frequencyShiftPpm } from './shift.js';

export type { LinkResult, NodeResult, SimulationResult };

/** Runs a scenario to its end, and checks every property. */
export const simulate = (scenario: Scenario, options?: SimulationOptions): SimulationResult =>
  judge(runToEnd(scenario, options));

/** Runs a scenario to its end, for the monitors of your choice to judge. */
export const observe = (scenario: Scenario, options?: SimulationOptions): Evidence =>
  evidenceOf(runToEnd(scenario, options));

const evidenceOf = (run: Simulation): Evidence => ({
  run,
  contract: contractOf(run.scenario, run.plan, run.bootedS, run.plant.draw),
  prediction: predict(run),
  shiftPpm: frequencyShiftPpm(run),
});

function runToEnd(scenario: Scenario, options?: SimulationOptions): Simulation {
  const run = new Simulation(scenario, options);
  while (run.advance());
  return run;
}

/** Checks every property of a run, as far as it has gone. */
export function judge(run: Simulation): SimulationResult {
  const { scenario, plan, plant, journal } = run;
  const names = scenario.topology.nodes;
  const evidence = evidenceOf(run);
  const { contract, prediction, shiftPpm } = evidence;
  const properties = checkProperties(evidence);
  const begun = ({ fromS }: { fromS: number }): boolean => fromS <= plant.nowS;
  const islands = islandsOf(run);
  const { ppm } = run.meter.read();
  return {
    version: 1,
    ok: properties.every(({ holds }) => holds),
    plan,
    bootS: journal.bootS,
    durationS: plant.nowS,
    updates: plant.updates,
    properties,
    upsets: contract.spells.filter(begun).map(({ part, fromS, toS, cause }) => ({
      part,
      fromS,
      toS: toS < Infinity ? toS : null,
      cause,
    })),
    outsidePlan: contract.advice.filter(begun).map(({ text }) => text),
    frequencyShiftPpm: shiftPpm,
    predicted: prediction,
    partitioned: plant.hasCarried && run.faults.length > 0 && islands.length > 1,
    islands: islands.map((island) => island.map((node) => names[node])),
    nodes: names.map((id, node) => ({
      id,
      state: journal.nodeState(node),
      offsetPpm: plant.draw.offsetsPpm[node],
      frequencyPpm: ppm[node],
      ...deprecatedOfNode,
      transitions: journal.nodes[node].map(({ timeS, state, reason }) => ({
        timeS,
        state,
        reason,
      })),
    })),
    links: plant.wires.map((_, link) => linkResult(run, link)),
    cables: cablesOf(run),
  };
}

function linkResult({ scenario, plant, journal }: Simulation, link: number): LinkResult {
  const { from, to, fromPort, toPort } = scenario.topology.links[link];
  const wire = plant.wires[link];
  const { handovers, peakFrames, lostFrames, withdrawalsS } = wire.buffer;
  const { latencies } = wire.history;
  return {
    from,
    to,
    ...(fromPort !== undefined && { fromPort }),
    ...(toPort !== undefined && { toPort }),
    state: journal.linkState(link),
    beforeReframeFrames: journal.beforeReframeFrames?.[link] ?? null,
    handoverFrames: handovers.at(0)?.frames ?? null,
    absorbedFrames: handovers.at(-1)?.absorbedFrames ?? 0,
    peakFrames,
    finalFrames: wire.healthy ? wire.offsetFrames(plant.nowS) : null,
    lostFrames,
    withdrawals: withdrawalsS.length,
    outageS: wire.outageS(plant.nowS),
    logicalLatencyFrames: latencies.at(-1)?.frames ?? null,
    latencyChanges: Math.max(0, latencies.length - 1),
    latencyHistory: latencies,
    handovers,
    transitions: journal.links[link],
  };
}
