/** What `sweep` and `outages` share: their runs, spread over shards and threads. */
import { availableParallelism } from 'node:os';
import { Threads } from '../properties/campaign/threads.node.js';
import type { Heading } from '../studies/result.js';
import type { Refusal } from '../studies/worker.js';
import { UsageError } from './exit.js';
import { fingerprint } from './fingerprint.js';
import {
  refuseEmptyShards,
  shardName,
  WHOLE,
  type CommonOptions,
  type SharedOptions,
} from './options.js';
import { Progress } from './progress.js';
import { plain } from './terminal.js';

export interface StudyOptions extends CommonOptions, SharedOptions {
  readonly csv?: boolean;
}

const REDRAW_MS = 200;

/** Makes this shard's runs. `job` is an export of `studies/worker.ts`, and `run` counts from 1. */
export async function runStudy<Result extends object>(
  job: 'outage' | 'point',
  tasks: readonly unknown[],
  { shard = WHOLE, workers = availableParallelism() }: StudyOptions,
): Promise<(Result & { run: number })[]> {
  refuseEmptyShards(shard, tasks.length, 'Use fewer shards.');
  const mine = [...tasks.keys()].filter((at) => at % shard.count === shard.index - 1);
  const module = new URL('../studies/worker.js', import.meta.url);
  const threads = new Threads(module, Math.min(workers, mine.length));

  const rows: (Result & { run: number })[] = [];
  const progress = new Progress();
  // By the clock, since one run may take minutes.
  const timer = setInterval(() => {
    const done = threads.completed;
    progress.show(done / mine.length, () => `${done} of ${mine.length} runs`);
  }, REDRAW_MS).unref();
  try {
    for await (const row of threads.inOrder<Result | Refusal>(
      job,
      mine.length,
      (at) => tasks[mine[at]],
    )) {
      if ('refusal' in row) throw new UsageError(row.refusal);
      rows.push({ run: mine[rows.length] + 1, ...row });
    }
    return rows;
  } finally {
    clearInterval(timer);
    progress.clear();
    threads.stop();
  }
}

/** `asked` is whatever decides the runs. */
export const headingOf = (
  network: string,
  total: number,
  asked: readonly unknown[],
  { shard = WHOLE }: StudyOptions,
): Heading => ({
  network: plain(network),
  fingerprint: fingerprint(asked),
  shard: shardName(shard),
  total,
});
