import type { Response } from '../response/index.js';
import { MOST_TIMES, NEGLIGIBLE, timeAt, type Norms } from './transient.js';

type Bound = (time: number) => Pick<Norms, 'link' | 'node'>;

/**
 * For any graph. L = d·(I − P) with P stochastic, so e^(−Lσ) is a Poisson mixture of P's powers,
 * and ‖L·e^(−Lσ)‖ is at most 2d times the mixture's largest weight, which is under 1/√(2e·d·σ).
 * Later the spectral gap takes over.
 */
export function boundedNorms({ timeConstant, settleTime }: Response, degree: number): Bound {
  const mixing = (time: number): number =>
    2 * degree * Math.min(1, 1 / Math.sqrt(2 * Math.E * degree * time));
  const link = (time: number): number => {
    const spent = Math.min(time, timeConstant / 2);
    return Math.min(2, mixing(spent) * Math.exp((settleTime(1) - time + spent) / timeConstant));
  };
  return (time) => ({ link: link(time), node: Math.min(mixing(time), degree * link(time)) });
}

/** The times at which to know a transient that is within this bound. */
export function timesUntil(bound: Bound, degree: number): number[] {
  const times = [0];
  while (times.length < MOST_TIMES && bound(times[times.length - 1]).link > NEGLIGIBLE) {
    times.push(timeAt(times.length, degree));
  }
  return times;
}
