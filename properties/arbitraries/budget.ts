/** Keeps a drawn run cheap, so that a campaign can make tens of thousands. */
import { plan, type Plan } from '../../planner/index.js';
import { inDegrees, toGraph } from '../../plant/graph.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Scenario } from '../../scenario/index.js';
import { updatesPerS } from '../../simulation/feasible.js';

const LONGEST_POLL_US = 50_000;
/** No boot is much shorter, so no plan need be made to learn that a poll is too quick. */
const SHORT_BOOT_S = 4;

const plans = new WeakMap<Scenario, Plan>();

/** The scenario's plan, which drawing it has often made already. */
export function planOnce(scenario: Scenario): Plan {
  const itsPlan = plans.get(scenario) ?? plan(scenario);
  plans.set(scenario, itsPlan);
  return itsPlan;
}

export function withPlan(scenario: Scenario, itsPlan: Plan): Scenario {
  plans.set(scenario, itsPlan);
  return scenario;
}

/** Faults and a duration make no difference to a plan. */
export const withPlanOf = (planned: Scenario, scenario: Scenario): Scenario =>
  withPlan(scenario, planOnce(planned));

/**
 * A slow graph is never dropped. It is polled less often instead, and its actuator takes more steps
 * in each poll, until its boot takes about `mostUpdates` polls, of all nodes together.
 */
export function speedUp(
  drawn: Scenario,
  mostUpdates: number,
  kept: (key: string) => boolean,
): Scenario {
  const quickened = (scenario: Scenario, bootS: number): Scenario => {
    const { controller, actuator } = scenario;
    const excess = (updatesPerS(scenario) * bootS) / mostUpdates;
    if (!(excess > 1.5)) return scenario;
    const factor = Math.min(100, Math.ceil(excess));
    const pollUs = kept('controller.pollUs')
      ? controller.pollUs
      : Math.max(
          controller.pollUs,
          Math.min(controller.pollUs * factor, LONGEST_POLL_US, stalenessLimitUs(scenario)),
        );
    const quickens = actuator.kind === 'stepped' && !kept('actuator');
    if (pollUs === controller.pollUs && !quickens) return scenario;
    return {
      ...scenario,
      controller: { ...controller, pollUs },
      actuator: quickens
        ? { ...actuator, maxStepsPerPoll: Math.min(10_000, actuator.maxStepsPerPoll * factor) }
        : actuator,
    };
  };
  const costOf = (scenario: Scenario): number => updatesPerS(scenario) * planOnce(scenario).bootS;

  let scenario = quickened(drawn, SHORT_BOOT_S);
  for (let attempt = 0; attempt < 3; attempt++) {
    const next = quickened(scenario, planOnce(scenario).bootS);
    if (next === scenario) break;
    // Once stale readings limit the gain, a longer poll only makes a longer boot.
    const helped = costOf(next) < 0.7 * costOf(scenario);
    if (!helped) break;
    scenario = next;
  }
  return scenario;
}

/** A gain that is set cannot be lowered to suit a longer poll, so the poll must suit the gain. */
function stalenessLimitUs({ controller, clock, topology }: Scenario): number {
  const ports = largest(inDegrees(toGraph(topology)));
  return Math.floor(0.2e6 / ((controller.gain ?? 0) * clock.nominalHz * ports));
}
