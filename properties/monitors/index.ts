import { bootWithinBound, countersWithinBound, latchBeforeReframe } from './boot.js';
import { frequencyPreserved, returnToMidpoint } from './reframe.js';
import { othersKeepCarrying } from './containment.js';
import { noStepOnLinkLoss } from './departure.js';
import { frequencyBounded } from './frequency.js';
import { noDataBeforeCentring } from './handover.js';
import { latencyAsPlanned, latencyConstant } from './latency.js';
import { recovery } from './recovery.js';
import { correctionInRange, noFrameLost } from './safety.js';
import { syntony } from './syntony.js';
import type { Evidence, Verdict } from './verdict.js';

/** Each judges one property of a finished run, by what the plant measured. */
export const monitors = {
  syntony,
  'frequency-preserved': frequencyPreserved,
  'return-to-midpoint': returnToMidpoint,
  'no-data-before-centring': noDataBeforeCentring,
  'latch-before-reframe': latchBeforeReframe,
  'no-frame-lost': noFrameLost,
  'boot-within-bound': bootWithinBound,
  'counters-within-bound': countersWithinBound,
  'correction-in-range': correctionInRange,
  'no-step-on-link-loss': noStepOnLinkLoss,
  'others-keep-carrying': othersKeepCarrying,
  'frequency-bounded': frequencyBounded,
  'latency-constant': latencyConstant,
  'latency-as-planned': latencyAsPlanned,
  recovery,
};

export type PropertyName = keyof typeof monitors;

export interface PropertyResult extends Verdict {
  readonly name: PropertyName;
}

export const propertyNames = Object.keys(monitors) as PropertyName[];

export const checkProperties = (evidence: Evidence): PropertyResult[] =>
  propertyNames.map((name) => ({ name, ...monitors[name](evidence) }));
