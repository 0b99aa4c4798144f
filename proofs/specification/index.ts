import type { PollClaim } from '../step/claim.js';
import { bootClaim } from './boot.js';
import { dataClaims } from './data.js';
import { induction } from './induction.js';
import { lawClaims } from './law.js';
import { linkClaims } from './links.js';
import { wrappingClaim } from './wrapping.js';

export const pollClaims: readonly PollClaim[] = [
  ...induction,
  ...lawClaims,
  ...linkClaims,
  wrappingClaim,
  ...dataClaims,
  bootClaim,
];
