/** The law's arithmetic as the specification has it, written apart from the datapath's. */
import { FINE_SHIFT, type ControllerParameters } from '../../machines/index.js';
import { all, type Term } from '../smt/term.js';
import * as words from '../smt/words.js';
import { clamped, equal, lowBits, plus, shiftedRight, times } from '../smt/words.js';
import type { Snapshot } from '../step/snapshot.js';
import { hasNoError } from './invariant.js';

/** q, u, and the two parts of e. */
const TERMS = ['offsetPpt', 'lastingPpt', 'errorFrames', 'errorFine'] as const;
type Terms = Pick<Snapshot, (typeof TERMS)[number]>;

export const sameTerms = (one: Terms, other: Terms): Term =>
  all(...TERMS.map((name) => equal(one[name], other[name])));

/** With no error and no u, the law gives the offset at any gain. */
export const restsAt = (node: Terms, ppt: Term): Term =>
  all(hasNoError(node), equal(node.lastingPpt, 0), equal(node.offsetPpt, ppt));

/** factor·e, with e's whole frames limited. */
export const timesError = (factor: Term | number, node: Terms, limit: Term | number): Term =>
  plus(
    times(factor, clamped(node.errorFrames, limit)),
    times(shiftedRight(factor, FINE_SHIFT), node.errorFine),
  );

/** k·e */
export const proportional = (node: Snapshot, parameters: ControllerParameters): Term =>
  timesError(
    shiftedRight(node.scaledGain, parameters.gainShift),
    node,
    words.entryAt(parameters.stageErrorFrames, node.stage),
  );

/** c = q + u + k·e, within the range. */
export function law(node: Snapshot, parameters: ControllerParameters): Term {
  const { rangePpt } = parameters;
  const lastingPpt = clamped(plus(node.offsetPpt, node.lastingPpt), rangePpt);
  return clamped(plus(lastingPpt, proportional(node, parameters)), rangePpt);
}

/** A whole number and a fraction of it. */
export type Mixed = readonly [whole: Term, fraction: Term];

/** The number has grown by `amount` / 2^shift, with nothing lost, unless it has met its limit. */
export function grows(from: Mixed, to: Mixed, amount: Term, shift: number, limit: number): Term {
  const fraction = plus(from[1], amount);
  return all(
    equal(to[0], clamped(plus(from[0], shiftedRight(fraction, shift)), limit)),
    equal(to[1], lowBits(fraction, shift)),
  );
}

export const stays = (from: Mixed, to: Mixed): Term =>
  all(equal(to[0], from[0]), equal(to[1], from[1]));
