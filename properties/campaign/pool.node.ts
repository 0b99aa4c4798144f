import { Tinypool } from 'tinypool';
import type { Counterexample, Findings } from './search.js';
import { addTally, emptyTally } from './tally.js';
import type { Campaign } from './trial.js';

export interface PoolOptions {
  /** The whole campaign's runs. This shard makes every `shard.count`th. */
  readonly runs: number;
  /** `index` counts from 1. */
  readonly shard: { readonly index: number; readonly count: number };
  readonly workers: number;
  readonly onProgress: (done: number, total: number) => void;
  readonly onShrink: (run: number) => void;
}

const BATCH_RUNS = 4;
/** One slow batch must not leave the other workers idle. */
const BATCHES_AHEAD_PER_WORKER = 16;

/** Batches are read back in order, and the first failure ends it, however many workers there are. */
export async function runCampaign(
  campaign: Campaign,
  { runs, shard, workers, onProgress, onShrink }: PoolOptions,
): Promise<Findings & { readonly counterexample?: Counterexample }> {
  const total = Math.max(0, Math.ceil((runs - shard.index + 1) / shard.count));
  const batches = Math.ceil(total / BATCH_RUNS);
  const threads = Math.max(1, Math.min(workers, batches));
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads });

  const start = (batch: number): Promise<Findings> => {
    const first = batch * BATCH_RUNS;
    const runs = Array.from(
      { length: Math.min(BATCH_RUNS, total - first) },
      (_, at) => (first + at) * shard.count + shard.index,
    );
    const task = pool.run({ campaign, runs }, { name: 'search' }) as Promise<Findings>;
    // A batch that is called off is never awaited.
    task.catch(() => undefined);
    return task;
  };

  try {
    const tally = emptyTally();
    const queue: Promise<Findings>[] = [];
    for (let started = 0; started < batches || queue.length > 0;) {
      while (started < batches && queue.length < threads * BATCHES_AHEAD_PER_WORKER) {
        queue.push(start(started++));
      }
      const { tally: part, failure, starved } = await (queue.shift() as Promise<Findings>);
      addTally(tally, part);
      onProgress(tally.runs, total);
      if (starved) return { tally, starved };
      if (failure === undefined) continue;

      pool.cancelPendingTasks();
      onShrink(failure.run);
      const task = { campaign, drawSeed: failure.drawSeed };
      const counterexample = (await pool.run(task, { name: 'shrink' })) as Counterexample;
      return { tally, failure, counterexample };
    }
    return { tally };
  } finally {
    await pool.destroy();
  }
}
