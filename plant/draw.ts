import { toGraph } from './graph.js';
import type { World } from './network.js';
import { randomStream } from './random.js';

/** What chance decides about one run. The planner and the controller never see it. */
export interface Draw {
  readonly offsetsPpm: readonly number[];
  /** Where each oscillator's warm-up ends, from its offset. */
  readonly warmUpsPpm: readonly number[];
  /** The height of each oscillator's sine, with its sign. */
  readonly cyclesPpm: readonly number[];
  /** How far each actuator's real step, or scale, is from the stated one. */
  readonly errorsPercent: readonly number[];
  readonly nodeStartsS: readonly number[];
  readonly linkStartsS: readonly number[];
  /** Where in the poll period each node's timer starts, from 0 to 1. */
  readonly pollPhases: readonly number[];
}

export function drawRun({ topology, clock, boot, actuator, seed }: World): Draw {
  const perNode = (
    purpose: string,
    given: Readonly<Record<string, number>>,
    scale: (uniform: number) => number,
  ): number[] => {
    const random = randomStream(seed, purpose);
    return topology.nodes.map((name) => {
      const drawn = scale(random());
      return Object.hasOwn(given, name) ? given[name] : drawn;
    });
  };

  const startsMs = perNode('node starts', boot.startsMs, (uniform) => uniform * boot.skewMs);
  const nodeStartsS = startsMs.map((ms) => ms / 1e3);
  const { from, to } = toGraph(topology);
  const random = randomStream(seed, 'link starts');
  return {
    offsetsPpm: perNode('offsets', clock.offsetsPpm, (u) => (2 * u - 1) * clock.tolerancePpm),
    warmUpsPpm: perNode('warm-ups', clock.warmUpsPpm ?? {}, within(clock.warmUpPpm)),
    cyclesPpm: perNode('cycles', clock.cyclesPpm ?? {}, within(clock.cyclePpm)),
    errorsPercent: perNode('errors', actuator.errorsPercent ?? {}, within(actuator.errorPercent)),
    nodeStartsS,
    linkStartsS: from.map((source, link) =>
      Math.max((random() * boot.skewMs) / 1e3, nodeStartsS[source], nodeStartsS[to[link]]),
    ),
    // In order, so that a large network is visited as it lies in memory.
    pollPhases: perNode('poll phases', {}, (uniform) => uniform).sort((a, b) => a - b),
  };
}

const within =
  (most = 0) =>
  (uniform: number): number =>
    most === 0 ? 0 : (2 * uniform - 1) * most;

/** The tick of its own clock at which a node first polls. */
export const firstPollTick = ({ pollPhases }: Draw, node: number, pollFrames: number): number =>
  1 + Math.floor(pollPhases[node] * pollFrames);
