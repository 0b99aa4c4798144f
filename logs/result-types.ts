import type { BoardTransition, Divergence } from './board.js';

/** A figure is null if the logs do not show it. */
export interface BoardResult {
  readonly id: string;
  readonly polls: number;
  /** A gap in the log ends the comparison, until the controller next starts. */
  readonly comparedPolls: number;
  readonly differingPolls: number;
  readonly divergence: Divergence | null;
  /** At power-on, from the mean of the boards. */
  readonly offsetPpm: number | null;
  /** Where its warm-up will end, from the boards' mean, if `clock.warmUpS` is right. */
  readonly warmUpPpm: number | null;
  readonly warmUpWithinPpm: number | null;
  /** The real step against the stated one. -100 does not steer, and -200 steers backwards. */
  readonly stepErrorPercent: number | null;
  /** Three standard deviations of that. */
  readonly stepErrorWithinPercent: number | null;
  readonly jitterFrames: number | null;
  /** When it first polled, after the earliest board did. */
  readonly startMs: number | null;
  readonly startWithinMs: number | null;
  /** Timed by its own clock, from its first poll. */
  readonly transitions: readonly BoardTransition[];
}

/** Something on the bench that no key of the scenario can allow for. */
export interface Finding {
  readonly kind:
    | 'steers-backwards'
    | 'does-not-steer'
    | 'steers-wrongly'
    | 'swapped-cables'
    | 'wrong-cable'
    | 'dead-link'
    | 'missed-polls';
  readonly nodes: readonly string[];
  readonly message: string;
}

/** Sections of a scenario, with keys that are one figure or one for each node. */
export type MeasuredKeys = Record<string, Record<string, number | Record<string, number>>>;

export interface ReplayResult {
  readonly version: 1;
  /** No output that was compared differs. */
  readonly ok: boolean;
  /** The earliest of the boards'. */
  readonly divergence: (Divergence & { readonly node: string }) | null;
  /** Those that were logged, in the scenario's order. */
  readonly boards: readonly BoardResult[];
  readonly findings: readonly Finding[];
  /** Where the boards are worse than the plan was told, each with what would cover it. */
  readonly outsidePlan: readonly string[];
  /** These boards, and limits that cover them, to paste into the scenario. */
  readonly measured: MeasuredKeys;
  readonly warnings: readonly string[];
}
