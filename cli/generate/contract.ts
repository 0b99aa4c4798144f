/** The contract of docs/verification.md, with one plan's figures. */
import type { Plan } from '../../planner/index.js';
import type { Scenario } from '../../scenario/index.js';

export interface Promised {
  readonly part: 'always' | 'routine' | 'upset' | 'beyond';
  readonly when: string;
  readonly promise: string;
}

/**
 * Scenarios in which the controller is known to break the contract, by their names in
 * test/properties/counterexamples. A test holds this to the files there whose names start with `open-`.
 */
export const knownFailures: Readonly<Record<string, string>> = {
  'open-range-lost-to-a-stuck-actuator.yaml':
    "A stepped actuator that was stuck for long can lose so many pulses that its controller's range is used up. That node's links do not carry again until it reboots.",
  'open-stamped-nodes-take-turns-to-lock.yaml':
    'With stamps, a low gain and drifting oscillators, nodes can take turns to lock afresh after an upset, for longer than recoveryS.',
};

export function contractOf({ links, clock }: Scenario, plan: Plan): Promised[] {
  const always = (when: string, promise: string): Promised => ({ part: 'always', when, promise });
  const room = links.stamped
    ? ''
    : ` Unseen slips and rejoins number at most ${plan.maxDisagreements}, or fewer once drift has used up room, and shift the frequency by less than ${clock.driftPpm} ppm in all.`;
  return [
    always(
      'Whatever the faults.',
      'A port that loses a frame, or sees a slip, stops by its next poll. The correction stays in range. No link carries before its node has confirmed it.',
    ),
    always(
      `Between faults, after ${plan.settleS} s.`,
      'The common frequency moves only as the oscillators do.',
    ),
    always(
      'After the last fault has ended or become permanent.',
      `Within ${plan.recoveryS} s, every healthy link carries, in each strongly connected part of healthy nodes.`,
    ),
    ...(links.stamped
      ? [always('Links are stamped.', 'A link carries at its planned latency, or not at all.')]
      : []),
    {
      part: 'routine',
      when:
        "Faults strike after the boot, each when the last one's links were due back, and leave a strongly connected network that this plan fits. " +
        (links.stamped ? `With stamps, the next fault waits ${plan.lagS} s more. ` : '') +
        `No reboot is as brief as a glitch. Oscillators step by at most ${plan.quietStepPpm} ppm, and drift by at most ${plan.maxDriftPpm} ppm, at ${plan.maxDriftPpmPerS} ppm/s.${room}`,
      promise:
        'The boot keeps its bounds. No frame is lost. No link stops but for a fault of its own or of its nodes. ' +
        `It is back within ${plan.rejoinS} s after a glitch, and otherwise within ${plan.rebootS} s.`,
    },
    {
      part: 'upset',
      when: `Anything else, until ${plan.recoveryS} s after its end.`,
      promise: 'No frame is lost. Any link may stop.',
    },
    {
      part: 'beyond',
      when: `Missed polls, a stuck actuator, a step past ${plan.maxStepPpm} ppm, or oscillators out of range.`,
      promise: 'Only what is always promised.',
    },
  ];
}
