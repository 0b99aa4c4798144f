import type { ControllerParameters } from '../machines/index.js';
import { flawsOf, type Flaws } from '../plant/flaws.js';
import type { ControllerSettings } from '../plant/network.js';
import { planBounds } from './bounds.js';
import { reasonsNotToCertify } from './certify.js';
import { chooseGainPpt } from './gain.js';
import { describeLoop, type PlanRequest } from './loop.js';
import { driftPptPerS, toParameters } from './parameters.js';
import { settlingAt } from './settling.js';
import { planTiming } from './timing.js';

/** The figures hold for every oscillator within tolerance and every start within the skew. */
export interface Plan {
  readonly version: 1;
  /** The same as `certified`. */
  readonly ok: boolean;
  readonly certified: boolean;
  /** Why it is not certified, each with a remedy. */
  readonly reasons: readonly string[];
  /** Every setting, as chosen or derived. It can be pasted into a scenario. */
  readonly controller: Required<ControllerSettings>;
  /** The same controller, as the datapath's integers. */
  readonly parameters: ControllerParameters;
  /** The most ports on one node. */
  readonly ports: number;
  /** How the settling time was bounded: outright, or for a large graph by its spectral gap. */
  readonly method: 'exact' | 'spectral';
  /** The dwell includes an allowance for an actuator at its slew limit. */
  readonly slewLimited: boolean;
  readonly timeConstantS: number;
  /** By then, every node is operational. */
  readonly bootS: number;
  /** No counter is further than this from its zero at handover. */
  readonly handoverBoundFrames: number;
  /** Nor further than this from what the linear model predicts, given when the links came up. */
  readonly centringBoundFrames: number;
  /** The offset that rounding to whole frames can leave on this graph. */
  readonly floorFrames: number;
  /** No counter goes further than this from its zero during the boot. */
  readonly peakCounterFrames: number;
  /** Every oscillator may drift this fast without a port being withdrawn. */
  readonly maxDriftPpmPerS: number;
  /** Two settled neighbours may suddenly part by this much without a frame being lost. */
  readonly maxStepPpm: number;
  /** The time allowed from the end of a failure until every link carries again. */
  readonly recoveryS: number;
  /** The drift that the boot's bounds allow for. */
  readonly maxBootDriftPpmPerS: number;
  /** One oscillator may step by this much without any link stopping. */
  readonly quietStepPpm: number;
  /** A link that drops for no longer than this has only glitched. */
  readonly glitchS: number;
  /** From the end of a glitch until the link carries. */
  readonly rejoinS: number;
  /** From a node's power returning, or a long outage ending, until its links carry. */
  readonly rebootS: number;
  /** From the end of a failure that left islands until they have merged, however far apart. */
  readonly mergeS: number;
  /** A stall that costs more frames than this always stops its link. A smaller one may pass unseen. */
  readonly hiddenSlipFrames: number;
  /** Unseen slips may add up to this without making the frequency walk. */
  readonly maxSlipFrames: number;
  /** The least `links.bufferFrames` that would be certified. */
  readonly minBufferFrames: number;
  /** How far a node's frequency may dither in service, from end to end. */
  readonly ditherPpm: number;
  /** How far the flaws may take the common frequency from the linear model's, over the boot. */
  readonly frequencyBoundPpm: number;
  /** What the plan was told about the boards. */
  readonly assumed: Flaws & { readonly tolerancePpm: number; readonly skewMs: number };
  /** What a user should know of the planner's choices, in plain words. */
  readonly notes: readonly string[];
}

const tidy = (value: number): number => Number(value.toPrecision(13));
const roundUp = (value: number): number => Math.ceil(value * 1e3) / 1e3;
const threeDigits = (value: number): number => Number(value.toPrecision(3));

/** Derives the controller from the topology and the tolerances alone. */
export function plan(request: PlanRequest): Plan {
  const settings = request.controller;
  const loop = describeLoop(request);
  const gainPpt =
    settings.gain === undefined
      ? chooseGainPpt(loop)
      : Math.max(1, Math.round(settings.gain * 1e12));
  const gain = gainPpt / 1e12;
  const settling = settlingAt(loop, gain);
  const timing = planTiming(loop, settling, settings);
  const bounds = planBounds(request, loop, gain, settling);

  const design = { request, loop, gainPpt, settling, timing, bounds };
  const parameters = toParameters(design);
  const reasons = reasonsNotToCertify(design, parameters);
  const driftRoomFrames = settings.strategy === 'reframe' ? bounds.driftRoomFrames : 0;
  return {
    version: 1,
    ok: reasons.length === 0,
    certified: reasons.length === 0,
    reasons,
    controller: {
      strategy: settings.strategy,
      pollUs: settings.pollUs,
      pollJitterUs: settings.pollJitterUs ?? 0,
      schedule: 'fixed',
      centring: 'reframe',
      gain,
      dwellS: tidy(timing.dwellPolls * loop.pollS),
      windowS: tidy(timing.windowPolls * loop.pollS),
      marginFrames: parameters.marginFrames,
      holdS: tidy(timing.holdPolls * loop.pollS),
    },
    parameters,
    ports: loop.degree,
    method: loop.response.method,
    slewLimited: settling.slewLimited,
    timeConstantS: threeDigits(settling.timeConstantS),
    bootS: roundUp(timing.bootS),
    handoverBoundFrames: Math.ceil(bounds.handoverFrames),
    centringBoundFrames: Math.ceil(bounds.centringFrames),
    floorFrames: threeDigits(bounds.floorFrames),
    peakCounterFrames: Math.ceil(bounds.peakCounterFrames),
    maxDriftPpmPerS: threeDigits(driftPptPerS(design, driftRoomFrames) / 1e6),
    maxStepPpm: threeDigits((Math.max(0, bounds.roomFrames + 2) * 1e6) / loop.pollFrames),
    recoveryS: roundUp(timing.recoveryS),
    maxBootDriftPpmPerS: threeDigits(driftPptPerS(design, driftRoomFrames) / 1e6),
    quietStepPpm: threeDigits((driftRoomFrames * gainPpt) / 2e6 / loop.response.staticGain),
    glitchS: 0,
    rejoinS: roundUp(timing.recoveryS / 2),
    rebootS: roundUp(timing.recoveryS / 2),
    mergeS: roundUp(12 * timing.recoveryS),
    hiddenSlipFrames: parameters.calmFrames + 1,
    maxSlipFrames: 2 * parameters.toleranceFrames,
    minBufferFrames: bounds.deadbandFrames > 1 ? 18 : 14,
    ditherPpm: (gainPpt * loop.degree) / 1e6,
    frequencyBoundPpm: (3 * gainPpt * loop.degree + 2 * loop.stepPpt) / 1e6,
    assumed: {
      tolerancePpm: request.clock.tolerancePpm,
      skewMs: request.boot.skewMs,
      ...flawsOf(request),
    },
    notes: [],
  };
}
