import { batch, signal, type Signal } from '@preact/signals';
import type { Strategy } from '../../../machines/index.js';
import type { Opening } from '../../opening.js';
import type { Outcome, Source } from '../../worker/messages.js';
import { Job } from './job.js';
import { sameWorld } from './rival.js';
import { View } from './view.js';

export interface Version extends Opening {
  /** The overrides that lead to it from the page's own scenario. Undefined if none do. */
  readonly edits: readonly string[] | undefined;
}

const edited = (title: string): string => `${title.replace(/ \(edited\)$/, '')} (edited)`;

/**
 * The run on screen, and the one under way. A run that fails leaves the last good one in place.
 * Whatever starts a run resolves to whether that run is now on screen.
 */
export class Session {
  readonly view = signal<View>();
  readonly job = signal<Job>();
  readonly error = signal<string>();
  /** The strategy to draw over each run. */
  readonly rival = signal<Strategy>();
  /** What edits start from. Until a run has ended, it is what the page was opened with. */
  readonly current: Signal<Version>;
  /** What Undo goes back through. */
  readonly earlier = signal<readonly Version[]>([]);
  /** What was typed in the editor, and has not run yet. */
  readonly draft = signal<string>();
  readonly first: Version;

  constructor(opening: Opening) {
    this.first = { ...opening, edits: [] };
    this.current = signal(this.first);
  }

  /** Runs the page's own scenario, with these overrides. */
  begin(overrides: readonly string[], title?: string): Promise<boolean> {
    const { first } = this;
    if (overrides.length > 0) return this.edit(overrides, title, first);
    return this.run({ scenario: first.scenario }, first);
  }

  open(contents: Uint8Array, fileName: string): Promise<boolean> {
    return this.run({ contents, fileName }, { title: fileName, edits: undefined }, 'afresh');
  }

  rewrite(yaml: string): Promise<boolean> {
    const title = edited(this.current.value.title);
    return this.run({ contents: yaml }, { title, edits: undefined });
  }

  /** Takes overrides as for `--set`. A `title` means another network altogether. */
  edit(overrides: readonly string[], title?: string, from = this.current.value): Promise<boolean> {
    const edits = from.edits && [...from.edits, ...overrides];
    const source = { contents: from.yaml, overrides };
    if (title !== undefined) return this.run(source, { title, edits }, 'afresh');
    // They are about the file that the links came from, so they still hold.
    return this.run(source, { title: edited(from.title), edits, warnings: from.warnings });
  }

  undo(): void {
    const last = this.earlier.value.at(-1);
    if (last) void this.run({ scenario: last.scenario }, last, 'back');
  }

  async compare(strategy: Strategy | undefined): Promise<void> {
    const view = this.view.value;
    if (view === undefined) return;
    const differs = strategy !== view.recording.scenario.controller.strategy;
    this.rival.value = differs ? strategy : undefined;
    view.overlay.value = undefined;
    if (strategy === undefined || !differs) return;

    const { recording } = await this.start({ scenario: sameWorld(view.recording, strategy) });
    view.overlay.value = recording;
    if (recording === undefined && this.job.value === undefined) this.rival.value = undefined;
  }

  private async run(
    source: Source,
    known: Partial<Version>,
    way: 'on' | 'afresh' | 'back' = 'on',
  ): Promise<boolean> {
    const { recording, written } = await this.start(source);
    if (recording === undefined) return false;

    const [before, left, earlier] = [this.view.value, this.current.value, this.earlier.value];
    const view = new View(recording);
    if (before && way !== 'afresh') view.resume(before);
    before?.player.pause();
    batch(() => {
      if (way === 'back') this.earlier.value = earlier.slice(0, -1);
      else if (before || written) this.earlier.value = [...earlier, left];
      this.current.value = { ...left, ...written, ...known, scenario: recording.scenario };
      this.view.value = view;
    });
    void this.compare(this.rival.value);
    return true;
  }

  private async start(source: Source): Promise<Outcome> {
    this.job.value?.cancel();
    const job = new Job(source);
    this.job.value = job;
    this.error.value = undefined;
    const outcome = await job.outcome;
    if (this.job.value !== job) return {};
    this.job.value = undefined;
    // The page makes its edits as overrides, but its user has typed no `--set`.
    this.error.value = outcome.error?.replace(/^--set /, '');
    return outcome;
  }
}
