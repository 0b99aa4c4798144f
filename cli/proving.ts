import { availableParallelism } from 'node:os';
import type { Plan } from '../planner/index.js';
import { prove, type Obligation, type ProofResult } from '../proofs/index.js';
import { Threads, WorkerError } from '../properties/campaign/threads.node.js';
import type { Scenario } from '../scenario/index.js';
import { Progress } from './progress.js';

/** Each loads a solver of its own, and with more the longest obligation would set the pace. */
const MOST_THREADS = 4;

const proofThreads = (count: number): Threads =>
  new Threads(new URL('./proof-worker.js', import.meta.url), count);

/** `job` is an export of `proof-worker.ts`. */
async function answerOf<Answer>(threads: Threads, job: string, task: unknown): Promise<Answer> {
  const answer = await threads.run<Answer | string>(job, task);
  if (typeof answer === 'string') throw new WorkerError(answer);
  return answer;
}

/** Proves the definition on other threads, so that this one is free meanwhile. */
export async function proveAloud(scenario: Scenario, plan: Plan): Promise<ProofResult> {
  let threads: Threads | undefined;
  const progress = new Progress();
  try {
    return await prove(scenario, {
      plan,
      onProgress: (fraction, name) => progress.show(fraction, () => `proving ${name}`),
      refute: (name) => {
        threads ??= proofThreads(Math.min(MOST_THREADS, availableParallelism()));
        return answerOf<string[]>(threads, 'refute', { scenario, plan, name });
      },
    });
  } finally {
    progress.clear();
    threads?.stop();
  }
}

async function proveSerialAside(plan: Plan): Promise<readonly Obligation[]> {
  const threads = proofThreads(1);
  try {
    return await answerOf<Obligation[]>(threads, 'proveSerial', plan);
  } finally {
    threads.stop();
  }
}

/** Proves the serial machine's program too. Whatever is `known` is not proved again. */
export async function proveWithSerial(
  scenario: Scenario,
  plan: Plan,
  known?: { readonly proof: ProofResult; readonly serial: readonly Obligation[] },
): Promise<ProofResult> {
  const [proof, serial, { restingOn, serialAssumptions }] = await Promise.all([
    known?.proof ?? proveAloud(scenario, plan),
    known?.serial.length ? known.serial : proveSerialAside(plan),
    import('../binaries/index.js'),
  ]);
  const obligations = [...proof.obligations, ...restingOn(proof.obligations, serial)];
  const ok = obligations.every(({ holds }) => holds);
  return { ...proof, ok, obligations, assumptions: [...proof.assumptions, ...serialAssumptions] };
}
