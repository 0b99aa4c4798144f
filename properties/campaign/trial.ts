/** One run of a campaign: what counts as one, and what counts as its failing. */
import type { ControllerDefinition } from '../../machines/index.js';
import { plan, type Plan } from '../../planner/index.js';
import type { Scenario } from '../../scenario/index.js';
import { Simulation } from '../../simulation/index.js';
import type { ScenarioConstraints } from '../arbitraries/scenario.js';
import type { PropertyResult } from '../monitors/index.js';
import { judge } from '../result.js';
import { countIn, emptyTally, type Tally } from './tally.js';

export interface Campaign extends ScenarioConstraints {
  readonly seed: number;
  /**
   * The user's own controller settings are not certified, and they want to see why. So a run is
   * refused only if the planner would refuse it without them too.
   */
  readonly forced?: boolean;
  /** For planting bugs. It cannot be sent to a worker. */
  readonly definition?: ControllerDefinition;
}

export interface Trial {
  readonly tally: Tally;
  readonly failures: readonly PropertyResult[];
}

/** With no figures, so that refusals of one kind are counted together. */
const headline = (reason: string): string =>
  reason.split(/[:,] |\. /)[0].replace(/±?\d[\d.e-]*/g, 'N');

function refusal(scenario: Scenario, itsPlan: Plan, { forced }: Campaign): string | undefined {
  const { pollUs } = scenario.controller;
  const { reasons, bootS } = forced
    ? plan({ ...scenario, controller: { strategy: 'reframe', pollUs } })
    : itsPlan;
  if (reasons.length > 0) return headline(reasons[0]);
  const tooShort = !forced && bootS + 2 > (scenario.durationS ?? Infinity);
  return tooShort ? 'The boot is longer than durationS' : undefined;
}

/** A refused plan gives a tally with no run in it. */
export function runTrial(scenario: Scenario, campaign: Campaign): Trial {
  const tally = emptyTally();
  const itsPlan = plan(scenario);
  const refused = refusal(scenario, itsPlan, campaign);
  if (refused !== undefined) {
    countIn(tally.refused, [refused]);
    return { tally, failures: [] };
  }

  const run = new Simulation(scenario, { plan: itsPlan, definition: campaign.definition });
  const [states, transitions] = [new Set<string>(), new Set<string>()];
  run.loop.transitions$.subscribe(({ chart, from, to, event }) => {
    states.add(`${chart}:${from}`).add(`${chart}:${to}`);
    if (event !== 'POWER_LOST') transitions.add(`${chart}:${from}:${event}`);
  });
  while (run.advance());
  const { properties, updates, partitioned } = judge(run);

  const excused = properties.some(({ name, beyondPlan }) => name === 'no-frame-lost' && beyondPlan);
  const judged = properties.filter(({ skipped, beyondPlan }) => !skipped && !beyondPlan);
  Object.assign(tally, {
    runs: 1,
    updates,
    unavoidableLosses: +excused,
    partitioned: +partitioned,
  });
  countIn(tally.sizes, [scenario.topology.nodes.length]);
  countIn(tally.actuators, [scenario.actuator.kind]);
  countIn(
    tally.faults,
    scenario.faults.map(({ kind }) => kind),
  );
  countIn(tally.states, states);
  countIn(tally.transitions, transitions);
  countIn(
    tally.judged,
    judged.map(({ name }) => name),
  );
  for (const { name, used } of judged) if (used !== undefined) tally.closest[name] = used;
  return { tally, failures: judged.filter(({ holds }) => !holds) };
}
