import type { NodeState, PortState } from '../machines/index.js';
import type { Plan } from '../planner/index.js';
import type { Handover } from '../plant/frames/buffer.js';
import type { Scenario } from '../scenario/scenario.js';
import { Simulation, type SimulationOptions } from '../simulation/index.js';
import type { StateChange } from '../simulation/journal.js';
import { islandsOf } from './islands.js';
import { checkProperties, type PropertyResult } from './monitors/index.js';
import type { Evidence } from './monitors/verdict.js';
import { predict, type Prediction } from './prediction.js';

export interface NodeResult {
  readonly id: string;
  readonly state: NodeState;
  /** This run's oscillator, before any drift. */
  readonly offsetPpm: number;
  /** The mean over the last second or so. */
  readonly frequencyPpm: number;
  /** How often it reframed again while carrying data. */
  readonly reframes: number;
  readonly transitions: readonly StateChange<NodeState>[];
}

/** As the plant measured it. A figure is null if the run never got that far. */
export interface LinkResult {
  readonly from: string;
  readonly to: string;
  readonly state: PortState;
  /** The counter, from its zero, just before the first node reframed. */
  readonly beforeReframeFrames: number | null;
  /** The counter, from its zero, when the link first carried data. */
  readonly handoverFrames: number | null;
  /** How far the latest handover left the midpoint from the counter's zero. */
  readonly absorbedFrames: number;
  /** The furthest from the midpoint while it was healthy and carrying. */
  readonly peakFrames: number;
  /** From the midpoint, at the end. Null for a link that is down or stalled. */
  readonly finalFrames: number | null;
  /** Overflow or underflow while it was healthy and carrying. */
  readonly lostFrames: number;
  /** How often it stopped carrying, for any cause. */
  readonly withdrawals: number;
  readonly handovers: readonly Handover[];
  readonly transitions: readonly StateChange<PortState>[];
}

export interface SimulationResult {
  readonly version: 1;
  /** Every property holds. */
  readonly ok: boolean;
  readonly plan: Plan;
  /** When the last node first carried data. Null if one never did. */
  readonly bootS: number | null;
  readonly durationS: number;
  /** The polls of all nodes. */
  readonly updates: number;
  readonly properties: readonly PropertyResult[];
  readonly predicted: Prediction | null;
  /** Faults have left the powered nodes in more than one island. */
  readonly partitioned: boolean;
  /** The groups of powered nodes that data-carrying links join at the end. */
  readonly islands: readonly (readonly string[])[];
  readonly nodes: readonly NodeResult[];
  /** In the scenario's order. */
  readonly links: readonly LinkResult[];
}

/** Runs a scenario to its end, and checks every property. */
export const simulate = (scenario: Scenario, options?: SimulationOptions): SimulationResult =>
  judge(runToEnd(scenario, options));

/** Runs a scenario to its end, for the monitors of your choice to judge. */
export function observe(scenario: Scenario, options?: SimulationOptions): Evidence {
  const run = runToEnd(scenario, options);
  return { run, prediction: predict(run) };
}

function runToEnd(scenario: Scenario, options?: SimulationOptions): Simulation {
  const run = new Simulation(scenario, options);
  while (run.advance());
  return run;
}

/** Checks every property of a run, as far as it has gone. */
export function judge(run: Simulation): SimulationResult {
  const { scenario, plan, plant, journal } = run;
  const names = scenario.topology.nodes;
  const prediction = predict(run);
  const properties = checkProperties({ run, prediction });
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
    predicted: prediction,
    partitioned: plant.hasCarried && run.faults.length > 0 && islands.length > 1,
    islands: islands.map((island) => island.map((node) => names[node])),
    nodes: names.map((id, node) => ({
      id,
      state: journal.nodeState(node),
      offsetPpm: plant.draw.offsetsPpm[node],
      frequencyPpm: ppm[node],
      reframes: journal.reframes[node],
      transitions: journal.nodes[node].map(({ timeS, state, reason }) => ({
        timeS,
        state,
        reason,
      })),
    })),
    links: plant.wires.map((_, link) => linkResult(run, link)),
  };
}

function linkResult({ scenario, plant, journal }: Simulation, link: number): LinkResult {
  const { from, to } = scenario.topology.links[link];
  const wire = plant.wires[link];
  const { handovers, peakFrames, lostFrames, withdrawalsS } = wire.buffer;
  return {
    from,
    to,
    state: journal.linkState(link),
    beforeReframeFrames: journal.beforeReframeFrames?.[link] ?? null,
    handoverFrames: handovers.at(0)?.frames ?? null,
    absorbedFrames: handovers.at(-1)?.absorbedFrames ?? 0,
    peakFrames,
    finalFrames: wire.healthy ? wire.offsetFrames(plant.nowS) : null,
    lostFrames,
    withdrawals: withdrawalsS.length,
    handovers,
    transitions: journal.links[link],
  };
}
