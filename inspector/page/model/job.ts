import { signal } from '@preact/signals';
import type { Outcome, Progress, Reply, Request, Source } from '../../worker/messages.js';

/** The build puts the worker's bundle here: a page opened from disk cannot load a second file. */
declare const WORKER_SOURCE: string;
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** One run, in a worker of its own, so that cancelling works whatever the run is doing. */
export class Job {
  /** Undefined while the scenario is read and planned. */
  readonly progress = signal<Progress>();
  /** Empty if it was cancelled. */
  readonly outcome: Promise<Outcome>;
  private readonly worker = new Worker(workerUrl);
  private resolve!: (outcome: Outcome) => void;

  constructor(source: Source) {
    this.outcome = new Promise((resolve) => (this.resolve = resolve));
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) this.progress.value = data.progress;
      else this.end(data);
    };
    this.worker.onerror = ({ message }) => this.end({ error: `The run failed: ${message}` });
    this.send(source);
  }

  /** Ends the run early, and keeps what it has recorded. */
  stop(): void {
    this.send('stop');
  }

  cancel(): void {
    this.end({});
  }

  private send(request: Request): void {
    this.worker.postMessage(request);
  }

  private end(outcome: Outcome): void {
    this.worker.terminate();
    this.resolve(outcome);
  }
}
