import type { Value } from './diagrams.js';
import { lazily, type Lazy } from './lazy.js';
import type { Values } from './values.js';

/** A table's entry, in the form that the definition's terms give it, and whether there is one. */
export function entryOf(
  values: Values,
  entries: readonly Value[],
  index: Value,
): { within: Value; entry: Lazy } {
  const from = (at: number): Value =>
    at <= 0
      ? (entries[0] ?? values.no)
      : values.choose(values.apply('equal', index, at), entries[at], from(at - 1));
  return {
    within: values.apply('sltu', index, entries.length),
    entry: lazily(() => from(entries.length - 1)),
  };
}
