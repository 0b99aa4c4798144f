/** Markdown's own marks. */

/** Markdown shows it as it is, whatever it holds. */
export const literal = (text: string): string => text.replace(/[\\`*_[\]<>|&~$:@.#!]/g, '\\$&');

export const list = (items: readonly string[]): string =>
  items.map((item) => `- ${item}`).join('\n');

export const table = (heads: readonly string[], rows: readonly (readonly unknown[])[]): string =>
  [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
