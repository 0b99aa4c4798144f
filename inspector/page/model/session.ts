import { batch, signal } from '@preact/signals';
import type { Strategy } from '../../../machines/index.js';
import type { Scenario } from '../../../scenario/index.js';
import type { Opening } from '../../opening.js';
import type { Recording } from '../../recording/recorder.js';
import type { Source } from '../../worker/messages.js';
import { Job, type Outcome } from './job.js';
import { View } from './view.js';

/** The run on screen, and the one under way. A run that fails leaves the last good one in place. */
export class Session {
  readonly view = signal<View>();
  readonly job = signal<Job>();
  readonly error = signal<string>();
  /** The strategy to draw over each run. */
  readonly rival = signal<Strategy>();
  /** What Undo goes back through. */
  readonly earlier = signal<readonly Opening[]>([]);

  constructor(private readonly opening: Opening) {
    void this.run({ scenario: opening.scenario }, { title: opening.title });
  }

  /** What edits start from. Until a run has ended, it is what the page was opened with. */
  get current(): Opening {
    const view = this.view.value;
    return view ? { title: view.title, scenario: view.recording.scenario } : this.opening;
  }

  /** A `title` means another scenario altogether, not an edit. Resolves to whether it ran. */
  async run(source: Source, options: { title?: string; undoing?: boolean } = {}): Promise<boolean> {
    const { recording } = await this.start(source);
    if (recording === undefined) return false;

    const before = this.view.value;
    const edited = `${this.current.title.replace(/ \(edited\)$/, '')} (edited)`;
    const view = new View(options.title ?? edited, recording);
    if (before && (options.title === undefined || options.undoing)) view.resume(before);
    before?.player.pause();
    batch(() => {
      const earlier = this.earlier.value;
      const left = before ? [this.current] : [];
      this.earlier.value = options.undoing ? earlier.slice(0, -1) : [...earlier, ...left];
      this.view.value = view;
    });
    void this.compare(this.rival.value);
    return true;
  }

  /** Runs the scenario again with overrides, as for `--set`. */
  edit(...overrides: string[]): void {
    void this.run({ scenario: this.current.scenario, overrides });
  }

  undo(): void {
    const last = this.earlier.value.at(-1);
    if (last) void this.run({ scenario: last.scenario }, { title: last.title, undoing: true });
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

/** Another strategy ends its boot at another time, so each fault is pinned to when it struck. */
function sameWorld({ scenario, faults, result }: Recording, strategy: Strategy): Scenario {
  const { durationS } = result;
  return {
    ...scenario,
    controller: { ...scenario.controller, strategy },
    faults: faults
      .filter(({ startS }) => startS <= durationS)
      .map(({ fault, startS }) => ({ ...fault, afterBootS: undefined, atS: startS })),
    durationS,
  };
}
