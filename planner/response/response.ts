/**
 * How a graph's links answer its oscillators, with the gain taken out. Everything here describes
 * M(u) = Bᵀ·L^#·e^(−Lu) by its largest row 1-norm. With oscillators within ±p and gain k, no link is
 * further than (p/k)·‖M(k·f₀·t)‖ from its resting place after t seconds. So times are in units of
 * 1/(k·f₀), and gains in units of p/k.
 */
export interface Response {
  readonly method: 'exact' | 'spectral';
  /** ‖M(0)‖: the worst resting offset under proportional control. */
  readonly staticGain: number;
  /** The worst offset on the way there. */
  readonly peakGain: number;
  /** ‖M(0)·D‖: the worst offset that an error of one frame in every reading can cause. */
  readonly noiseGain: number;
  /** The time in which the worst offset shrinks by a factor of e, averaged over a long decay. */
  readonly timeConstant: number;
  /** The time in which all nodes close on one that does not steer, by a factor of e at least. */
  readonly followTime: number;
  /** For a large graph: the links that are likely to be worst, the likeliest first. */
  readonly suspects?: readonly number[];
  /** A time after which ‖M‖ stays at or below `level`. Infinite if there is none in reach. */
  readonly settleTime: (level: number) => number;
}
