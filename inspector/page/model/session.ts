import { batch, signal, type Signal } from '@preact/signals';
import type { Strategy } from '../../../machines/index.js';
import type { Fault } from '../../../plant/network.js';
import { asRecording } from '../../log/shown.js';
import type { Opening } from '../../opening.js';
import type { Outcome, Source } from '../../worker/messages.js';
import { Changes } from './changes.js';
import { Job } from './job.js';
import { sameWorld } from './rival.js';
import { View } from './view.js';

export interface Version extends Opening {
  /** The overrides that lead to it from the page's own scenario. Undefined if none do. */
  readonly edits: readonly string[] | undefined;
}

export interface Draft {
  readonly text: string;
  /** The scenario's text when the typing began. */
  readonly base: string;
}

type Overrides = readonly string[];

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
  readonly draft = signal<Draft>();
  /** The text that was last downloaded. */
  readonly saved = signal<string>();
  readonly changes = new Changes(
    () => this.job.value?.cancel(),
    () => void (this.job.value ?? this.overlay()),
  );
  readonly first: Version;

  constructor(opening: Opening) {
    this.first = { ...opening, edits: [] };
    this.current = signal(this.first);
  }

  /** Whether leaving the page would lose something that its address cannot bring back. */
  get hasUnsaved(): boolean {
    const { edits, yaml } = this.current.value;
    return this.changes.count > 0 || !!this.draft.value || (!edits && yaml !== this.saved.value);
  }

  /** Runs the page's own scenario, with these overrides. */
  begin(overrides: Overrides, title?: string): Promise<boolean> {
    const { first } = this;
    this.changes.dropAll();
    if (overrides.length > 0 && !first.log)
      return this.change(() => this.override(first, overrides, title));
    this.error.value = undefined;
    return this.run({ scenario: first.scenario }, first);
  }

  open(contents: Uint8Array, fileName: string): Promise<boolean> {
    this.changes.dropAll();
    const known = { title: fileName, edits: undefined };
    return this.change(() => this.run({ contents, fileName }, known, 'afresh'));
  }

  rewrite(yaml: string): Promise<boolean> {
    const known = (): Partial<Version> => ({
      title: edited(this.current.value.title),
      edits: undefined,
    });
    return this.change(() => this.run({ contents: yaml }, known()), 'text');
  }

  /** Takes overrides as for `--set`. A `title` means another network altogether. */
  edit(overrides: Overrides, title?: string): Promise<boolean> {
    const keys = overrides.map((override) => override.split('=')[0]).join();
    return this.change(() => this.override(this.current.value, overrides, title), keys);
  }

  addFault(fault: Fault): Promise<boolean> {
    return this.change(() => {
      const from = this.current.value;
      return this.override(from, [
        `faults.${from.scenario.faults.length}=${JSON.stringify(fault)}`,
      ]);
    });
  }

  /** Takes back the latest change, whether or not it has run. */
  undo(): void {
    const last = this.earlier.value.at(-1);
    if (this.changes.count > 0) this.changes.dropLast();
    else if (last) void this.change(() => this.run({ scenario: last.scenario }, last, 'back'));
  }

  cancel(): void {
    if (this.changes.count > 0) this.changes.dropAll();
    else this.job.value?.cancel();
  }

  async compare(strategy: Strategy | undefined): Promise<void> {
    if (this.first.log) return;
    this.rival.value = strategy;
    if (this.view.value) this.view.value.overlay.value = undefined;
    if (this.changes.count > 0) return;
    this.job.value?.cancel();
    await this.overlay();
  }

  /** Runs the rival strategy, unless it is drawn already. */
  private async overlay(): Promise<void> {
    const [view, strategy] = [this.view.value, this.rival.value];
    if (view === undefined || strategy === undefined || view.overlay.value) return;
    if (strategy !== view.recording.scenario.controller.strategy) {
      const { recording } = await this.start({ scenario: sameWorld(view.recording, strategy) });
      view.overlay.value = recording;
      if (recording || this.job.value) return;
    }
    this.rival.value = undefined;
  }

  private change(run: () => Promise<boolean>, key?: string): Promise<boolean> {
    this.error.value = undefined;
    return this.changes.add(run, key);
  }

  private override(from: Version, overrides: Overrides, title?: string): Promise<boolean> {
    const edits = from.edits && [...from.edits, ...overrides];
    const source = { contents: from.yaml, overrides };
    if (title !== undefined) return this.run(source, { title, edits }, 'afresh');
    // They are about the file that the links came from, so they still hold.
    return this.run(source, { title: edited(from.title), edits, warnings: from.warnings });
  }

  private async run(
    source: Source,
    known: Partial<Version>,
    way: 'on' | 'afresh' | 'back' = 'on',
  ): Promise<boolean> {
    const { recording, written } = await this.start({ ...source, build: this.first.build });
    if (recording === undefined) return false;

    const [before, left, earlier] = [this.view.value, this.current.value, this.earlier.value];
    const { log } = this.first;
    const view = new View(log ? asRecording(log, recording) : recording);
    if (log) view.overlay.value = recording;
    if (before && way !== 'afresh') view.resume(before);
    before?.player.pause();
    batch(() => {
      if (way === 'back') this.earlier.value = earlier.slice(0, -1);
      else if (before || written) this.earlier.value = [...earlier, left];
      this.current.value = { ...left, ...written, ...known, scenario: recording.scenario };
      this.view.value = view;
    });
    return true;
  }

  private async start(source: Source): Promise<Outcome> {
    this.job.value?.cancel();
    const job = new Job(source);
    this.job.value = job;
    const outcome = await job.outcome;
    if (this.job.value !== job) return {};
    this.job.value = undefined;
    // The page makes its edits as overrides, but its user has typed no `--set`.
    if (outcome.error) this.error.value = outcome.error.replace(/^--set /, '');
    return outcome;
  }
}
