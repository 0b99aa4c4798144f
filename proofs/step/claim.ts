import type { Claim } from '../obligation.js';
import type { ControllerParameters, Strategy } from '../../machines/index.js';
import type { Argument } from './argument.js';
import type { Poll } from './poll.js';

/** A claim about every poll. It holds if all of its arguments do. */
export interface PollClaim extends Claim {
  /** The strategies that it is made of, if not all. */
  readonly strategies?: readonly Strategy[];
  /** Why a controller with these parameters never does what the claim is about, if that is so. */
  readonly whyNot?: (parameters: ControllerParameters) => string | false;
  /** It does not assume the invariant. */
  readonly standsAlone?: true;
  /** What it assumes besides the invariant. */
  readonly restsOn?: readonly Claim[];
  argue(poll: Poll): Argument[];
}
