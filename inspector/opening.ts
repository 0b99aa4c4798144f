import type { Scenario } from '../scenario/index.js';

/** What the page runs when it opens. */
export interface Opening {
  readonly title: string;
  readonly scenario: Scenario;
}

/** The id of the element that holds it, as JSON. */
export const OPENING_ID = 'opening';
