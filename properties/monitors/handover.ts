import type { NodeState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { isInService } from '../../simulation/journal.js';
import { firstLate } from '../contract/spells.js';
import { count, earliest, fails, firstBreach, holds, nameOf, unlessNoData } from './verdict.js';
import type { Monitor } from './verdict.js';

const BEFORE_LATCH: readonly NodeState[] = ['counting', 'proportional', 'detecting', 'holding'];

/** A fault may strike at the very moment of a handover, and then follows it. */
function stateAt({ journal }: Simulation, node: number, atS: number): NodeState {
  const entries = journal.nodes[node];
  const next = firstLate(
    entries,
    ({ timeS, state }) => timeS > atS || (timeS === atS && state === 'off'),
  );
  return next === 0 ? 'off' : entries[next - 1].state;
}

/** A receiver is always through its own boot. It can tell its sender's only in routine. */
export const noDataBeforeCentring: Monitor = unlessNoData(({ run, contract }) => {
  const { plant, plan } = run;
  const handovers = plant.wires.flatMap(({ from, to, buffer }, link) =>
    buffer.handovers.map((handover, at) => ({ ...handover, link, from, to, first: at === 0 })),
  );

  const unconfirmed = earliest(
    handovers.filter(({ to, timeS }) => !isInService(stateAt(run, to, timeS))),
  );
  if (unconfirmed !== undefined) {
    const { timeS, link } = unconfirmed;
    const detail = `${nameOf(run, { link })} began to carry before its receiver had confirmed it`;
    return fails(detail, { timeS, link });
  }

  const early = handovers.flatMap(({ timeS, link, from, first, frames, absorbedFrames }) => {
    const offFrames = Math.abs(frames - absorbedFrames);
    const sender = stateAt(run, from, timeS);
    // A sender that absorbs has no jump to come once it has latched.
    const latched = sender === 'holding' && plan.controller.centring === 'absorb';
    const why =
      (first &&
        offFrames > plan.startBoundFrames &&
        `${count(offFrames, 'frame')} off centre (limit ${plan.startBoundFrames})`) ||
      (BEFORE_LATCH.includes(sender) && !latched && 'before its sender had reframed');
    return why ? [{ timeS, link, why }] : [];
  });
  const absorbing = handovers.filter(({ absorbedFrames }) => absorbedFrames !== 0).length;
  const unstamped = absorbing === 0 ? 'each near its zero' : `${absorbing} centred by absorbing`;
  const how = plan.latencies ? 'each placed by its stamps' : unstamped;
  return (
    firstBreach(contract, early, (each) => `${nameOf(run, each)} began to carry ${each.why}`) ??
    holds(`${count(handovers.length, 'handover')}, ${how}`)
  );
});
