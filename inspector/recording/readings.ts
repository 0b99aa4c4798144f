/** The figures above the statechart: a row holds every node's, then every link's. */
import { node as registers } from '../../machines/datapath/variables.js';
import { FINE_SHIFT } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { rowAt, type Rows } from './buckets.js';

/** NaN while the node has no power. */
export interface NodeReading {
  readonly frequencyPpm: number;
  /** Per frame. */
  readonly gainPpb: number;
  readonly errorFrames: number;
  readonly offsetPpm: number;
  readonly lastingPpm: number;
  readonly correctionPpm: number;
}

/** NaN while the link is down or stalled. */
export interface LinkReading {
  readonly offsetFrames: number;
  readonly midpointFrames: number;
}

export const UNPOWERED: NodeReading = {
  frequencyPpm: NaN,
  gainPpb: NaN,
  errorFrames: NaN,
  offsetPpm: NaN,
  lastingPpm: NaN,
  correctionPpm: NaN,
};

const NODE_KEYS = Object.keys(UNPOWERED) as (keyof NodeReading)[];
export const PER_NODE = NODE_KEYS.length;
export const PER_LINK = 2;

export const emptyReadings = ({ plant }: Simulation): Float64Array =>
  new Float64Array(PER_NODE * plant.graph.size + PER_LINK * plant.wires.length);

/** The gain in force. NaN while the node has no controller. */
export function readGainPpb({ loop, plan }: Simulation, node: number): number {
  const scaled = loop.controllers[node]?.read(registers.scaledGain);
  return scaled === undefined ? NaN : (scaled >> plan.parameters.gainShift) / 1e3;
}

function readNode(run: Simulation, node: number): NodeReading {
  const { plant, loop } = run;
  const controller = loop.controllers[node];
  if (controller === undefined) return UNPOWERED;
  return {
    frequencyPpm: plant.frequencyPpm(node),
    gainPpb: readGainPpb(run, node),
    errorFrames:
      controller.read(registers.errorFrames) +
      controller.read(registers.errorFine) / 2 ** FINE_SHIFT,
    offsetPpm: controller.read(registers.offsetPpt) / 1e6,
    lastingPpm: controller.read(registers.lastingPpt) / 1e6,
    correctionPpm: controller.correctionPpt / 1e6,
  };
}

/** The clock takes up a poll's correction only once the poll is over, so this asks the board. */
export function readAfterPoll(run: Simulation, node: number): NodeReading {
  const { boards, nowS } = run.plant;
  const reading = readNode(run, node);
  return reading === UNPOWERED
    ? reading
    : { ...reading, frequencyPpm: boards.frequencyPpm(node, nowS) };
}

export function takeReadings(run: Simulation, row: Float64Array): Float64Array {
  const { plant } = run;
  row.fill(NaN);
  plant.nodes.forEach((_, node) => {
    const reading = readNode(run, node);
    NODE_KEYS.forEach((key, at) => (row[PER_NODE * node + at] = reading[key]));
  });
  plant.wires.forEach((wire, link) => {
    if (!wire.healthy) return;
    const at = row.length - PER_LINK * (link + 1);
    row[at] = wire.offsetFrames(plant.nowS);
    row[at + 1] = wire.buffer.midpointFrames;
  });
  return row;
}

export function nodeReading(rows: Rows, node: number, timeS: number): NodeReading {
  const at = rowAt(rows, timeS) * rows.width + PER_NODE * node;
  const reading = { ...UNPOWERED };
  NODE_KEYS.forEach((key, place) => (reading[key] = rows.values[at + place]));
  return reading;
}

/** Links count back from the row's end, so that a reader need not know the number of nodes. */
export function linkReading(rows: Rows, link: number, timeS: number): LinkReading {
  const at = (rowAt(rows, timeS) + 1) * rows.width - PER_LINK * (link + 1);
  return { offsetFrames: rows.values[at], midpointFrames: rows.values[at + 1] };
}
