import type { Scenario } from '../../scenario/index.js';
import type { Recording } from '../recording/recorder.js';

/** What to run: a scenario with overrides as for `--set`, or the contents of a file. */
export type Source =
  | { readonly scenario: Scenario; readonly overrides?: readonly string[] }
  | { readonly contents: string | Uint8Array; readonly fileName?: string };

/** `stop` ends the run early, and still has it reported. */
export type Request = Source | 'stop';

export interface Progress {
  readonly doneS: number;
  readonly expectedS: number;
}

export type Reply =
  { readonly progress: Progress } | { readonly recording: Recording } | { readonly error: string };
