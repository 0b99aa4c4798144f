import type { Scenario } from '../scenario/index.js';

/** A scenario as its user wrote it. */
export interface Written {
  /** What the editor shows, and what "What if" changes. */
  readonly yaml: string;
  /** The one that the text names. A scenario keeps only its values. */
  readonly profile: string | undefined;
  /** What its reader had to guess or leave out. */
  readonly warnings: readonly string[];
}

/** What the page runs when it opens. */
export interface Opening extends Written {
  readonly title: string;
  readonly scenario: Scenario;
}

/** The id of the element that holds it, as JSON. */
export const OPENING_ID = 'opening';
