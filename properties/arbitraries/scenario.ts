import fc from 'fast-check';
import type { Plan } from '../../planner/index.js';
import { exampleScenario, type Scenario } from '../../scenario/index.js';
import { cableKey, type Ends } from '../../scenario/link-names.js';
import { PER_NODE_KEYS } from '../../scenario/per-node.js';
import { updatesPerS } from '../../simulation/feasible.js';
import { planOnce, speedUp, withPlan, withPlanOf } from './budget.js';
import { faultPlots, NO_FAULTS, type FaultPlot } from './fault-recipes.js';
import { lastChangeS, makeFaults } from './faults.js';
import { hardwareRecipes } from './hardware.js';
import {
  irreducibleTopologies,
  type RandomTopology,
  type TopologyConstraints,
} from './topology.js';
import { cycle, vary } from './vary.js';

export interface ScenarioConstraints extends TopologyConstraints {
  /** Adds faults, which may overlap and may strike during the boot. */
  readonly faults?: boolean;
  /** Where the keys in `keep` come from. */
  readonly base?: Scenario;
  /** Keys that are not varied, such as `topology`, `actuator` or `controller.gain`. */
  readonly keep?: readonly string[];
  /** @internal A build's plan for `base`. Its boards are then kept, and only the run is drawn. */
  readonly plan?: Plan;
}

/** A run is sped up until its boot takes about this many polls, of all nodes together. */
const BOOT_UPDATES = 5000;
/** Its history of faults is cut short after this many, and so is its quiet tail. */
const HISTORY_UPDATES = 30_000;

/** Keys that name nodes, and so mean nothing on another graph. */
const NAMING_KEYS = ['topology', 'faults', ...PER_NODE_KEYS];

/** Whole scenarios. The planner may refuse some: check `plan(scenario).certified`. */
export function scenarios(constraints: ScenarioConstraints = {}): fc.Arbitrary<Scenario> {
  const { base = exampleScenario, keep = [], plan } = constraints;
  const kept = (key: string): boolean => keep.includes(key) || (!!plan && key !== 'seed');
  const ownGraph = NAMING_KEYS.some(kept);

  return fc
    .tuple(
      ownGraph ? fc.constant(base.topology) : topologies(constraints),
      constraints.faults ? faultPlots : fc.constant(NO_FAULTS),
      hardwareRecipes,
    )
    .map(([graph, plot, hardware]) => {
      const cabled = ownGraph ? graph.links : withSecondCables(graph.links, hardware.doubled);
      const links = cabled.map((link, at) => ({
        latencyNs: base.links.latencyNs,
        ...link,
        ...(!kept('links.latencyNs') && { latencyNs: cycle(hardware.latenciesNs, at) }),
      }));
      const drawn = vary({ ...base, topology: { nodes: graph.nodes, links } }, hardware, kept);
      const quick = plan
        ? withPlan(drawn, plan)
        : speedUp(drawn, hardware.effort * BOOT_UPDATES, kept);
      const least = hardware.bufferFrames === 'least' && !kept('links.bufferFrames');
      const fitted = plot.reversed && kept('actuator') ? { ...plot, reversed: false } : plot;
      return withFaults(least ? withLeastBuffers(quick) : quick, fitted, hardware.effort);
    });
}

/** Unless it is told a size, it draws small graphs mostly, and one of up to 48 nodes now and then. */
function topologies({ minNodes, maxNodes }: TopologyConstraints): fc.Arbitrary<RandomTopology> {
  if ((minNodes ?? maxNodes) !== undefined) return irreducibleTopologies({ minNodes, maxNodes });
  return fc.oneof(
    { arbitrary: irreducibleTopologies({ maxNodes: 8 }), weight: 320 },
    { arbitrary: irreducibleTopologies({ maxNodes: 16 }), weight: 79 },
    { arbitrary: irreducibleTopologies({ maxNodes: 48 }), weight: 1 },
  );
}

function withSecondCables(links: readonly Ends[], picks: readonly number[]): Ends[] {
  const doubled = new Set(picks.map((pick) => cableKey(links[pick % links.length])));
  return links.flatMap((link) =>
    doubled.has(cableKey(link))
      ? ['a', 'b'].map((cable) => ({
          ...link,
          fromPort: cable + link.to,
          toPort: cable + link.from,
        }))
      : [link],
  );
}

function withLeastBuffers(scenario: Scenario): Scenario {
  const bufferFrames = planOnce(scenario).minBufferFrames;
  const possible = bufferFrames >= 2 && bufferFrames < 2 ** 20;
  return possible ? { ...scenario, links: { ...scenario.links, bufferFrames } } : scenario;
}

const reversed = ({ actuator, topology }: Scenario): Scenario['actuator'] => ({
  ...actuator,
  errorsPercent: { ...actuator.errorsPercent, [topology.nodes[0]]: -200 },
});

function withFaults(scenario: Scenario, plot: FaultPlot, effort: number): Scenario {
  const plan = planOnce(scenario);
  if (plot === NO_FAULTS || !(plan.bootS < 1e5)) return scenario;
  const mostS = (effort * HISTORY_UPDATES) / updatesPerS(scenario);
  const extra = makeFaults(plot, scenario, plan, mostS).filter(
    ({ atS, afterBootS = 0 }) => (atS ?? afterBootS) <= (scenario.durationS ?? Infinity),
  );
  const faults = [...scenario.faults, ...extra];
  const tailS = plan.recoveryS + Math.min(mostS, plot.tailBoots * plan.bootS);
  const tail = plot.tailBoots > 0 && { durationS: Math.ceil(lastChangeS(faults, plan) + tailS) };
  return withPlanOf(scenario, {
    ...scenario,
    ...(plot.reversed && { actuator: reversed(scenario) }),
    faults,
    ...(scenario.durationS === undefined && tail),
  });
}
