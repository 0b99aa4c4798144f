import {
  bootWithinBound,
  countersWithinBound,
  frequencyPreserved,
  latchBeforeReframe,
  returnToMidpoint,
} from './boot.js';
import { othersKeepCarrying } from './containment.js';
import { recovery, syntony } from './liveness.js';
import { correctionInRange, noDataBeforeCentring, noFrameLost } from './safety.js';
import type { Evidence, Verdict } from './verdict.js';

const monitors = {
  syntony,
  'frequency-preserved': frequencyPreserved,
  'return-to-midpoint': returnToMidpoint,
  'no-data-before-centring': noDataBeforeCentring,
  'latch-before-reframe': latchBeforeReframe,
  'no-frame-lost': noFrameLost,
  'boot-within-bound': bootWithinBound,
  'counters-within-bound': countersWithinBound,
  'correction-in-range': correctionInRange,
  'others-keep-carrying': othersKeepCarrying,
  recovery,
};

export type PropertyName = keyof typeof monitors;

export interface PropertyResult extends Verdict {
  readonly name: PropertyName;
}

export const checkProperties = (evidence: Evidence): PropertyResult[] =>
  Object.entries(monitors).map(([name, monitor]) => ({
    name: name as PropertyName,
    ...monitor(evidence),
  }));
