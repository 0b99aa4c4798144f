/** What the certificate says of the serial machine, the node and their network. */
import {
  NODE_FLIGHT_TICKS,
  nodeTiming,
  stampFrames,
  type Design,
  type NodeTiming,
} from '../../codegen/index.js';
import { flightFrames } from '../../plant/latencies.js';
import { count } from '../../properties/monitors/verdict.js';
import type { Scenario } from '../../scenario/index.js';
import { MOST_NODES } from './scaling.js';

export interface Hardware extends Omit<NodeTiming, 'misfits' | 'haste'> {
  /** A buffer carries while it is within this of its midpoint. */
  readonly usableFrames: number;
  /** With stamps: every multiple of this in a node's time is reserved. */
  readonly stampFrames?: number;
  /** Null if no scaled network could be certified, so that none was written. */
  readonly network: {
    readonly ownTopology: boolean;
    readonly nodes: number;
    readonly ticks: number;
  } | null;
}

/** With stamps, a flight includes the node's own pipeline, so it cannot be shorter than that. */
export function shortFlights({ topology, clock, links }: Scenario): string[] {
  const short = topology.links.filter(
    (link) => flightFrames(link, clock.nominalHz) < NODE_FLIGHT_TICKS,
  );
  if (!links.stamped || short.length === 0) return [];
  const [{ from, to, latencyNs }] = short;
  return [
    `The link ${JSON.stringify(from)} -> ${JSON.stringify(to)} has a latency of ${latencyNs} ns, but a frame spends ` +
      `${NODE_FLIGHT_TICKS} ticks in reframe_node alone. With stamps, add those to every link's latencyNs.`,
  ];
}

export function describeHardware(design: Design, ownTopology: boolean): Hardware {
  const { pollCycles, stepWidthTicks, stepSpacingTicks, delayTicks, memoryFrames } =
    nodeTiming(design);
  const { network } = design;
  return {
    pollCycles,
    stepWidthTicks,
    stepSpacingTicks,
    delayTicks,
    memoryFrames,
    usableFrames: Math.floor(design.bufferFrames / 2),
    ...(design.parameters.stamped === 1 && { stampFrames: stampFrames(design) }),
    network: network ? { ownTopology, nodes: network.nodes.length, ticks: network.duration } : null,
  };
}

function networkFact({ network }: Hardware): string {
  if (network === null)
    return 'No Verilator network was written: no scaled plan could be certified.';
  const run = `${count(network.nodes, 'node')} for ${Math.round(network.ticks / 1e6)} million ticks`;
  return network.ownTopology
    ? `The Verilator network runs this topology, scaled: ${run}.`
    : `The Verilator network runs a stand-in, ${run}. This topology has more than ${MOST_NODES} ` +
        'nodes, or could not be certified when scaled.';
}

export const hardwareFacts = (hardware: Hardware, stepped: boolean): string[] => [
  `reframe_serial takes at most ${hardware.pollCycles} cycles for a poll: the longest path through its program.`,
  `reframe_node acts on a reading within ${hardware.delayTicks} ticks.` +
    (stepped
      ? ` Its steps are ${count(hardware.stepWidthTicks, 'tick')} wide and ${hardware.stepSpacingTicks} apart, unless you set others.`
      : ''),
  `Its buffers carry within ${count(hardware.usableFrames, 'frame')} of their midpoints, in memories of ${hardware.memoryFrames} frames.`,
  ...(hardware.stampFrames === undefined
    ? []
    : [
        `It sends a stamp in place of your frame at every multiple of ${hardware.stampFrames} in its time. ` +
          `Each link's latency in the scenario must include the ${NODE_FLIGHT_TICKS} ticks that a frame spends in the node.`,
      ]),
  networkFact(hardware),
];
