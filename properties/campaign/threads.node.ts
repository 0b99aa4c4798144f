import { Tinypool } from 'tinypool';

/** A worker broke down. That says nothing about its task, so it is never a verdict. */
export class WorkerError extends Error {
  override readonly name = 'WorkerError';
}

/** One slow task must not leave the other threads idle. */
const TASKS_AHEAD_PER_THREAD = 16;

/**
 * Threads that run a module's exports. Tinypool alone would wait for ever on a thread that has
 * exited, so here the first that does fails every task.
 */
export class Threads {
  private readonly pool: Tinypool;
  private readonly waiting = new Set<(error: Error) => void>();
  private failure: Error | undefined;

  constructor(
    module: URL,
    private readonly count: number,
  ) {
    this.pool = new Tinypool({ filename: module.href, minThreads: count, maxThreads: count });
    // The pool repeats an idle thread's error, which is heard below.
    this.pool.on('error', () => undefined);
    for (const thread of this.pool.threads) {
      thread.on('error', (error: unknown) => this.fail(breakdown(error)));
      thread.on('exit', (code: number) =>
        this.fail(new WorkerError(`A worker thread died, with exit code ${code}.`)),
      );
    }
  }

  /** How many tasks have ended, in any order. */
  get completed(): number {
    return this.pool.completed;
  }

  run<Result>(name: string, task: unknown): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      void this.pool
        .run(task, { name })
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** The results of `total` tasks, in the tasks' order. Leaving early calls off the rest. */
  async *inOrder<Result>(
    name: string,
    total: number,
    taskAt: (index: number) => unknown,
  ): AsyncGenerator<Result> {
    const queue: Promise<Result>[] = [];
    try {
      for (let started = 0; started < total || queue.length > 0;) {
        while (started < total && queue.length < this.count * TASKS_AHEAD_PER_THREAD) {
          const result = this.run<Result>(name, taskAt(started++));
          // A task that is called off is never awaited.
          result.catch(() => undefined);
          queue.push(result);
        }
        yield await (queue.shift() as Promise<Result>);
      }
    } finally {
      this.pool.cancelPendingTasks();
    }
  }

  /** Not awaited: the pool would wait for a dead thread to exit again. */
  stop(): void {
    this.pool.destroy().catch(() => undefined);
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const reject of this.waiting) reject(this.failure);
  }
}

function breakdown(cause: unknown): WorkerError {
  const message =
    (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'A worker thread ran out of memory. Give each more, with NODE_OPTIONS=--max-old-space-size=8192.'
      : `A worker thread died: ${cause instanceof Error ? cause.message : String(cause)}`;
  return new WorkerError(message, { cause });
}
