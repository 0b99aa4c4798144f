import fc from 'fast-check';
import { plan, type Plan } from '../../planner/index.js';
import { toGraph } from '../../plant/graph.js';
import { laplacian } from '../../plant/linear/laplacian.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Topology } from '../../plant/network.js';
import { exampleScenario, type Scenario } from '../../scenario/index.js';
import { faultPlots, makeFaults, type FaultPlot } from './faults.js';
import { hardwareRecipes, type HardwareRecipe } from './hardware.js';
import { irreducibleTopologies, type TopologyConstraints } from './topology.js';

export interface ScenarioConstraints extends TopologyConstraints {
  /** Adds faults, which may overlap and may strike during the boot. */
  readonly faults?: boolean;
  /** Where the keys in `keep` come from. */
  readonly base?: Scenario;
  /** Keys that are not varied, such as `topology`, `actuator` or `controller.gain`. */
  readonly keep?: readonly string[];
}

/** A run is sped up until its boot takes about this many polls, of all nodes together. */
const USUAL_UPDATES = 150_000;
const LONGEST_POLL_US = 50_000;

/** Keys that name nodes, and so mean nothing on another graph. */
const NAMING_KEYS = ['topology', 'faults', 'clock.offsetsPpm', 'boot.startsMs'];

/** Whole scenarios. The planner may refuse some: check `plan(scenario).certified`. */
export function scenarios(constraints: ScenarioConstraints = {}): fc.Arbitrary<Scenario> {
  const { base = exampleScenario, keep = [] } = constraints;
  const kept = (key: string): boolean => keep.includes(key);
  const topologies = NAMING_KEYS.some(kept)
    ? fc.constant(base.topology)
    : irreducibleTopologies(constraints);

  return fc
    .tuple(
      topologies,
      constraints.faults ? faultPlots : fc.constant<FaultPlot>([]),
      hardwareRecipes,
    )
    .map(([graph, faults, hardware]) => {
      const links = graph.links.map((link, at) => ({
        latencyNs: base.links.latencyNs,
        ...link,
        ...(!kept('links.latencyNs') && { latencyNs: cycle(hardware.latenciesNs, at) }),
      }));
      const drawn = vary({ ...base, topology: { nodes: graph.nodes, links } }, hardware, kept);
      const [scenario, itsPlan] = speedUp(drawn, hardware.effort * USUAL_UPDATES, kept);
      const extra = itsPlan.bootS < 1e5 ? makeFaults(faults, scenario, itsPlan) : [];
      const inTime = extra.filter(({ atS = 0 }) => atS <= (scenario.durationS ?? Infinity));
      return { ...scenario, faults: [...scenario.faults, ...inTime] };
    });
}

const cycle = (values: readonly number[], at: number): number => values[at % values.length];

function vary(base: Scenario, recipe: HardwareRecipe, kept: (key: string) => boolean): Scenario {
  const { topology, clock, links, boot, controller } = base;
  const pick = <T>(key: string, own: T, drawn: T): T => (kept(key) ? own : drawn);
  const perNode = (value: (node: number) => number): Record<string, number> =>
    Object.fromEntries(
      topology.nodes.map((name, node) => [name, Number(value(node).toPrecision(12))]),
    );

  const widestPpm = largest(Object.values(clock.offsetsPpm).map(Math.abs), recipe.tolerancePpm);
  const tolerancePpm = pick('clock.tolerancePpm', clock.tolerancePpm, widestPpm);
  const shares = offsetShares(topology, recipe);
  const offsetsPpm = perNode((node) => tolerancePpm * shares[node]);

  const skewMs = pick('boot.skewMs', boot.skewMs, recipe.skewMs);
  const startMs = (node: number): number => {
    const share = cycle(recipe.startPercents, node) / 100;
    return Math.floor(skewMs * (recipe.corners === 'none' ? share : Math.round(share)));
  };
  const gain = pick('controller.gain', controller.gain, recipe.gain);
  return {
    ...base,
    clock: { ...clock, tolerancePpm, offsetsPpm: { ...offsetsPpm, ...clock.offsetsPpm } },
    links: {
      ...links,
      bufferFrames: pick('links.bufferFrames', links.bufferFrames, recipe.bufferFrames),
      counterBits: pick('links.counterBits', links.counterBits, recipe.counterBits),
    },
    boot: { skewMs, startsMs: { ...(skewMs > 0 && perNode(startMs)), ...boot.startsMs } },
    actuator: pick('actuator', base.actuator, recipe.actuator),
    controller: {
      ...controller,
      pollUs: pick('controller.pollUs', controller.pollUs, recipe.pollUs),
      ...(gain !== undefined && { gain }),
    },
    seed: pick('seed', base.seed, recipe.seed),
  };
}

/** Each oscillator's offset, from −1 to 1 times the tolerance. */
function offsetShares(topology: Topology, { offsetPercents, corners }: HardwareRecipe): number[] {
  const shares = topology.nodes.map((_, node) => cycle(offsetPercents, node) / 100);
  if (corners === 'none') return shares;
  if (corners === 'scattered') return shares.map(Math.sign);
  // Each solve strengthens the slow modes, whose signs split the graph at its bottleneck.
  const matrix = laplacian(toGraph(topology));
  return matrix.solve(matrix.solve(shares.map((share, node) => share + node / 1e3))).map(Math.sign);
}

/**
 * A slow graph is never dropped. It is polled less often instead, and its actuator takes more steps
 * in each poll, so that its boot costs no more to simulate than a quick one's.
 */
function speedUp(
  drawn: Scenario,
  mostUpdates: number,
  kept: (key: string) => boolean,
): [Scenario, Plan] {
  let [scenario, itsPlan] = [drawn, plan(drawn)];
  for (let attempt = 0; attempt < 4; attempt++) {
    const { controller, actuator, topology } = scenario;
    const updates = (topology.nodes.length * itsPlan.bootS * 1e6) / controller.pollUs;
    const factor = Math.min(100, Math.ceil(updates / mostUpdates));
    if (factor <= 1) break;

    const pollUs = kept('controller.pollUs')
      ? controller.pollUs
      : Math.min(controller.pollUs * factor, LONGEST_POLL_US, stalenessLimitUs(scenario, itsPlan));
    const quickens = actuator.kind === 'stepped' && !kept('actuator');
    if (pollUs <= controller.pollUs && !quickens) break;
    scenario = {
      ...scenario,
      controller: { ...controller, pollUs: Math.max(pollUs, controller.pollUs) },
      actuator: quickens
        ? { ...actuator, maxStepsPerPoll: Math.min(10_000, actuator.maxStepsPerPoll * factor) }
        : actuator,
    };
    itsPlan = plan(scenario);
  }
  return [scenario, itsPlan];
}

/** A gain that is set cannot be lowered to suit a longer poll, so the poll must suit the gain. */
const stalenessLimitUs = ({ controller, clock }: Scenario, { ports }: Plan): number =>
  Math.floor(0.2e6 / ((controller.gain ?? 0) * clock.nominalHz * ports));
