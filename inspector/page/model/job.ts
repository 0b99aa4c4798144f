import { signal } from '@preact/signals';
import type { Outcome, Progress, Reply, Request, Source } from '../../worker/messages.js';

/** The build puts the worker's bundle here: a page opened from disk cannot load a second file. */
declare const PACKED_WORKER: string;

async function unpack(): Promise<string> {
  const packed = Uint8Array.from(atob(PACKED_WORKER), (byte) => byte.charCodeAt(0));
  const source = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  const headers = { 'content-type': 'text/javascript' };
  return URL.createObjectURL(await new Response(source, { headers }).blob());
}
const workerUrl = unpack();

/** One run, in a worker of its own, so that cancelling works whatever the run is doing. */
export class Job {
  /** Undefined while the scenario is read and planned. */
  readonly progress = signal<Progress>();
  /** Empty if it was cancelled. */
  readonly outcome: Promise<Outcome>;
  private readonly worker = workerUrl.then((url) => new Worker(url));
  private resolve!: (outcome: Outcome) => void;

  constructor(source: Source) {
    this.outcome = new Promise((resolve) => (this.resolve = resolve));
    void this.worker.then((worker) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) this.progress.value = data.progress;
        else this.end(data);
      };
      worker.onerror = ({ message }) => this.end({ error: `The run failed: ${message}` });
    });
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
    void this.worker.then((worker) => worker.postMessage(request));
  }

  private end(outcome: Outcome): void {
    void this.worker.then((worker) => worker.terminate());
    this.resolve(outcome);
  }
}
