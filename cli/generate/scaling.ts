/**
 * Scales a network down until Verilator can run it edge by edge: a poll of as few ticks as the node
 * needs, and clocks far enough apart that the counters still move as they would on boards.
 */
import {
  NODE_FLIGHT_TICKS,
  nodeTiming,
  UNSETTLED_FRAMES,
  type Design,
} from '../../codegen/index.js';
import { plan, type Plan } from '../../planner/index.js';
import { inDegrees, toGraph } from '../../plant/graph.js';
import { flightFrames } from '../../plant/latencies.js';
import { pollFrames, type Link, type Topology } from '../../plant/network.js';
import { defineScenario, type Scenario, type ScenarioInput } from '../../scenario/index.js';

/** A frame is then a microsecond. */
export const NOMINAL_HZ = 1e6;

/** An absorbing boot needs five times this of the actuator's 1,000 ppm. */
const TOLERANCE_PPM = 180;
const STEPPED = { kind: 'stepped', stepPpb: 500, maxStepsPerPoll: 16 } as const;

/** A poll is a whole number of these. */
const POLL_STRIDE_FRAMES = 256;

/** Clock edges that Verilator runs in about a minute. */
const EDGES = 8e8;

/** Beyond this it would run for hours, so three nodes with a one-way link stand in. */
export const MOST_NODES = 64;

const STAND_IN = ['01', '10', '12', '21', '20'].map(([from, to]) => ({ from, to, latencyNs: 300 }));

export interface Scaled {
  readonly input: ScenarioInput;
  readonly plan: Plan;
  /** It has the user's own topology. */
  readonly own: boolean;
}

export const designOf = ({ clock, links, controller }: Scenario, planned: Plan): Design => ({
  parameters: planned.parameters,
  ports: planned.ports,
  pollFrames: pollFrames(clock.nominalHz, controller.pollUs),
  nominalHz: clock.nominalHz,
  bufferFrames: links.bufferFrames,
});

/** Undefined only if not even the stand-in can be certified. */
export function scaleDown(scenario: Scenario, real: Plan, mostEdges = EDGES): Scaled | undefined {
  const { topology } = scenario;
  const own = topology.nodes.length <= MOST_NODES && bestFor(topology, scenario, real, mostEdges);
  if (own) return { ...own, own: true };
  const standIn = bestFor({ nodes: ['0', '1', '2'], links: STAND_IN }, scenario, real, mostEdges);
  return standIn && { ...standIn, own: false };
}

/** The shortest poll that has time for the scaled plan's own program. */
function bestFor(
  topology: Topology,
  scenario: Scenario,
  real: Plan,
  mostEdges: number,
): Omit<Scaled, 'own'> | undefined {
  const ports = Math.max(...inDegrees(toGraph(topology)));
  const { pollCycles } = nodeTiming({ ...designOf(scenario, real), ports });
  // Another plan's constants take a few more cycles or fewer.
  let frames = POLL_STRIDE_FRAMES * Math.ceil((1.05 * pollCycles + 128) / POLL_STRIDE_FRAMES);
  for (; ; frames += POLL_STRIDE_FRAMES) {
    const best = bestAt(topology, scenario, real, mostEdges, ports, frames);
    if (best === undefined || fitsInPoll(best)) return best;
  }
}

/** The scaled plan has jitter to smooth, which takes many more cycles if the real one has none. */
function fitsInPoll({ input, plan: planned }: Omit<Scaled, 'own'>): boolean {
  const design = designOf(defineScenario(input), planned);
  const { delayTicks, stepSpacingTicks } = nodeTiming(design);
  return delayTicks + stepSpacingTicks <= design.pollFrames;
}

/** The lowest gain that is quick enough, since the clocks then agree most closely. */
function bestAt(
  topology: Topology,
  scenario: Scenario,
  real: Plan,
  mostEdges: number,
  ports: number,
  frames: number,
): Omit<Scaled, 'own'> | undefined {
  let best: (Omit<Scaled, 'own'> & { edges: number }) | undefined;
  for (const polls of [256, 128, 64, 32, 16, 8]) {
    // A link that is one frame out is pulled back in this many polls.
    const gain = Number((1 / (polls * ports * frames)).toPrecision(2));
    const input = scaledInput(topology, scenario, real, frames, gain);
    const planned = plan(defineScenario(input));
    const seconds = planned.bootS + planned.rejoinS + planned.rebootS;
    const edges = seconds * NOMINAL_HZ * (topology.nodes.length + topology.links.length);
    if (!planned.certified || edges >= (best?.edges ?? Infinity)) continue;
    best = { input, plan: planned, edges };
    if (edges <= mostEdges) break;
  }
  return best;
}

/** The nodes are numbered, so that no user's text reaches the code. */
function scaledInput(
  { nodes, links }: Topology,
  scenario: Scenario,
  real: Plan,
  frames: number,
  gain: number,
): ScenarioInput {
  const number = (node: string): string => String(nodes.indexOf(node));
  const { stamped } = scenario.links;
  // With stamps a link keeps its length in frames, and so its logical latency, if it can.
  const latencyFrames = (link: Link): number =>
    stamped
      ? Math.max(NODE_FLIGHT_TICKS + 1, flightFrames(link, scenario.clock.nominalHz)) - 0.5
      : (frames * link.latencyNs) / 1e3 / scenario.controller.pollUs;
  return {
    topology: {
      nodes: nodes.map(number),
      links: links.map(({ from, to }, link) => ({
        from: number(from),
        to: number(to),
        toPort: `p${links.slice(0, link).filter((other) => other.to === to).length}`,
        latencyNs: Math.round(1e3 * Math.min(frames / 4, latencyFrames(links[link]))),
      })),
    },
    clock: { nominalHz: NOMINAL_HZ, tolerancePpm: TOLERANCE_PPM },
    links: {
      bufferFrames: Math.max(32, Math.min(256, scenario.links.bufferFrames)),
      jitterFrames: UNSETTLED_FRAMES,
      ...(stamped && { stamped }),
    },
    // Enough to part the counters' zeros, as the boards' own skew does.
    boot: { skewMs: stamped || real.controller.centring === 'absorb' ? (40 * frames) / 1e3 : 0 },
    actuator: { ...(scenario.actuator.kind === 'stepped' && STEPPED), delayUs: frames / 2 },
    controller: { pollUs: frames, schedule: real.controller.schedule, gain },
  };
}
