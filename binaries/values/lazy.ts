import type { Value } from './diagrams.js';

/**
 * A value that is worked out when it is first read. Most of what is merged at a join is never read,
 * and the tests that are met together then lie together in the order, which keeps diagrams small.
 */
export type Lazy = () => Value;

export function lazily(work: () => Value): Lazy {
  let value: Value | undefined;
  return () => (value ??= work());
}
