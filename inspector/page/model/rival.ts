import type { Strategy } from '../../../machines/index.js';
import type { Scenario } from '../../../scenario/index.js';
import type { Recording } from '../../recording/recorder.js';

export const strategies: readonly Strategy[] = ['reframe', 'proportional', 'pi'];

/** Another strategy ends its boot at another time, so each fault is pinned to when it struck. */
export function sameWorld({ scenario, faults, result }: Recording, strategy: Strategy): Scenario {
  const { durationS } = result;
  return {
    ...scenario,
    controller: { ...scenario.controller, strategy },
    faults: faults
      .filter(({ startS }) => startS <= durationS)
      .map(({ fault, startS }) => ({ ...fault, afterBootS: undefined, atS: startS })),
    durationS,
  };
}
