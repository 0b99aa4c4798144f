/** What a thread that shares the proofs is asked to do. */
import type { Plan } from '../planner/index.js';
import { claimRefuter, type Refuter } from '../proofs/prove.js';
import { SolverError } from '../proofs/smt/library.js';
import type { Scenario } from '../scenario/index.js';

/** A thread serves one plan. */
let refuter: Refuter | undefined;

/** An error loses its name between threads, so the solver's own comes back as text. */
export async function refute(task: {
  scenario: Scenario;
  plan: Plan;
  name: string;
}): Promise<string[] | string> {
  try {
    return await (refuter ??= claimRefuter(task.scenario, task.plan))(task.name);
  } catch (error) {
    if (error instanceof SolverError) return error.message;
    throw error;
  }
}
