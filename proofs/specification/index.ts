import type { ControllerParameters } from '../../machines/index.js';
import type { NotApplicable } from '../obligation.js';
import type { PollClaim } from '../step/claim.js';
import { bootClaim } from './boot.js';
import { dataClaims } from './data.js';
import { errorClaims } from './error.js';
import { induction } from './induction.js';
import { latchClaims } from './latch.js';
import { lawClaims } from './law.js';
import { linkClaims } from './links.js';
import { progressClaim } from './progress.js';
import { proportionalOnly } from './proportional.js';
import { restartClaims } from './restarts.js';
import { scheduleClaims } from './schedule.js';
import { stampClaims } from './stamps.js';
import { stopClaims } from './stops.js';
import { waitsClaim } from './waits.js';
import { wrappingClaim } from './wrapping.js';

export const pollClaims: readonly PollClaim[] = [
  ...induction,
  ...lawClaims,
  ...errorClaims,
  ...latchClaims,
  proportionalOnly,
  ...scheduleClaims,
  ...restartClaims,
  ...linkClaims,
  ...stopClaims,
  wrappingClaim,
  ...dataClaims,
  waitsClaim,
  progressClaim,
  ...stampClaims,
  bootClaim,
];

/** The claims to prove for these parameters, and the others with their reasons. */
export function claimsFor(parameters: ControllerParameters): {
  claims: PollClaim[];
  notApplicable: NotApplicable[];
} {
  const { strategy } = parameters;
  const whyNot = (claim: PollClaim): string | false | undefined =>
    claim.strategies?.includes(strategy) === false
      ? `The ${strategy} strategy never does this.`
      : claim.whyNot?.(parameters);
  return {
    claims: pollClaims.filter((claim) => !whyNot(claim)),
    notApplicable: pollClaims.flatMap((claim) => {
      const reason = whyNot(claim);
      return reason ? { name: claim.name, statement: claim.statement, reason } : [];
    }),
  };
}
