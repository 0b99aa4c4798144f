/**
 * How a graph's transients decay in σ = ∫k·f₀ dt. Each figure is a largest row 1-norm, so it holds
 * for all oscillators within ±1.
 */

/** For some matrix Y of phases or frequencies: ‖BᵀY‖, ‖L·Y‖ and ‖L²·Y‖. */
export interface Norms {
  readonly link: number;
  readonly node: number;
  readonly bend: number;
  /**
   * How far the last two cancel: ‖(1 − u)·L²Y/bend − u·LY/node‖, for u in equal steps from 0 to 1.
   * Without it, they are taken to add up.
   */
  readonly blend?: readonly number[];
}

export interface Transient {
  /** The values of σ, from 0, at which the norms are known. */
  readonly times: readonly number[];
  /** Of e^(−Lσ). */
  readonly lock: readonly Norms[];
  /** Of e^(−Lσ)·X, where X is the sum of e^(−Lσ) over `times` with these weights. */
  reframe(weights: readonly number[]): Norms[];
}

/** The times go on until no link is further out than this. */
export const NEGLIGIBLE = 1e-9;
export const MOST_TIMES = 100;

/** 0, 1, 2, 3, 4, 6, 8, 12, 16, … times an eighth of the quickest node's time constant. */
export const timeAt = (at: number, degree: number): number =>
  (at < 2 ? at : (2 + (at % 2)) * 2 ** ((at >> 1) - 1)) / (8 * degree);

export const fromFormula = (
  times: readonly number[],
  normsAt: (time: number) => Norms,
): Transient => ({
  times,
  lock: times.map(normsAt),
  reframe: (weights) =>
    times.map((time) => {
      const sum = { link: 0, node: 0, bend: 0 };
      weights.forEach((weight, at) => {
        const { link, node, bend } = normsAt(time + times[at]);
        sum.link += weight * link;
        sum.node += weight * node;
        sum.bend += weight * bend;
      });
      return sum;
    }),
});

/** The same, known at more times. What had died away by its own last stays so. */
export function lengthened(transient: Transient, times: readonly number[]): Transient {
  const { length } = transient.times;
  const padded = (norms: readonly Norms[]): Norms[] =>
    times.map((_, at) => norms[Math.min(at, length - 1)]);
  return {
    times,
    lock: padded(transient.lock),
    reframe: (weights) => padded(transient.reframe(weights.slice(0, length))),
  };
}

/** A node that reboots into a running network, whose neighbours stay put. */
export function loneTransient(times: readonly number[], degree: number): Transient {
  const decayed = (size: number): Norms[] =>
    times.map((time) => {
      const link = 2 * size * Math.exp(-degree * time);
      // It has one mode, so the two terms cancel outright.
      return { link, node: degree * link, bend: degree ** 2 * link, blend: [1, 0, 1] };
    });
  return {
    times,
    lock: decayed(1),
    reframe: (weights) =>
      decayed(weights.reduce((sum, weight, at) => sum + weight * Math.exp(-degree * times[at]), 0)),
  };
}
