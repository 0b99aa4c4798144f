/** What a thread that shares the proofs is asked to do. */
import type { Plan } from '../planner/index.js';
import type { Obligation } from '../proofs/index.js';
import { claimRefuter, type Refuter } from '../proofs/prove.js';
import { SolverError } from '../proofs/smt/library.js';
import type { Scenario } from '../scenario/index.js';

/** A thread serves one plan. */
let refuter: Refuter | undefined;

/** An error loses its name between threads, so the solver's own comes back as text. */
function asText(error: unknown): string {
  if (error instanceof SolverError) return error.message;
  throw error;
}

export const refute = (task: {
  scenario: Scenario;
  plan: Plan;
  name: string;
}): Promise<string[] | string> =>
  (refuter ??= claimRefuter(task.scenario, task.plan))(task.name).catch(asText);

export async function proveSerial(plan: Plan): Promise<Obligation[] | string> {
  const binaries = await import('../binaries/index.js');
  return binaries.proveSerial(binaries.openSerial(plan)).catch(asText);
}
