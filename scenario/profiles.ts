import { isMapping, merge, valueAt, type Draft } from './draft.js';

/** Named sets of defaults. */
export const profiles = {
  'bittide-hardware': {
    clock: { wanderPpb: 3, warmUpPpm: 2 },
    links: { jitterFrames: 0.5 },
    boot: { skewMs: 100 },
    actuator: { kind: 'stepped', errorPercent: 1, delayUs: 60 },
  },
} as const;

/** Fills in what the draft's profile sets and the draft does not. The schema refuses a wrong name. */
export function withProfile(draft: Draft): Draft {
  const name = valueAt(draft.data, ['profile']);
  const defaults = typeof name === 'string' ? valueAt(profiles, [name]) : undefined;
  return isMapping(defaults) ? { ...draft, data: merge(defaults, draft.data) } : draft;
}
