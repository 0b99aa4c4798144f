/** Keys of a result that mean nothing to this controller. Programs that read them still find them. */

export interface DeprecatedOfNode {
  /** @deprecated Always 0: a node in service reframes a little at every poll, and never in steps. */
  readonly reframes: number;
}

export const deprecatedOfNode: DeprecatedOfNode = { reframes: 0 };
