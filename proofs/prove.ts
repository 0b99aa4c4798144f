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
import { anyPoll, type Poll } from './step/poll.js';

export interface ProofOptions {
  /** The scenario's plan, if it has been worked out already. */
  readonly plan?: Plan;
  /** A controller to prove in place of the one that ships. */
  readonly definition?: ControllerDefinition;
  /** An obligation fails if one question takes more than about this many seconds' work. */
  readonly budgetS?: number;
  /** Called before each of the solver's obligations, with the share of them that is done. */
  readonly onProgress?: (fraction: number, name: string) => void;
  /** @internal Decides the solver's obligations on other threads. */
  readonly refute?: Refuter;
}

/** Gives the lines that show how an obligation fails, or none if it holds. */
export type Refuter = (name: string) => Promise<string[]>;

const BUDGET_S = 30;

/** Proves the controller's invariants for the parameters that the scenario is planned with. */
export async function prove(scenario: Scenario, options: ProofOptions = {}): Promise<ProofResult> {
  const { definition = controllerDefinition } = options;
  const plan = options.plan ? upgradePlan(options.plan, scenario) : planOf(scenario);
  const { claims, notApplicable } = claimsFor(plan.parameters);
  const wanted: Claim[] = claims.includes(bootClaim) ? [...claims, orderClaim] : claims;

  const here = claimRefuter(scenario, plan, options);
  // Other threads are given everything at once.
  const answers = options.refute && wanted.map(({ name }) => (options.refute as Refuter)(name));
  answers?.forEach((answer) => void answer.catch(() => undefined));
  const solved: Obligation[] = [];
  for (const [at, claim] of wanted.entries()) {
    if (claim !== orderClaim) options.onProgress?.(at / claims.length, claim.name);
    const against = await (answers?.[at] ?? here(claim.name));
    solved.push(settle(claim, claim === orderClaim ? 'arithmetic' : 'induction', against));
  }

  const obligations = [...proveCharts(definition), ...withdrawUnfounded(solved)];
  const ok = obligations.every(({ holds }) => holds);
  return { version: 1, ok, obligations, notApplicable, assumptions: assumptions(scenario, plan) };
}

/** Each obligation gets a fresh solver, so that its answer does not depend on those before it. */
export function claimRefuter(
  scenario: Scenario,
  { parameters, ports }: Plan,
  options: ProofOptions = {},
): Refuter {
  const { definition = controllerDefinition, budgetS = BUDGET_S } = options;
  let poll: Poll | undefined;
  return async (name) => {
    // The solver holds the thread, so let signals and output through in between.
    await new Promise((resolve) => setTimeout(resolve));
    const claim = pollClaims.find((each) => each.name === name);
    poll ??= anyPoll(subjectOf(definition, parameters, ports));
    const solver = await Solver.start(budgetS);
    try {
      return refute(solver, ...(claim?.argue(poll) ?? [argueOrder(scenario, parameters)]));
    } finally {
      solver.stop();
    }
  };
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
