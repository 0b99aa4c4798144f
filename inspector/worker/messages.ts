import type { Build } from '../../planner/build.js';
import type { Scenario } from '../../scenario/index.js';
import type { Written } from '../opening.js';
import type { Recording } from '../recording/recorder.js';

/** The contents of a file, with overrides as for `--set`. */
export interface FileSource {
  readonly contents: string | Uint8Array;
  readonly fileName?: string;
  readonly overrides?: readonly string[];
}

export type Source = (FileSource | { readonly scenario: Scenario }) & { readonly build?: Build };

/** `stop` ends the run early, and still has it reported. */
export type Request = Source | 'stop';

export interface Progress {
  readonly doneS: number;
  readonly expectedS: number;
}

export interface Outcome {
  readonly recording?: Recording;
  /** Only for a file. */
  readonly written?: Written;
  readonly error?: string;
}

export type Reply = { readonly progress: Progress } | Outcome;
