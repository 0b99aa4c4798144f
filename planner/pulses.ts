import type { PlanRequest } from './loop.js';

/** The Si5395, which public bittide boards use, takes at most one step in this time. */
const SPACING_US = 1;

/** A warning, and no refusal, because another chip may be quicker. */
export function fastPulses({ actuator, controller: { pollUs } }: PlanRequest): string | false {
  const most = Math.floor(pollUs / SPACING_US);
  if (actuator.kind !== 'stepped' || actuator.maxStepsPerPoll <= most) return false;
  const apartNs = Number(((1e3 * pollUs) / actuator.maxStepsPerPoll).toPrecision(3));
  const remedy =
    most > 0 ? `lower actuator.maxStepsPerPoll to ${most} or less` : 'raise controller.pollUs';
  return (
    `Warning: this plan needs a step every ${apartNs} ns. The Si5395 needs pulses at least 100 ns ` +
    `wide and ${SPACING_US} µs apart. Unless your clock chip is quicker, ${remedy}.`
  );
}
