/** Pieces of error messages. */
import editDistance from 'damerau-levenshtein';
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
    const edits = editDistance(typed, meant).steps;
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
