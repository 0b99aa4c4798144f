import { lawOf, upgradeParameters } from '../machines/index.js';
import { NO_FLAWS } from '../plant/flaws.js';
import type { Network } from '../plant/network.js';
import { describeLoop } from './loop.js';
import type { Plan } from './plan.js';

/** Gives a stored plan the figures that it lacks. A current one comes back as it is. */
export function upgradePlan(stored: Plan, network: Network): Plan {
  const { assumed, law, maxDisagreements } = stored as Partial<Plan>;
  if (law === undefined) return withLaw(assumed ? stored : withSchedule(stored, network), network);
  // JSON has no Infinity.
  return typeof maxDisagreements === 'number' ? stored : { ...stored, maxDisagreements: Infinity };
}

/** The figures of the law that its parameters are given, on the network that it now runs on. */
function withLaw(stored: Plan, network: Network): Plan {
  const parameters = upgradeParameters(stored.parameters);
  const { gain, pollUs, strategy } = stored.controller;
  const { response, mostWeight } = describeLoop({ ...network, controller: { strategy, pollUs } });
  const { rate, leak } = lawOf(parameters);
  const [ratePerS, leakPerS] = [rate, leak].map((each) => (each * 1e6) / pollUs);
  const lastingGain = gain * (1 + rate / leak);
  const roomFrames = parameters.placeFrames - parameters.toleranceFrames;
  const flawPpm = stored.assumed.warmUpPpm;
  const flawPpmPerS = flawPpm / stored.assumed.warmUpS;
  const halfRoomPpm = (1e6 * lastingGain * roomFrames) / (2 * response.staticGain);
  const recoveryS = Math.max(stored.recoveryS, stored.mergeS);
  return {
    ...stored,
    assumed: { ...NO_FLAWS, ...stored.assumed },
    parameters,
    law: { gain, lastingGain, ratePerS, leakPerS, roomFrames, flawPpm, flawPpmPerS },
    latencies: null,
    startBoundFrames: parameters.toleranceFrames + parameters.jitterFrames,
    maxDriftPpm: Math.max(0, halfRoomPpm - flawPpm),
    maxSlipFrames: Math.floor(roomFrames / 2),
    maxDisagreements: Math.floor(roomFrames / 2),
    shiftPpm: 1e6 * lastingGain * mostWeight,
    roundingPpm: 1e6 * lastingGain * stored.ports,
    settleS: 4 / leakPerS + 8 * stored.timeConstantS,
    recoveryS,
    followS: Math.max(recoveryS, stored.followS),
  };
}

/** The figures that the paper's boot has. */
function withSchedule(stored: Plan, { clock, boot, links }: Network): Plan {
  const { gainPpt, stepPpt, calmFrames, mergePolls } = upgradeParameters(stored.parameters);
  const { ports, recoveryS, controller } = stored;
  return {
    ...stored,
    notes: [],
    assumed: { tolerancePpm: clock.tolerancePpm, skewMs: boot.skewMs, ...NO_FLAWS },
    controller: { ...controller, pollJitterUs: 0, schedule: 'fixed', centring: 'reframe' },
    frequencyBoundPpm: (3 * ports * gainPpt + 2 * stepPpt) / 1e6,
    ditherPpm: (ports * gainPpt + 2 * stepPpt) / 1e6,
    lagS: 0,
    minBufferFrames: links.bufferFrames,
    maxBootDriftPpmPerS: 0,
    quietStepPpm: 0,
    hiddenSlipFrames: 2 * calmFrames + 1,
    glitchS: 0,
    rejoinS: recoveryS,
    rebootS: recoveryS,
    followS: recoveryS,
    mergeS: 2 * recoveryS + (mergePolls * controller.pollUs) / 1e6,
  };
}
