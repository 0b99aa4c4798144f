import type { Counterexample, Findings } from './search.js';
import { addTally, emptyTally } from './tally.js';
import { Threads } from './threads.node.js';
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

/** Batches are read back in order, and the first failure ends it, however many workers there are. */
export async function runCampaign(
  campaign: Campaign,
  { runs, shard, workers, onProgress, onShrink }: PoolOptions,
): Promise<Findings & { readonly counterexample?: Counterexample }> {
  const total = Math.max(0, Math.ceil((runs - shard.index + 1) / shard.count));
  const batches = Math.ceil(total / BATCH_RUNS);
  const module = new URL('./worker.js', import.meta.url);
  const threads = new Threads(module, Math.max(1, Math.min(workers, batches)));

  const batchAt = (batch: number): { campaign: Campaign; runs: number[] } => {
    const first = batch * BATCH_RUNS;
    const runs = Array.from(
      { length: Math.min(BATCH_RUNS, total - first) },
      (_, at) => (first + at) * shard.count + shard.index,
    );
    return { campaign, runs };
  };

  try {
    const tally = emptyTally();
    let failure: Findings['failure'];
    for await (const found of threads.inOrder<Findings>('search', batches, batchAt)) {
      addTally(tally, found.tally);
      onProgress(tally.runs, total);
      if (found.starved) return { tally, starved: true };
      failure = found.failure;
      if (failure) break;
    }
    if (failure === undefined) return { tally };

    onShrink(failure.run);
    const task = { campaign, drawSeed: failure.drawSeed };
    return { tally, failure, counterexample: await threads.run<Counterexample>('shrink', task) };
  } finally {
    threads.stop();
  }
}
