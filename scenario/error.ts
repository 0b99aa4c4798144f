/** Where an input came from: `ring.yaml:7` or `--set seed=x`. An object in code has no place. */
export type Place = string | undefined;

/** Characters that steer a terminal, reorder the text around them, or cannot be written to a file. */
export const unprintable = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/u;

const printable = (text: string): string =>
  text.replace(
    new RegExp(unprintable, 'gu'),
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Ready to print: where and what, then what to do on a second line. */
export const message = (place: Place, cause: string, remedy: string): string =>
  `${printable(place ? `${place}: ${cause}` : cause)}\n${printable(remedy)}`;

/** Bad input. The message is ready to print: where and what, then what to do on a second line. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';

  constructor(place: Place, cause: string, remedy: string) {
    super(message(place, cause, remedy));
  }
}

export interface WarningOptions {
  /** Hears what a reader had to guess or leave out. Each warning is two lines, like an error. */
  readonly onWarning?: (warning: string) => void;
}
