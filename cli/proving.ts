import { availableParallelism } from 'node:os';
import type { Plan } from '../planner/index.js';
import { prove, type ProofResult } from '../proofs/index.js';
import { Threads, WorkerError } from '../properties/campaign/threads.node.js';
import type { Scenario } from '../scenario/index.js';
import { Progress } from './progress.js';

/** Each loads a solver of its own, and with more the longest obligation would set the pace. */
const MOST_THREADS = 4;

/** Proves the definition on other threads, so that this one is free meanwhile. */
export async function proveAloud(scenario: Scenario, plan: Plan): Promise<ProofResult> {
  const module = new URL('./proof-worker.js', import.meta.url);
  let threads: Threads | undefined;
  const progress = new Progress();
  try {
    return await prove(scenario, {
      plan,
      onProgress: (fraction, name) => progress.show(fraction, () => `proving ${name}`),
      refute: async (name) => {
        threads ??= new Threads(module, Math.min(MOST_THREADS, availableParallelism()));
        const answer = await threads.run<string[] | string>('refute', { scenario, plan, name });
        if (typeof answer === 'string') throw new WorkerError(answer);
        return answer;
      },
    });
  } finally {
    progress.clear();
    threads?.stop();
  }
}
