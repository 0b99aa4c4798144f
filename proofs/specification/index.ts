import type { PollClaim } from '../step/claim.js';
import { bootClaim } from './boot.js';
import { dataClaims } from './data.js';
import { induction } from './induction.js';
import { followsLaw } from './law.js';
import { linkClaims } from './links.js';
import { proportionalOnly } from './proportional.js';
import { restartClaims } from './restarts.js';
import { scheduleClaims } from './schedule.js';
import { wrappingClaim } from './wrapping.js';

export const pollClaims: readonly PollClaim[] = [
  ...induction,
  followsLaw,
  proportionalOnly,
  ...scheduleClaims,
  ...restartClaims,
  ...linkClaims,
  wrappingClaim,
  ...dataClaims,
  bootClaim,
];
