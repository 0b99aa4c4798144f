import type { Plan } from '../../planner/index.js';
import { count, figure } from '../../properties/monitors/verdict.js';
import type { Scenario } from '../../scenario/index.js';
import { section, styled, table, verdictMark } from '../terminal.js';
import { networkLine } from './network.js';

export function planReport(argument: string | undefined, scenario: Scenario, plan: Plan): string[] {
  const origin = (key: keyof Plan['controller']): string =>
    styled('dim', scenario.controller[key] === undefined ? 'planned' : 'set');
  const { gain, dwellS, windowS, marginFrames, holdS, pollUs } = plan.controller;
  const settings = table([
    ['gain', `${gain} per frame`, origin('gain')],
    ['dwell', `${figure(dwellS)} s`, origin('dwellS')],
    ['window', `${figure(windowS)} s`, origin('windowS')],
    ['margin', count(marginFrames, 'frame'), origin('marginFrames')],
    ['hold', `${figure(holdS)} s`, origin('holdS')],
    ['poll', `${pollUs} µs`, ''],
  ]);
  const verdict = plan.certified
    ? [
        `${verdictMark(true)} Certified for any oscillators within tolerance and any start within the skew.`,
      ]
    : [`${verdictMark(false)} Not certified.`, ...plan.reasons.map((reason) => `  ${reason}`)];
  return [
    networkLine(argument, scenario),
    ...section('Controller', settings),
    ...section('Guarantees', plan.certified ? guarantees(scenario, plan) : []),
    '',
    ...verdict,
  ];
}

function guarantees({ boot }: Scenario, plan: Plan): string[] {
  const floor = `rounding alone can leave ${figure(plan.floorFrames)}`;
  const handover = `within ${count(plan.handoverBoundFrames, 'frame')} of the midpoint`;
  const rest = `within ${count(plan.centringBoundFrames, 'frame')} of the linear model; ${floor}`;
  return table([
    ['boot', `every node operational within ${figure(plan.bootS)} s`],
    ...(plan.slewLimited
      ? [['', 'with an allowance for the actuator reaching its slew limit']]
      : []),
    ...(boot.skewMs > 0
      ? [
          ['handover', `${handover}, since ports absorb what skew leaves`],
          ['', rest],
        ]
      : [['handover', `${handover}; ${floor}`]]),
    ['counters', `within ${count(plan.peakCounterFrames, 'frame')} during the boot`],
    [
      'drift',
      plan.maxDriftPpmPerS > 0
        ? `up to ${plan.maxDriftPpmPerS} ppm/s, with every link still carrying`
        : 'none: rounding alone can fill the guard band, so raise links.bufferFrames',
    ],
    ['step', `up to ${plan.maxStepPpm} ppm between neighbours, with no frame lost`],
  ]);
}
