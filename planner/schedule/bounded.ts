import type { Response } from '../response/index.js';
import { fromFormula, MOST_TIMES, NEGLIGIBLE, timeAt, type Transient } from './transient.js';

/**
 * For large graphs. L = d·(I − P) with P stochastic, so e^(−Lσ) is a Poisson mixture of P's powers,
 * and ‖L·e^(−Lσ)‖ is at most 2d times the mixture's largest weight. Later the spectral gap takes over.
 */
export function boundedTransient(
  { timeConstant, settleTime }: Response,
  degree: number,
): Transient {
  const mixing = (time: number): number =>
    2 * degree * Math.min(1, 1 / Math.sqrt(2 * Math.PI * degree * time));
  const link = (time: number): number => {
    const spent = Math.min(time, timeConstant / 2);
    return Math.min(2, mixing(spent) * Math.exp((settleTime(1) - time + spent) / timeConstant));
  };
  const node = (time: number): number => Math.min(mixing(time), degree * link(time));

  const times = [0];
  while (times.length < MOST_TIMES && link(times[times.length - 1]) > NEGLIGIBLE) {
    times.push(timeAt(times.length, degree));
  }
  return fromFormula(times, (time) => ({
    link: link(time),
    node: node(time),
    bend: Math.min(node(time / 2) ** 2, 2 * degree * node(time)),
  }));
}
