import { atLeast } from '../../planner/at-least.js';
import { exceeds } from '../../planner/exceeds.js';
import type { Plan } from '../../planner/index.js';
import type { Draw } from '../../plant/draw.js';
import { flawsOf } from '../../plant/flaws.js';
import { flightFrames } from '../../plant/latencies.js';
import { largest } from '../../plant/linear/matrix.js';
import { linkNames, type Scenario } from '../../scenario/index.js';
import { boardFlightsFrames } from '../../simulation/flights.js';
import { count, figure } from '../figures.js';

export interface Shortfall {
  readonly cause: string;
  readonly advice: string;
}

type Row = [what: string, found: number, planned: number, unit: string, key: string];

/** At this error an actuator does nothing, and below it, it steers backwards. */
const DEAD_PERCENT = -100;

/** Where the boards are worse than the plan was told. */
export function worseBoards(scenario: Scenario, plan: Plan, draw: Draw): Shortfall[] {
  const { assumed } = plan;
  const flaws = flawsOf(scenario);
  const most = (values: readonly number[]): number => largest([0, ...values.map(Math.abs)]);
  const miswired = draw.errorsPercent.flatMap((percent, node): Shortfall[] => {
    if (percent > DEAD_PERCENT) return [];
    const name = scenario.topology.nodes[node];
    const steers = percent < DEAD_PERCENT ? 'steers backwards' : 'cannot steer';
    const advice = `Node ${name} ${steers}, and no setting covers that. Check the wiring of its actuator.`;
    return [{ cause: `that node ${name} ${steers}`, advice }];
  });
  const errorsPercent = draw.errorsPercent.filter((percent) => percent > DEAD_PERCENT);
  // prettier-ignore
  const rows: Row[] = [
    ['The last link started after', 1e3 * largest(draw.linkStartsS), assumed.skewMs, ' ms', 'boot.skewMs'],
    ['An oscillator is off by', most(draw.offsetsPpm), assumed.tolerancePpm, ' ppm', 'clock.tolerancePpm'],
    ['An oscillator warms up by', most(draw.warmUpsPpm), assumed.warmUpPpm, ' ppm', 'clock.warmUpPpm'],
    ['An oscillator swings by', most(draw.cyclesPpm), assumed.cyclePpm, ' ppm', 'clock.cyclePpm'],
    ['The oscillators wander by', flaws.wanderPpb, assumed.wanderPpb, ' ppb', 'clock.wanderPpb'],
    ['Readings jitter by', flaws.jitterFrames, assumed.jitterFrames, ' frames', 'links.jitterFrames'],
    ['An actuator is off by', most(errorsPercent), assumed.errorPercent, '%', 'actuator.errorPercent'],
    ['The actuators lag by', flaws.delayUs, assumed.delayUs, ' µs', 'actuator.delayUs'],
    ['Polls are late by up to', flaws.pollJitterUs, assumed.pollJitterUs, ' µs', 'controller.pollJitterUs'],
  ];
  const advice = [
    ...rows.map(
      ([what, found, planned, unit, key]) =>
        exceeds(found, planned) &&
        `${what} ${figure(found)}${unit}, and the plan allows ${planned}. Set ${key} to ${atLeast(found)}.`,
    ),
    flaws.warmUpPpm > 0 &&
      flaws.warmUpS < assumed.warmUpS &&
      `The oscillators warm up faster than planned. Set clock.warmUpS to ${flaws.warmUpS}.`,
    flaws.cyclePpm > 0 &&
      flaws.cycleS < assumed.cycleS &&
      `The oscillators swing faster than planned. Set clock.cycleS to ${flaws.cycleS}.`,
  ].filter((each) => each !== false);
  const cause = 'boards that are worse than planned';
  return [
    ...miswired,
    ...wrongCables(scenario, plan),
    ...advice.map((each) => ({ cause, advice: each })),
  ];
}

/** A stamped link whose cable is not the plan's carries off centre, or not at all. */
function wrongCables(scenario: Scenario, plan: Plan): Shortfall[] {
  const { topology, clock, links } = scenario;
  const plannedFrames = boardFlightsFrames(scenario, plan);
  // Given latencies hold the nodes' times too, so one link's figure says nothing of its cable.
  const given = topology.links.some((link) => link.logicalLatencyFrames !== undefined);
  if (plannedFrames === undefined || given) return [];
  return linkNames(topology).flatMap((name, link) => {
    const overFrames = flightFrames(topology.links[link], clock.nominalHz) - plannedFrames[link];
    if (Math.abs(overFrames) <= (links.latencyErrorFrames ?? 0)) return [];
    const how = `${count(Math.abs(overFrames), 'frame')} ${overFrames > 0 ? 'longer' : 'shorter'} than planned`;
    const advice = `The cable of ${name} is ${how}. Give its real latencyNs, and plan again.`;
    return [{ cause: `that ${name} is ${how}`, advice }];
  });
}
