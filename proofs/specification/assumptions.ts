import type { Plan } from '../../planner/index.js';
import { flawsOf } from '../../plant/flaws.js';
import type { Scenario } from '../../scenario/index.js';

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** What the proofs take for granted. */
export function assumptions(scenario: Scenario, { parameters, ports }: Plan): string[] {
  const { clock, boot } = scenario;
  const { warmUpPpm, wanderPpb, errorPercent, pollJitterUs } = flawsOf(scenario);
  const timing = [
    `For the timing: every node is powered within ${boot.skewMs} ms of the first, polls first ` +
      `within one period, misses no poll, and is at most ${pollJitterUs} µs late for any.`,
    `For the timing: every clock stays within ±${clock.tolerancePpm} ppm of nominal, plus ` +
      `±${warmUpPpm} ppm of warm-up, plus a correction within ±${parameters.rangePpt / 1e6} ppm ` +
      `that the actuator applies with an error of at most ${errorPercent}%.` +
      (wanderPpb > 0 ? ' Wander has no bound, and is taken to stay within that total.' : ''),
    'For the timing: no node resumes, each follows a link from the end of counting, ' +
      (parameters.absorbs === 1 ? '' : 'no link comes up after that or jumps, ') +
      `and once the dwell ends its links stay within ${count(parameters.marginFrames, 'frame')} ` +
      (parameters.stamped === 1
        ? 'for a window, each with a stamp that fits its buffer.'
        : 'for a window.'),
  ];
  return [
    `The controller has this plan's parameters and at most ${count(ports, 'port')}. It starts with ` +
      'its registers at 0, but for resumed and keptPpt, which may hold anything. Only a poll ' +
      'changes them.',
    'Counter values that are compared are less than half a wrap apart, or their difference is not ' +
      'the true distance.',
    ...(parameters.strategy === 'reframe' ? timing : []),
    "That the network settles is not proved: it rests on the planner's linear model, and is tested.",
    'Z3, XState, the specification and the translation of the datapath into SMT are trusted.',
  ];
}
