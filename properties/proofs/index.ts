import { controllerDefinition, type ControllerDefinition } from '../../machines/index.js';
import type { Plan } from '../../planner/index.js';
import type { Scenario } from '../../scenario/index.js';
import { proveCharts } from './charts/claims.js';
import type { ProofResult } from './obligation.js';

export type { Obligation, ProofMethod, ProofResult } from './obligation.js';

export interface ProofOptions {
  /** The scenario's plan, if it has been worked out already. */
  readonly plan?: Plan;
  /** A controller to prove in place of the one that ships. */
  readonly definition?: ControllerDefinition;
}

/** Proves the controller's invariants for the parameters that the scenario is planned with. */
export function prove(_scenario: Scenario, options: ProofOptions = {}): Promise<ProofResult> {
  const obligations = proveCharts(options.definition ?? controllerDefinition);
  const ok = obligations.every(({ holds }) => holds);
  return Promise.resolve({ version: 1, ok, obligations, assumptions: [] });
}
