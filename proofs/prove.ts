import { controllerDefinition, type ControllerDefinition } from '../machines/index.js';
import { plan as planOf, upgradePlan, type Plan } from '../planner/index.js';
import type { Scenario } from '../scenario/index.js';
import { subjectOf } from './model/state.js';
import { settle, type Claim, type Obligation, type ProofResult } from './obligation.js';
import { Solver } from './smt/solver.js';
import { assumptions } from './specification/assumptions.js';
import { bootClaim } from './specification/boot.js';
import { proveCharts } from './specification/charts.js';
import { claimsFor, pollClaims } from './specification/index.js';
import { induction } from './specification/induction.js';
import { argueOrder, orderClaim } from './specification/timing.js';
import { refute } from './step/argument.js';
import { anyPoll } from './step/poll.js';

export interface ProofOptions {
  /** The scenario's plan, if it has been worked out already. */
  readonly plan?: Plan;
  /** A controller to prove in place of the one that ships. */
  readonly definition?: ControllerDefinition;
  /** An obligation fails if one question takes more than about this many seconds' work. */
  readonly budgetS?: number;
  /** Called before each of the solver's obligations, with the share of them that is done. */
  readonly onProgress?: (fraction: number, name: string) => void;
}

const BUDGET_S = 30;

/** Proves the controller's invariants for the parameters that the scenario is planned with. */
export async function prove(scenario: Scenario, options: ProofOptions = {}): Promise<ProofResult> {
  const { definition = controllerDefinition } = options;
  const plan = options.plan ? upgradePlan(options.plan, scenario) : planOf(scenario);
  const { parameters, ports } = plan;
  const poll = anyPoll(subjectOf(definition, parameters, ports));
  const { claims, notApplicable } = claimsFor(parameters);

  const solved: Obligation[] = [];
  const solver = await Solver.start(options.budgetS ?? BUDGET_S);
  try {
    for (const claim of claims) {
      options.onProgress?.(solved.length / claims.length, claim.name);
      // The solver holds the thread, so let signals and output through in between.
      await new Promise((resolve) => setTimeout(resolve));
      solved.push(settle(claim, 'induction', refute(solver, ...claim.argue(poll))));
    }
    if (claims.includes(bootClaim)) {
      const counterexample = refute(solver, argueOrder(scenario, parameters));
      solved.push(settle(orderClaim, 'arithmetic', counterexample));
    }
  } finally {
    solver.stop();
  }

  const obligations = [...proveCharts(definition), ...withdrawUnfounded(solved)];
  const ok = obligations.every(({ holds }) => holds);
  return { version: 1, ok, obligations, notApplicable, assumptions: assumptions(scenario, plan) };
}

/** An obligation that the solver accepts is still not proved if one that it assumes has failed. */
function withdrawUnfounded(solved: readonly Obligation[]): Obligation[] {
  return solved.map((obligation) => {
    const assumed = premisesOf(obligation.name).map(({ name }) => name);
    const failed = solved.find(({ name, holds }) => !holds && assumed.includes(name));
    if (!obligation.holds || !failed) return obligation;
    return settle(obligation, obligation.method, [`Not established: it rests on ${failed.name}.`]);
  });
}

function premisesOf(name: string): readonly Claim[] {
  if (name === orderClaim.name) return [...induction, bootClaim];
  const { standsAlone, restsOn = [] } = pollClaims.find((claim) => claim.name === name) ?? {};
  return standsAlone ? [] : [...induction, ...restsOn];
}
