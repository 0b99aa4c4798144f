import { upgradeParameters } from '../machines/index.js';
import { NO_FLAWS } from '../plant/flaws.js';
import type { Network } from '../plant/network.js';
import type { Plan } from './plan.js';

/** Gives a plan that was stored without a schedule the figures that the paper's boot has. */
export function upgradePlan(stored: Plan, { clock, boot, links }: Network): Plan {
  // JSON has no Infinity.
  const maxDriftPpm = (stored as Partial<Plan>).maxDriftPpm ?? Infinity;
  if ((stored as Partial<Plan>).assumed !== undefined) {
    return maxDriftPpm === stored.maxDriftPpm ? stored : { ...stored, maxDriftPpm };
  }
  const parameters = upgradeParameters(stored.parameters);
  const { gainPpt, stepPpt, calmFrames, mergePolls } = parameters;
  const { ports, recoveryS, controller } = stored;
  return {
    ...stored,
    notes: [],
    assumed: { tolerancePpm: clock.tolerancePpm, skewMs: boot.skewMs, ...NO_FLAWS },
    controller: { ...controller, pollJitterUs: 0, schedule: 'fixed', centring: 'reframe' },
    parameters,
    frequencyBoundPpm: (3 * ports * gainPpt + 2 * stepPpt) / 1e6,
    ditherPpm: (ports * gainPpt + 2 * stepPpt) / 1e6,
    lagS: 0,
    minBufferFrames: links.bufferFrames,
    maxDriftPpm,
    maxBootDriftPpmPerS: 0,
    quietStepPpm: 0,
    hiddenSlipFrames: 2 * calmFrames + 1,
    maxSlipFrames: parameters.setpointLimitFrames,
    shiftPpm:
      (gainPpt *
        (parameters.yieldFrames * parameters.setpointLimitFrames + parameters.guardFrames)) /
      1e6,
    glitchS: 0,
    rejoinS: recoveryS,
    rebootS: recoveryS,
    followS: recoveryS,
    mergeS: 2 * recoveryS + (mergePolls * controller.pollUs) / 1e6,
  };
}
