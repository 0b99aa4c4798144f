import type { Claim } from '../obligation.js';
import type { Strategy } from '../../machines/index.js';
import type { Argument } from './argument.js';
import type { Poll } from './poll.js';

/** A claim about every poll. It holds if all of its arguments do. */
export interface PollClaim extends Claim {
  /** The strategies that it is made of, if not all. */
  readonly strategies?: readonly Strategy[];
  /** It does not assume the invariant. */
  readonly standsAlone?: true;
  /** What it assumes besides the invariant. */
  readonly restsOn?: readonly Claim[];
  argue(poll: Poll): Argument[];
}
