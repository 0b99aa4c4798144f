/** Where a network's boards are not those that a build is for. */
import { allowedDriftPpm } from '../plant/drift.js';
import { flawsOf } from '../plant/flaws.js';
import { largest } from '../plant/linear/matrix.js';
import type { Network, World } from '../plant/network.js';
import type { PlanRequest } from './loop.js';
import type { Plan } from './plan.js';

type Value = number | string | boolean;
type Rule = 'the same' | 'at most' | 'at least';

/** Each key of a scenario, with its value and how that must stand to the build's. */
function keysOf(network: PlanRequest, depthRule: Rule): Record<string, [Value, Rule]> {
  const { clock, links, boot, actuator } = network as unknown as World;
  const flaws = flawsOf(network);
  // What is known of single boards counts too.
  const widest = (limit: number, given: object = {}): [number, Rule] => [
    largest((Object.values(given) as number[]).map(Math.abs), limit),
    'at most',
  ];
  return {
    'clock.nominalHz': [clock.nominalHz, 'the same'],
    'clock.tolerancePpm': widest(clock.tolerancePpm, clock.offsetsPpm),
    'clock.wanderPpb': widest(flaws.wanderPpb),
    'clock.warmUpPpm': widest(flaws.warmUpPpm, clock.warmUpsPpm),
    'clock.cyclePpm': widest(flaws.cyclePpm, clock.cyclesPpm),
    ...(flaws.warmUpPpm > 0 && { 'clock.warmUpS': [flaws.warmUpS, 'at least'] }),
    ...(flaws.cyclePpm > 0 && { 'clock.cycleS': [flaws.cycleS, 'at least'] }),
    'clock.driftPpm': widest(allowedDriftPpm(network)),
    'links.bufferFrames': [links.bufferFrames, depthRule],
    'links.counterBits': [links.counterBits, 'the same'],
    'links.stamped': [links.stamped ?? false, 'the same'],
    'links.jitterFrames': widest(flaws.jitterFrames),
    ...(links.stamped && { 'links.latencyErrorFrames': widest(links.latencyErrorFrames ?? 0) }),
    'boot.skewMs': widest(boot.skewMs),
    'actuator.kind': [actuator.kind, 'the same'],
    ...(actuator.kind === 'stepped' && {
      'actuator.stepPpb': [actuator.stepPpb, 'the same'],
      'actuator.maxStepsPerPoll': [actuator.maxStepsPerPoll, 'at least'],
    }),
    'actuator.rangePpm': [actuator.rangePpm, 'at least'],
    'actuator.errorPercent': widest(flaws.errorPercent, actuator.errorsPercent),
    'actuator.delayUs': widest(flaws.delayUs),
    'controller.pollUs': [network.controller.pollUs, 'the same'],
    'controller.pollJitterUs': widest(flaws.pollJitterUs),
  };
}

/** Each is a cause and a remedy. */
export function otherHardware(
  { holdsFor, plan, hasBuffers }: { holdsFor: Network; plan: Plan; hasBuffers: boolean },
  network: PlanRequest,
): string[] {
  // With stamps, the depth is part of every logical latency.
  const depthRule = hasBuffers || holdsFor.links.stamped ? 'the same' : 'at least';
  const built = keysOf({ ...holdsFor, controller: plan.controller }, depthRule);
  built['clock.driftPpm'][0] = plan.maxDriftPpm ?? Infinity;
  built['actuator.rangePpm'][0] = plan.parameters.rangePpt / 1e6;
  return Object.entries(keysOf(network, depthRule)).flatMap(([key, [value, rule]]) => {
    const [limit = value] = built[key] ?? [];
    if (value === limit || (rule !== 'the same' && value < limit === (rule === 'at most')))
      return [];
    const allowed = rule === 'the same' ? limit : `${rule} ${limit}`;
    return `${key} is ${value} here, and the build is for ${allowed}. Generate one for these boards.`;
  });
}
