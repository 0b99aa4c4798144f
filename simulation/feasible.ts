import { MAX_POLLS } from '../machines/index.js';
import type { Plan } from '../planner/index.js';
import { flawsOf } from '../plant/flaws.js';
import { longestLatencyS } from '../plant/network.js';
import { ScenarioError } from '../scenario/error.js';
import { checkLimit, limits } from '../scenario/limits.js';
import type { Scenario } from '../scenario/scenario.js';

/** The polls of all nodes together. */
export const updatesPerS = ({ topology, controller }: Scenario): number =>
  (topology.nodes.length * 1e6) / controller.pollUs;

/** Refuses a scenario that can be planned, but whose run would not fit in memory or would not end. */
export function checkFeasible(scenario: Scenario, plan: Plan): void {
  const { topology, durationS } = scenario;
  const pollsOfAllPerS = updatesPerS(scenario);
  checkLimit(
    'pollsInFlight',
    pollsOfAllPerS * (longestLatencyS(topology) + flawsOf(scenario).delayUs / 1e6),
    undefined,
  );
  if (durationS !== undefined) return;

  const endless = plan.bootS > limits.timeS || plan.parameters.dwellPolls === MAX_POLLS;
  if (endless || pollsOfAllPerS * plan.bootS > limits.updates) {
    throw new ScenarioError(
      undefined,
      `The boot would take at least ${Math.round(plan.bootS)} s, which is too long to simulate.`,
      'Set durationS to watch its start, or raise the gain.',
    );
  }
}
