/** The law's two constants, as the datapath's integers and back. */
import { LEAK_SHIFT, MAX_SUM_FRAMES, type LiveParameters } from './parameters.js';

/** u += a·k·e − ε·u, with both rates for each poll. */
export interface Law {
  /** a */
  readonly rate: number;
  /** ε */
  readonly leak: number;
}

type LawParameters = Pick<
  LiveParameters,
  'lastingRate' | 'leakRate' | 'lastingShift' | 'lastingLimitFrames'
>;

const MOST_SHIFT = 28;
/** `leakRate` has five bits, which leaves this much of 32 for `lastingRate`·e. */
const LEAK_BITS = 5;
const MOST_PRODUCT = 2 ** 31 - 2 ** 29;

/** The leak is rounded to five bits, and the rate with it, so that K stays as it was asked for. */
export function toLawParameters({ rate, leak }: Law, gainPpt: number): LawParameters {
  const wantedShift = LEAK_BITS - 1 - LEAK_SHIFT - Math.floor(Math.log2(leak));
  const lastingShift = Math.max(1, Math.min(MOST_SHIFT, wantedShift || 0));
  const scaledLeak = Math.floor(leak * 2 ** (lastingShift + LEAK_SHIFT));
  const leakRate = Math.max(1, Math.min(2 ** LEAK_BITS - 1, scaledLeak || 0));
  const scaledRate = Math.ceil(((rate / leak) * gainPpt * leakRate) / 2 ** LEAK_SHIFT);
  const lastingRate = Math.max(1, Math.min(MOST_PRODUCT / 2, scaledRate || 0));
  return {
    lastingRate,
    leakRate,
    lastingShift,
    lastingLimitFrames: Math.min(MAX_SUM_FRAMES, Math.floor(MOST_PRODUCT / lastingRate) - 1),
  };
}

export const lawOf = (parameters: LawParameters & { readonly gainPpt: number }): Law => ({
  rate: parameters.lastingRate / parameters.gainPpt / 2 ** parameters.lastingShift,
  leak: parameters.leakRate / 2 ** (parameters.lastingShift + LEAK_SHIFT),
});
