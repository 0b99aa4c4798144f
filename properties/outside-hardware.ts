import { atLeast } from '../planner/at-least.js';
import { exceeds } from '../planner/exceeds.js';
import { flawsOf } from '../plant/flaws.js';
import { largest } from '../plant/linear/matrix.js';
import type { Simulation } from '../simulation/index.js';
import { figure } from './monitors/verdict.js';

/** Where the boards were worse than the plan was told. */
export function hardware({
  plan: { assumed },
  plant: { draw },
  scenario,
}: Simulation): (string | false)[] {
  const flaws = flawsOf(scenario);
  const most = (values: readonly number[]): number => largest(values.map(Math.abs));
  const rows: [what: string, found: number, planned: number, unit: string, key: string][] = [
    [
      'The last link started after',
      1e3 * largest(draw.linkStartsS),
      assumed.skewMs,
      ' ms',
      'boot.skewMs',
    ],
    [
      'An oscillator is off by',
      most(draw.offsetsPpm),
      assumed.tolerancePpm,
      ' ppm',
      'clock.tolerancePpm',
    ],
    [
      'An oscillator warms up by',
      most(draw.warmUpsPpm),
      assumed.warmUpPpm,
      ' ppm',
      'clock.warmUpPpm',
    ],
    ['The oscillators wander by', flaws.wanderPpb, assumed.wanderPpb, ' ppb', 'clock.wanderPpb'],
    [
      'Readings jitter by',
      flaws.jitterFrames,
      assumed.jitterFrames,
      ' frames',
      'links.jitterFrames',
    ],
    [
      'An actuator is off by',
      most(draw.errorsPercent),
      assumed.errorPercent,
      '%',
      'actuator.errorPercent',
    ],
    ['The actuators lag by', flaws.delayUs, assumed.delayUs, ' µs', 'actuator.delayUs'],
    [
      'Polls are late by up to',
      flaws.pollJitterUs,
      assumed.pollJitterUs,
      ' µs',
      'controller.pollJitterUs',
    ],
  ];
  return [
    ...rows.map(
      ([what, found, planned, unit, key]) =>
        exceeds(found, planned) &&
        `${what} ${figure(found)}${unit}, and the plan allows ${planned}. Set ${key} to ${atLeast(found)}.`,
    ),
    flaws.warmUpPpm > 0 &&
      flaws.warmUpS < assumed.warmUpS &&
      `The oscillators warm up faster than planned. Set clock.warmUpS to ${flaws.warmUpS}.`,
  ];
}
