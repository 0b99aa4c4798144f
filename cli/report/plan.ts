import type { Plan } from '../../planner/index.js';
import { count, figure } from '../../properties/monitors/verdict.js';
import type { Scenario } from '../../scenario/index.js';
import { section, styled, table, verdictMark } from '../terminal.js';
import { networkLine } from './network.js';

export function planReport(argument: string | undefined, scenario: Scenario, plan: Plan): string[] {
  const verdict = plan.certified
    ? [`${verdictMark(true)} Certified for any boards within what it assumed.`]
    : [`${verdictMark(false)} Not certified.`, ...plan.reasons.map((reason) => `  ${reason}`)];
  return [
    networkLine(argument, scenario),
    ...section('Assumed', table(assumptions(plan))),
    ...section('Controller', table(settings(scenario, plan))),
    ...section('Boot', plan.certified ? table(boot(plan)) : []),
    ...section('Service', plan.certified ? table(service(scenario, plan)) : []),
    ...section('Notes', plan.notes.flatMap(wrapped)),
    '',
    ...verdict,
  ];
}

const wrapped = (note: string): string[] =>
  (note.match(/\S.{0,95}(?=\s|$)/g) ?? []).map((line, at) => `  ${at === 0 ? '-' : ' '} ${line}`);

function assumptions({ assumed }: Plan): string[][] {
  const { tolerancePpm, skewMs, warmUpPpm, warmUpS } = assumed;
  const flaws = (
    [
      [assumed.jitterFrames, `${count(assumed.jitterFrames, 'frame')} of jitter`],
      [assumed.wanderPpb, `${assumed.wanderPpb} ppb of wander`],
      [warmUpPpm, `${warmUpPpm} ppm of warm-up over ${warmUpS} s`],
      [assumed.errorPercent, `${assumed.errorPercent}% of step error`],
      [assumed.delayUs, `${assumed.delayUs} µs of delay`],
      [assumed.pollJitterUs, `${assumed.pollJitterUs} µs of poll jitter`],
    ] as const
  ).flatMap(([size, text]) => (size > 0 ? [text] : []));
  const none = 'none, which no real board achieves: try --set profile=bittide-hardware';
  return [
    ['oscillators', `within ±${tolerancePpm} ppm`],
    ['skew', skewMs > 0 ? `all start within ${skewMs} ms` : 'none: all start at one instant'],
    ...(flaws.length > 0 ? flaws : [none]).map((text, at) => [at === 0 ? 'flaws' : '', text]),
  ];
}

function settings(scenario: Scenario, plan: Plan): string[][] {
  const origin = (key: keyof Plan['controller']): string =>
    styled('dim', scenario.controller[key] === undefined ? 'planned' : 'set');
  const { schedule, centring, gain, dwellS, windowS, marginFrames, holdS, pollUs } =
    plan.controller;
  const { stageGain, gainShift } = plan.parameters;
  const firstGain = Math.floor(stageGain[0] / 2 ** gainShift) / 1e12;
  const stages = schedule === 'fixed' ? 'one gain throughout' : count(stageGain.length, 'stage');
  return [
    ['schedule', stages, schedule === 'fixed' ? styled('dim', 'fixed') : origin('schedule')],
    [
      'gain',
      `${firstGain < gain ? `from ${firstGain} up to ` : ''}${gain} per frame`,
      origin('gain'),
    ],
    ['centring', centring, origin('centring')],
    ['dwell', `${figure(dwellS)} s`, origin('dwellS')],
    ['window', `${figure(windowS)} s`, origin('windowS')],
    ['margin', count(marginFrames, 'frame'), origin('marginFrames')],
    ['hold', `${figure(holdS)} s`, origin('holdS')],
    ['poll', `${pollUs} µs`, ''],
  ];
}

function boot(plan: Plan): string[][] {
  return [
    ['time', `every node operational within ${figure(plan.bootS)} s`],
    ...(plan.slewLimited
      ? [['', 'with an allowance for the actuator reaching its slew limit']]
      : []),
    ...handover(plan),
    ['counters', `within ${count(plan.peakCounterFrames, 'frame')} of their zeros`],
  ];
}

function handover(plan: Plan): string[][] {
  if (plan.controller.centring === 'absorb') {
    return [['handover', 'ports absorb, and no buffer returns to its zero']];
  }
  const floor = `rounding alone can leave ${figure(plan.floorFrames)}`;
  const within = `within ${count(plan.handoverBoundFrames, 'frame')} of the midpoint`;
  if (plan.assumed.skewMs === 0) return [['handover', `${within}; ${floor}`]];
  return [
    ['handover', `${within}, since ports absorb what skew leaves`],
    ['', `within ${count(plan.centringBoundFrames, 'frame')} of the linear model; ${floor}`],
  ];
}

function service({ links }: Scenario, plan: Plan): string[][] {
  const within = (seconds: number): string => `within ${figure(seconds)} s`;
  return [
    [
      'buffers',
      `${count(links.bufferFrames, 'frame')} deep; ${plan.minBufferFrames} is the least that would do`,
    ],
    ['dither', `up to ${plan.ditherPpm} ppm, from end to end`],
    ['drift', drift(plan)],
    [
      'step',
      `up to ${plan.quietStepPpm} ppm stops nothing; up to ${plan.maxStepPpm} ppm loses no frame`,
    ],
    [
      'slip',
      `over ${count(plan.hiddenSlipFrames, 'frame')} is always reported; unseen ones may add up to ${plan.maxSlipFrames}`,
    ],
    [
      'glitch',
      `a link that is down for up to ${figure(plan.glitchS)} s carries again ${within(plan.rejoinS)}`,
    ],
    ['reboot', `the node's links carry again ${within(plan.rebootS)}`],
    ['upset', `after a larger step or drift, every link carries again ${within(plan.recoveryS)}`],
    ['stuck', `the others come to a clock that no longer steers ${within(plan.followS)}`],
    ['islands', `merge ${within(plan.mergeS)}`],
  ];
}

function drift({ maxDriftPpm, maxDriftPpmPerS, maxBootDriftPpmPerS }: Plan): string {
  if (maxDriftPpmPerS === 0)
    return 'none: rounding alone can fill the guard band, so raise links.bufferFrames';
  const inBoot =
    maxBootDriftPpmPerS === maxDriftPpmPerS
      ? 'in the boot too'
      : `${maxBootDriftPpmPerS || 'none'} in the boot`;
  const inAll = maxDriftPpm < Infinity ? `, and ${maxDriftPpm} ppm in all,` : '';
  return `up to ${maxDriftPpmPerS} ppm/s${inAll} stops nothing; ${inBoot}`;
}
