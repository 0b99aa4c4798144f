/** One run of a campaign: what counts as one, and what counts as its failing. */
import type { ControllerDefinition } from '../../machines/index.js';
import { plan, type Plan } from '../../planner/index.js';
import { flawsIn } from '../../plant/flaws.js';
import type { Scenario } from '../../scenario/index.js';
import { Simulation } from '../../simulation/index.js';
import { ControllerError, type ControllerOperator } from '../../streams/own-controller.js';
import { endsActor } from '../../streams/shut-down.js';
import { planOnce } from '../arbitraries/budget.js';
import type { ScenarioConstraints } from '../arbitraries/scenario.js';
import type { PropertyName, PropertyResult } from '../monitors/index.js';
import { judge, type SimulationResult } from '../result.js';
import { summarise } from '../summary.js';
import { countIn, emptyTally, type Tally } from './tally.js';

export interface Campaign extends ScenarioConstraints {
  readonly seed: number;
  /**
   * The user's own controller settings are not certified, and they want to see why. So a run is
   * refused only if the planner would refuse it without them too.
   */
  readonly forced?: boolean;
  /** The user's own controller, and for a worker the module that has it. */
  readonly controller?: ControllerOperator;
  readonly controllerPath?: string;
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
  const { pollUs, pollJitterUs } = scenario.controller;
  const { reasons, bootS } = forced
    ? plan({ ...scenario, controller: { strategy: 'reframe', pollUs, pollJitterUs } })
    : itsPlan;
  if (reasons.length > 0) return headline(reasons[0]);
  const tooShort = !forced && bootS + 2 > (scenario.durationS ?? Infinity);
  return tooShort ? 'The boot is longer than durationS' : undefined;
}

/** A refused plan gives a tally with no run in it. */
export function runTrial(scenario: Scenario, campaign: Campaign): Trial {
  const tally = emptyTally();
  const itsPlan = planOnce(scenario);
  // A build is run as it is. Whether it is certified was said before the campaign.
  const refused = campaign.plan ? undefined : refusal(scenario, itsPlan, campaign);
  if (refused !== undefined) {
    countIn(tally.refused, [refused]);
    return { tally, failures: [] };
  }

  const { definition, controller } = campaign;
  const run = new Simulation(scenario, { plan: itsPlan, definition, controller });
  const [states, transitions] = [new Set<string>(), new Set<string>()];
  run.loop.transitions$.subscribe(({ chart, from, to, event }) => {
    states.add(`${chart}:${from}`).add(`${chart}:${to}`);
    if (!endsActor(event)) transitions.add(`${chart}:${from}:${event}`);
  });
  try {
    while (run.advance());
  } catch (error) {
    if (!(error instanceof ControllerError)) throw error;
    // It counts as a failure, so that the scenario in which it threw is shrunk and saved.
    const failure = {
      name: 'controller-error' as PropertyName,
      holds: false,
      detail: error.message,
    };
    return { tally: { ...tally, runs: 1 }, failures: [failure] };
  }
  const result = judge(run);
  countIn(tally.states, states);
  countIn(tally.transitions, transitions);
  countDraw(tally, scenario, itsPlan);
  countVerdicts(tally, result);
  const failures = result.properties.filter(({ holds, beyondPlan }) => !holds && !beyondPlan);
  tally.breaches = +(failures.length > 0);
  return { tally, failures };
}

function countDraw(tally: Tally, { topology, actuator, faults }: Scenario, itsPlan: Plan): void {
  const { controller, assumed } = itsPlan;
  countIn(tally.sizes, [topology.nodes.length]);
  countIn(tally.actuators, [actuator.kind]);
  countIn(tally.schedules, [`${controller.schedule}+${controller.centring}`]);
  countIn(tally.flaws, flawsIn(assumed));
  countIn(
    tally.faults,
    faults.map(({ kind }) => kind),
  );
}

function countVerdicts(tally: Tally, result: SimulationResult): void {
  for (const { name, skipped, inapplicable, excused, beyondPlan, used } of result.properties) {
    if (inapplicable) continue;
    const unjudged = excused ? tally.excused : tally.notJudged;
    countIn(beyondPlan ? tally.beyondPlan : skipped ? unjudged : tally.judged, [name]);
    if (skipped) continue;
    if (beyondPlan) tally.failedBeyondPlan = 1;
    else if (used !== undefined) tally.closest[name] = used;
    if (name === 'no-frame-lost' && beyondPlan) tally.unavoidableLosses = 1;
  }
  const { notJudged, outage, latencyChanges, outsidePlan } = summarise(result);
  Object.assign(tally, {
    runs: 1,
    routine: +(result.upsets.length + outsidePlan.length === 0),
    stamped: +(result.plan.latencies !== null),
    updates: result.updates,
    partitioned: +result.partitioned,
    incomplete: +(notJudged.length > 0),
    outages: +(outage.links > 0),
    longestOutageS: outage.longestS,
    latencyChanges: +(latencyChanges.changes > 0),
    outsidePlan: +(outsidePlan.length > 0),
  });
}
