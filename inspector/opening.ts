import type { Build } from '../planner/build.js';
import type { Scenario } from '../scenario/index.js';
import type { ShownLog } from './log/shown.js';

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
  /** Every run uses this build's parameters. */
  readonly build?: Build;
  /** Real boards' logs. The scenario's run is then only drawn over them. */
  readonly log?: ShownLog;
}

/** The id of the element that holds it, as JSON. */
export const OPENING_ID = 'opening';
