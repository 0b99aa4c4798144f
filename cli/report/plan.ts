import type { Plan } from '../../planner/index.js';
import { largest, smallest } from '../../plant/linear/matrix.js';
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
    ...section('Assumed', table(assumptions(scenario, plan))),
    ...section('Controller', table(settings(scenario, plan))),
    ...section('Cablings', table(cablings(argument, plan))),
    ...section('Boot', plan.certified ? table(boot(plan)) : []),
    ...section('Service', plan.certified ? table(service(scenario, plan)) : []),
    ...section('Notes', plan.notes.flatMap(wrapped)),
    '',
    ...verdict,
  ];
}

const wrapped = (note: string): string[] =>
  (note.match(/\S.{0,95}(?=\s|$)/g) ?? []).map((line, at) => `  ${at === 0 ? '-' : ' '} ${line}`);

function assumptions({ links }: Scenario, { assumed }: Plan): string[][] {
  const { tolerancePpm, skewMs, warmUpPpm, warmUpS } = assumed;
  const flaws = (
    [
      [assumed.jitterFrames, `${count(assumed.jitterFrames, 'frame')} of jitter`],
      [assumed.wanderPpb, `${assumed.wanderPpb} ppb of wander`],
      [warmUpPpm, `${warmUpPpm} ppm of warm-up over ${warmUpS} s`],
      [assumed.cyclePpm, `a cycle of ±${assumed.cyclePpm} ppm every ${assumed.cycleS} s`],
      [
        links.latencyErrorFrames ?? 0,
        `${count(links.latencyErrorFrames ?? 0, 'frame')} of error in each flight`,
      ],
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
  const { lastingGain, ratePerS, leakPerS } = plan.law;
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
    ['lasting gain', `${figure(lastingGain)} per frame`, styled('dim', 'planned')],
    [
      'rate and leak',
      `${figure(ratePerS)} and ${figure(leakPerS)} per second`,
      styled('dim', 'planned'),
    ],
    ['centring', plan.latencies ? 'by stamps' : centring, origin('centring')],
    ['dwell', `${figure(dwellS)} s`, origin('dwellS')],
    ['window', `${figure(windowS)} s`, origin('windowS')],
    ['margin', count(marginFrames, 'frame'), origin('marginFrames')],
    ['hold', `${figure(holdS)} s`, origin('holdS')],
    ['ports', `${plan.ports}`, origin('ports')],
    ['poll', `${pollUs} µs`, ''],
  ];
}

function cablings(argument: string | undefined, { cablings: all }: Plan): string[][] {
  if (all.length === 1) return [];
  return all.map(({ name, nodes, ports, bootS, costliest }) => [
    name ?? argument ?? 'this one',
    `${count(nodes, 'node')}, ${count(ports, 'port')}`,
    `would boot within ${figure(bootS)} s by itself`,
    costliest ? 'and costs the most' : '',
  ]);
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
  const { latencies, startBoundFrames, handoverBoundFrames, parameters } = plan;
  const start = [
    'handover',
    `each buffer starts within ${count(startBoundFrames, 'frame')} of its midpoint`,
  ];
  if (latencies) {
    const frames = latencies.map(({ logicalLatencyFrames }) => logicalLatencyFrames);
    const range = [...new Set([smallest(frames), largest(frames)])].join(' to ');
    return [
      start,
      ['latencies', `${range} frames, the same at every boot; --latencies lists them`],
    ];
  }
  if (plan.controller.centring === 'absorb') {
    return [start, ['', 'each midpoint is taken where the counter is, and not at its zero']];
  }
  const { toleranceFrames } = parameters;
  return handoverBoundFrames <= toleranceFrames
    ? [start]
    : [
        start,
        [
          '',
          `a counter that ends over ${count(toleranceFrames, 'frame')} from its zero absorbs the rest`,
        ],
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
    ...slips(plan),
    [
      'glitch',
      `a link that is down for up to ${figure(plan.glitchS)} s carries again ${within(plan.rejoinS)}`,
    ],
    ['reboot', `the node's links carry again ${within(plan.rebootS)}`],
    ['upset', `after any other fault, every link carries again ${within(plan.recoveryS)}`],
    ['stuck', `the others come to a clock that no longer steers ${within(plan.followS)}`],
  ];
}

function slips({ latencies, hiddenSlipFrames, shiftPpm, maxDisagreements }: Plan): string[][] {
  if (latencies) return [['slip', 'even one frame is seen, and the link returns at its latency']];
  return [
    [
      'slip',
      `over ${count(hiddenSlipFrames, 'frame')} is always seen; each unseen frame shifts the frequency by up to ${shiftPpm} ppm`,
    ],
    [
      '',
      `the buffers have room for ${maxDisagreements} such frames and rejoins, less what drift takes`,
    ],
  ];
}

function drift({ maxDriftPpm, maxDriftPpmPerS, maxBootDriftPpmPerS }: Plan): string {
  if (maxDriftPpmPerS === 0) return 'none beyond the stated flaws: raise links.bufferFrames';
  const inBoot =
    maxBootDriftPpmPerS === maxDriftPpmPerS
      ? 'in the boot too'
      : `${maxBootDriftPpmPerS || 'none'} in the boot`;
  return `up to ${maxDriftPpmPerS} ppm/s, and ${maxDriftPpm} ppm in all, stops nothing; ${inBoot}`;
}
