/** How the network stood at a moment of a finished run, from the plant's records. */
import type { Span } from '../../plant/frames/history.js';
import type { Wire } from '../../plant/frames/wire.js';
import { basins, components, keepLinks, TORN } from '../../plant/graph.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Fault } from '../../plant/network.js';
import { isPause, type TimedFault } from '../../simulation/faults.js';
import type { Simulation } from '../../simulation/index.js';
import { viability } from '../../simulation/reach.js';

export const within = ({ fromS, toS }: Span, atS: number): boolean => fromS <= atS && atS < toS;

const wasInForce = (
  { fault, startS }: Pick<TimedFault, 'fault' | 'startS'>,
  atS: number,
): boolean => within({ fromS: startS, toS: startS + (fault.forS ?? Infinity) }, atS);

/** Until then, a link may be down only because it has yet to start. */
export const startedS = ({ plant }: Simulation): number => largest(plant.draw.linkStartsS);

export const wasHealthy = ({ history }: Wire, atS: number): boolean =>
  history.healthySpans.some((span) => within(span, atS));

export function wasCarrying(wire: Wire, atS: number): boolean {
  const { handovers, withdrawalsS } = wire.buffer;
  const spell = handovers.findLastIndex(({ timeS }) => timeS <= atS);
  return spell >= 0 && (withdrawalsS.at(spell) ?? Infinity) > atS && wasHealthy(wire, atS);
}

/** When the link was not carrying. The first is from the start of the run. */
export const idleSpells = ({ buffer }: Wire): Span[] =>
  [0, ...buffer.withdrawalsS].map((fromS, spell) => ({
    fromS,
    toS: buffer.handovers.at(spell)?.timeS ?? Infinity,
  }));

/** When a link was lost that had been kept waiting for longer than a reboot takes, and so had pulled. */
export const pullsCutShortS = ({ plant, plan }: Simulation): number[] =>
  plant.wires.flatMap((wire) =>
    wire.history.healthySpans
      .filter(({ fromS, toS }) =>
        idleSpells(wire).some(
          (idle) => Math.max(fromS, idle.fromS) + plan.rebootS < toS && toS <= idle.toS,
        ),
      )
      .flatMap(({ toS }) => (toS <= plant.nowS ? [toS] : [])),
  );

/** The nodes that nothing was steering, and why. */
export const pausesAt = (
  { plant, faults }: Simulation,
  atS: number,
): { kind: Fault['kind']; node: number }[] =>
  faults.flatMap(({ fault, startS }) =>
    'node' in fault && isPause(fault) && wasInForce({ fault, startS }, atS)
      ? [{ kind: fault.kind, node: plant.nodes.indexOf(fault.node) }]
      : [],
  );

/** For each link, whether the faults in force then let it carry. */
export function viabilityAt(run: Simulation, atS: number): boolean[] {
  const { plant } = run;
  const pauses = pausesAt(run, atS);
  return viability(plant.graph, {
    healthy: (link) => wasHealthy(plant.wires[link], atS),
    polled: (at) => !pauses.some(({ node, kind }) => node === at && kind !== 'actuator-stuck'),
    steers: (at) => !pauses.some(({ node }) => node === at),
  });
}

const basinsAt = ({ plant }: Simulation, joins: typeof wasHealthy, atS: number): number[] =>
  basins(keepLinks(plant.graph, (link) => joins(plant.wires[link], atS)));

/** Among the nodes that had a link, some could not reach all the others. */
export function wasReducible(
  { plant }: Simulation,
  joins: typeof wasHealthy,
  atS: number,
): boolean {
  const left = keepLinks(plant.graph, (link) => joins(plant.wires[link], atS));
  const linked = new Set([...left.from, ...left.to]);
  return components(left).filter(([node]) => linked.has(node)).length > 1;
}

/** The node followed two clocks that could not hear each other. */
export const wasTorn = (run: Simulation, node: number, atS: number): boolean =>
  [wasCarrying, wasHealthy].some((joins) => basinsAt(run, joins, atS)[node] === TORN);

/** The nodes with a frequency of their own to keep did not all follow one clock. */
export function wasSplit(run: Simulation, atS: number): boolean {
  const { journal, faults, plant } = run;
  const hadPower = (node: number): boolean =>
    !faults.some(
      ({ fault, startS }) =>
        fault.kind === 'node-down' &&
        fault.node === plant.nodes[node] &&
        wasInForce({ fault, startS }, atS),
    );
  const several = (basin: number[], counts: (node: number) => boolean): boolean =>
    new Set(basin.filter((_, node) => counts(node))).size > 1;
  return (
    several(basinsAt(run, wasHealthy, atS), hadPower) ||
    several(basinsAt(run, wasCarrying, atS), (node) => journal.hasServed(node, atS))
  );
}

/** Gives the first moment, from a given one on, at which every healthy link was carrying. */
export function wholeAgain({ plant }: Simulation): (fromS: number) => number {
  const gaps = plant.wires
    .flatMap((wire) =>
      idleSpells(wire).flatMap((idle) =>
        wire.history.healthySpans.map(({ fromS, toS }) => ({
          fromS: Math.max(fromS, idle.fromS),
          toS: Math.min(toS, idle.toS),
        })),
      ),
    )
    .filter(({ fromS, toS }) => fromS < toS)
    .sort((a, b) => a.fromS - b.fromS);
  return (fromS) => gaps.reduce((atS, gap) => (within(gap, atS) ? gap.toS : atS), fromS);
}
