import { settle, type Obligation } from '../../proofs/obligation.js';
import { induction } from '../../proofs/specification/induction.js';

/** A program is compared with the definition only where nothing overflows, which the induction proves. */
export function restingOn(
  definition: readonly Obligation[],
  own: readonly Obligation[],
): Obligation[] {
  const unproved = induction.find(
    (claim) => !definition.some(({ name, holds }) => holds && name === claim.name),
  );
  return own.map((each) =>
    each.holds && unproved
      ? settle(each, each.method, [`Not established: it rests on ${unproved.name}.`])
      : each,
  );
}
