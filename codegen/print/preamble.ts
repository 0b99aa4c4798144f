import type { Constant } from '../program/constants.js';
import type { Program } from '../program/lower.js';
import type { Helper } from './dialect.js';
import { flat, type Lines } from './text.js';

/** The helpers and parameters that `logic` uses. Every toolchain warns of one that is unused. */
export function preamble(
  { constants }: Program,
  helpers: Readonly<Record<Helper, string>>,
  logic: Lines,
): { readonly constants: Constant[]; readonly helpers: string[] } {
  const bare = (lines: Lines): string =>
    flat(lines)
      .join('\n')
      .replace(/\/\/.*/g, '');
  const uses = (name: string, lines: Lines): boolean =>
    new RegExp(`\\b${name}\\b`).test(bare(lines));

  // From the last, because a helper may call those before it.
  const kept = Object.entries(helpers).reduceRight<string[]>(
    (later, [name, text]) => (uses(name, [logic, later]) ? [text, ...later] : later),
    [],
  );
  return { constants: constants.filter(({ name }) => uses(name, [logic, kept])), helpers: kept };
}
