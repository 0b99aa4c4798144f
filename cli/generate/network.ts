/** The run that the Verilator network makes, and what the simulator says must come of it. */
import { NODE_FLIGHT_TICKS, type Design, type TestNetwork } from '../../codegen/index.js';
import { firstPollTick } from '../../plant/draw.js';
import { inDegrees, linksAt, toGraph } from '../../plant/graph.js';
import { pollFrames, type Fault, type Topology } from '../../plant/network.js';
import { judge, observe, simulate } from '../../properties/result.js';
import { defineScenario, formatScenario, type Scenario } from '../../scenario/index.js';
import { expectations } from './expectations.js';
import { designOf, NOMINAL_HZ, type Scaled } from './scaling.js';

const OUTAGE_S = 0.25;

/** The frequency is measured over the last second, once the last fault has settled. */
const TAIL_S = 3;

const frames = (seconds: number): number => seconds * NOMINAL_HZ;

export function testNetwork({ input, plan }: Scaled): TestNetwork<Design> {
  const define = (faults: readonly Fault[], durationS: number): Scenario =>
    defineScenario({ ...input, faults: [...faults], durationS });

  // Each failure comes once the simulator has got over the one before.
  const faults: Fault[] = [];
  let atS = Math.ceil(plan.bootS);
  for (const failure of failuresOf(define([], 1).topology)) {
    faults.push({ ...failure, atS, forS: OUTAGE_S });
    const { links } = simulate(define(faults, Math.ceil(atS + plan.recoveryS)));
    const healedS = Math.max(
      atS,
      ...links.flatMap(({ handovers }) => handovers.map(({ timeS }) => timeS)),
    );
    atS = Math.ceil(healedS + 0.1 * (healedS - atS) + 0.5);
  }

  // Last, a step that takes a buffer well towards its end, so that the peak means something.
  const stepBy = (ppm: number): Fault => ({ kind: 'drift', node: '0', ppm, overS: 0, atS });
  const isRiddenOut = (ppm: number): boolean =>
    simulate(define([...faults, stepBy(ppm)], atS + TAIL_S)).links.every(
      ({ peakFrames }) => peakFrames < plan.parameters.guardFrames - 3,
    );
  const sizes = [6, 3].map((times) => Number((times * plan.quietStepPpm).toPrecision(3)));
  const step = { at: frames(atS), ppm: sizes.find(isRiddenOut) ?? plan.quietStepPpm };
  faults.push(stepBy(step.ppm));

  const scenario = define(faults, atS + TAIL_S);
  const { run } = observe(scenario);
  const result = judge(run);
  const { draw, graph } = run.plant;
  const [pulled, rebooted] = faults.map(({ atS: fromS = 0 }) => ({
    from: frames(fromS),
    to: frames(fromS + OUTAGE_S),
  }));
  const framesPerPoll = pollFrames(NOMINAL_HZ, scenario.controller.pollUs);
  const [link, node] = victims(scenario.topology);
  return {
    design: designOf(scenario, plan),
    scenario: formatScenario(scenario),
    nodes: draw.offsetsPpm.map((offsetPpm, at) => ({
      offsetPpm,
      firstPollTick: firstPollTick(draw, at, framesPerPoll),
      start: frames(draw.nodeStartsS[at]),
      outage: at === node ? rebooted : undefined,
      step: at === 0 ? step : undefined,
    })),
    links: scenario.topology.links.map(({ latencyNs }, at) => ({
      from: graph.from[at],
      to: graph.to[at],
      // With stamps, the plan's flight includes the node's own pipeline.
      latency: frames(latencyNs / 1e9) - (plan.latencies ? NODE_FLIGHT_TICKS : 0),
      planned: plan.latencies?.[at],
      start: frames(draw.linkStartsS[at]),
      outage: at === link ? pulled : undefined,
      spared: result.links[at].withdrawals === 0,
    })),
    duration: frames(atS + TAIL_S),
    skew: Math.floor(frames(plan.assumed.skewMs / 1e3)),
    booted: Math.ceil(frames(plan.bootS)),
    expected: expectations(run, result),
  };
}

/** A link into the node that has most, and the node with fewest: the rest should stay joined. */
function victims(topology: Topology): [link: number, node: number] {
  const graph = toGraph(topology);
  const [inputs, outputs] = [inDegrees(graph), linksAt(graph, 'from')];
  const sums = inputs.map((count, node) => count + outputs[node].length);
  const busiest = inputs.indexOf(Math.max(...inputs));
  return [graph.to.lastIndexOf(busiest), sums.lastIndexOf(Math.min(...sums))];
}

function failuresOf(topology: Topology): Fault[] {
  const [link, node] = victims(topology);
  const { from, to, toPort } = topology.links[link];
  return [
    { kind: 'link-down', from, to, toPort },
    { kind: 'node-down', node: topology.nodes[node] },
  ];
}
