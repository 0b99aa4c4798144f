/** What the certificate says of the serial machine, the node and their network. */
import { nodeTiming, type Design, type NodeTiming } from '../../codegen/index.js';
import { count } from '../../properties/monitors/verdict.js';
import { MOST_NODES } from './scaling.js';

export interface Hardware extends Omit<NodeTiming, 'misfits' | 'haste'> {
  /** A buffer carries while it is within this of its midpoint. */
  readonly usableFrames: number;
  /** Null if no scaled network could be certified, so that none was written. */
  readonly network: {
    readonly ownTopology: boolean;
    readonly nodes: number;
    readonly ticks: number;
  } | null;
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
  networkFact(hardware),
];
