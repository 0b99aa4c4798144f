/** What generated code takes for granted about the boards, in words. */
import { nodeTiming, type TargetName } from '../../codegen/index.js';
import type { Plan } from '../../planner/index.js';
import { flawsIn, flawsOf } from '../../plant/flaws.js';
import { count, figure } from '../../properties/monitors/verdict.js';
import type { Scenario } from '../../scenario/index.js';
import { shortFlights } from './hardware.js';
import { designOf } from './scaling.js';

/** Each with the scenario's key that sets it. */
export function assumptions({ assumed: a }: Plan): (readonly [key: string, meaning: string])[] {
  const upTo = (size: number, flaw: string, words: string): string =>
    size === 0 ? `no ${flaw}` : `${flaw} ${words}`;
  return [
    ['clock.tolerancePpm', `oscillators within ±${a.tolerancePpm} ppm`],
    [
      'boot.skewMs',
      a.skewMs === 0
        ? 'every node and link starts at one instant'
        : `nodes and links start within ${a.skewMs} ms of each other`,
    ],
    [
      'links.jitterFrames',
      upTo(a.jitterFrames, 'reading jitter', `of up to ${count(a.jitterFrames, 'frame')}`),
    ],
    ['clock.wanderPpb', upTo(a.wanderPpb, 'wander', `of ${a.wanderPpb} ppb after 1 s`)],
    [
      'clock.warmUpPpm',
      upTo(
        a.warmUpPpm,
        'warm-up',
        `of up to ${a.warmUpPpm} ppm, with a time constant of ${a.warmUpS} s`,
      ),
    ],
    [
      'actuator.errorPercent',
      upTo(a.errorPercent, 'actuator error', `of up to ${a.errorPercent}%`),
    ],
    ['actuator.delayUs', upTo(a.delayUs, 'actuation delay', `of up to ${a.delayUs} µs`)],
    [
      'controller.pollJitterUs',
      upTo(a.pollJitterUs, 'poll jitter', `of up to ${a.pollJitterUs} µs`),
    ],
  ];
}

const PERFECT_BOARDS =
  'The scenario gives no skew and no flaws, so this plan is for perfect boards that start at one ' +
  'instant. State what yours do, or start from --set profile=bittide-hardware.';

export function warningsFor(target: TargetName, scenario: Scenario, plan: Plan): string[] {
  const flaws = flawsOf(scenario);
  const perfect = plan.assumed.skewMs === 0 && flawsIn(flaws).length === 0;
  const ofBoards = perfect ? [PERFECT_BOARDS] : [];
  if (target !== 'systemverilog') return ofBoards;

  const design = designOf(scenario, plan);
  const { delayTicks, misfits, haste } = nodeTiming(design);
  const warnings = [
    ...ofBoards,
    ...misfits,
    ...shortFlights(scenario),
    ...(haste && misfits.length === 0 ? [haste] : []),
  ];
  const delayUs = (delayTicks * 1e6) / design.nominalHz;
  if (warnings.length > 0 || delayUs <= flaws.delayUs) return warnings;
  return [
    `reframe_node may take ${figure(delayUs)} µs to act on a reading, and the plan allows ` +
      `${flaws.delayUs}. Raise actuator.delayUs, and add your clock chip's own delay.`,
  ];
}
