/** What a port cannot know about its sender. */
import type { NodeState } from '../../machines/index.js';
import type { Span } from '../../plant/frames/history.js';
import type { Simulation } from '../../simulation/index.js';
import { isInService } from '../../simulation/journal.js';

const BEFORE_LATCH: readonly NodeState[] = ['counting', 'proportional', 'detecting'];

/** The node had yet to reframe, or to latch if its boot absorbs. */
export function wasBooting({ journal, plan }: Simulation, node: number, atS: number): boolean {
  const state = journal.nodes[node].findLast(({ timeS }) => timeS <= atS)?.state ?? 'off';
  return (
    BEFORE_LATCH.includes(state) || (state === 'holding' && plan.controller.centring === 'reframe')
  );
}

/**
 * A controller that restarts takes a calm link for a running one, though its sender may be booting.
 * These are the spells in which the link carried on that mistake, until the sender's boot was over.
 */
export function blindSpells(run: Simulation, link: number): Span[] {
  const { plant, journal, faults } = run;
  const { from, to, buffer } = plant.wires[link];
  return faults.flatMap(({ fault, endS }) => {
    if (fault.kind !== 'controller-restart' || fault.node !== plant.nodes[to]) return [];
    const fromS = buffer.handovers.find(({ timeS }) => timeS >= endS)?.timeS;
    if (fromS === undefined || !wasBooting(run, from, fromS)) return [];
    const over = journal.nodes[from].find(
      ({ timeS, state }) => timeS > fromS && (isInService(state) || state === 'off'),
    );
    return [{ fromS, toS: over?.timeS ?? Infinity }];
  });
}

export const wasBlind = (run: Simulation, link: number, atS: number): boolean =>
  blindSpells(run, link).some(({ fromS, toS }) => fromS <= atS && atS <= toS);
