/** Pieces of error messages. */
import { endName, type Ends } from './link-names.js';

export const shorten = (text: string, length = 60): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const quote = (text: string): string => JSON.stringify(shorten(text));

export const arrow = (from: string, to: string): string => `${quote(from)} -> ${quote(to)}`;

export const quoteLink = ({ from, to, fromPort, toPort }: Ends): string =>
  arrow(endName(from, fromPort), endName(to, toPort));

export const figure = (value: number): string =>
  Number.isInteger(value) && Math.abs(value) < 1e15 ? value.toLocaleString('en-US') : String(value);

/** "a, b and c", cut short if it is long. */
export function listOf(items: readonly string[], last: 'and' | 'or', most = 16): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${figure(items.length - most)} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}

/** The choice that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let fewestEdits = Math.min(Math.max(1, Math.floor(typed.length / 3)), 4) + 1;
  for (const choice of choices) {
    const meant = choice.toLowerCase();
    if (Math.abs(meant.length - typed.length) >= fewestEdits) continue;
    const edits = editDistance(typed, meant);
    if (edits < fewestEdits) [best, fewestEdits] = [choice, edits];
  }
  return best;
}

/** A remedy for a word that is not among the choices. */
export function suggest(word: string, choices: readonly string[]): string {
  // A key without its unit, or with another, is further off than a slip of the fingers.
  const stem = word.toLowerCase().slice(0, 4);
  const guess =
    nearest(word, choices) ??
    choices.find((choice) => stem.length === 4 && choice.toLowerCase().startsWith(stem));
  return guess === undefined
    ? `Use ${listOf(choices.map(quote), 'or')}.`
    : `Did you mean ${quote(guess)}?`;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        replaced,
        swapped ? older[j - 2] + 1 : Infinity,
      );
    }
    [older, above] = [above, row];
  }
  return above[b.length];
}
