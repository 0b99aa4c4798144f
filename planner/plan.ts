import type { ControllerParameters } from '../machines/index.js';
import type { Flaws } from '../plant/flaws.js';
import type { ControllerSettings } from '../plant/network.js';
import { reasonsNotToCertify } from './certify.js';
import { design } from './design.js';
import { driftThatCablesBear, shiftFrames } from './endurance.js';
import { dither } from './gain.js';
import type { PlanRequest } from './loop.js';
import { notesOn } from './notes.js';
import { toParameters } from './parameters.js';
import { bearableSlipFrames } from './margins.js';

export interface PlannedLatency {
  readonly from: string;
  readonly to: string;
  readonly fromPort?: string;
  readonly toPort?: string;
  /** What the board adds to make the lead. */
  readonly flightFrames: number;
  readonly logicalLatencyFrames: number;
}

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
  /** And this far in all. Infinity, or null in JSON, if there is no limit. */
  readonly maxDriftPpm: number;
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
  /** From a clock ceasing to steer until the others have come to it, and their links carry. */
  readonly followS: number;
  /** From the end of a failure that left islands until they have merged, however far apart. */
  readonly mergeS: number;
  /** A stall that costs more frames than this always stops its link. A smaller one may pass unseen. */
  readonly hiddenSlipFrames: number;
  /** Unseen slips may add up to this without making the frequency walk. */
  readonly maxSlipFrames: number;
  /** How far a rejoin, or a frame that slips unseen, may move the common frequency before it rests. */
  readonly shiftPpm: number;
  /** While the oscillators drift, neighbours may differ by this many seconds' worth of the drift. */
  readonly lagS: number;
  /** Unseen slips and rejoins, at a frame each, use up a buffer's room after this many. */
  readonly maxDisagreements: number;
  /** From a disturbance until the common frequency is at rest again. */
  readonly settleS: number;
  /** Null without stamps. */
  readonly latencies: readonly PlannedLatency[] | null;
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
/** A limit must not be rounded up. */
const limitPpm = (relative: number): number => threeDigits(relative * 1e6 * 0.995);

/** Derives the controller from the topology, the tolerances and the stated flaws alone. */
export function plan(request: PlanRequest): Plan {
  const planned = design(request);
  const { loop, choices, gain, schedule, noise, service, timing, recovery, bounds } = planned;
  const { strategy, pollUs } = request.controller;
  const parameters = toParameters(planned);
  const reasons = reasonsNotToCertify(planned, parameters);
  const driftRate =
    choices.schedule === 'planned' && choices.centring === 'reframe'
      ? timing.driftRate
      : service.spareRate;
  return {
    version: 1,
    ok: reasons.length === 0,
    certified: reasons.length === 0,
    reasons,
    notes: notesOn(planned),
    assumed: {
      tolerancePpm: request.clock.tolerancePpm,
      skewMs: request.boot.skewMs,
      ...loop.flaws,
    },
    controller: {
      strategy,
      pollUs,
      pollJitterUs: loop.flaws.pollJitterUs,
      schedule: choices.schedule,
      centring: choices.centring,
      gain,
      dwellS: tidy(timing.dwellPolls * loop.pollS),
      windowS: tidy(timing.windowPolls * loop.pollS),
      marginFrames: parameters.marginFrames,
      holdS: tidy(timing.holdPolls * loop.pollS),
    },
    parameters,
    ports: loop.degree,
    method: loop.response.method,
    slewLimited: schedule.slewLimited,
    timeConstantS: threeDigits(schedule.timeConstantS),
    bootS: roundUp(timing.bootS),
    handoverBoundFrames: Math.ceil(bounds.handoverFrames),
    centringBoundFrames: Math.ceil(bounds.centringFrames),
    floorFrames: threeDigits(bounds.floorFrames),
    peakCounterFrames: Math.ceil(bounds.peakCounterFrames),
    frequencyBoundPpm: threeDigits(bounds.frequency * 1e6),
    ditherPpm: threeDigits(dither(loop, gain) * 1e6),
    // Feedback lags a drift, and two neighbours each take in a period's worth of it at once.
    lagS: threeDigits(loop.response.staticGain / (gain * loop.nominalHz) + 2 * service.periodS),
    minBufferFrames: planned.minBufferFrames ?? Infinity,
    maxDriftPpmPerS: strategy === 'reframe' ? limitPpm(driftRate) : 0,
    maxDriftPpm: limitPpm(
      Math.min(Math.max(0, service.spareDrift), driftThatCablesBear(loop, service)),
    ),
    maxBootDriftPpmPerS: strategy === 'reframe' ? limitPpm(timing.driftRate) : 0,
    quietStepPpm: limitPpm(service.quietStep),
    maxStepPpm: limitPpm(planned.maxStep),
    hiddenSlipFrames: Math.ceil(
      noise.smoothShift === 0
        ? 2 * noise.slipFrames + noise.speedFrames + 2 * loop.flaws.jitterFrames
        : 2 * noise.slipFrames - 1,
    ),
    maxSlipFrames: bearableSlipFrames(loop, noise, service),
    shiftPpm: threeDigits(gain * 1e6 * shiftFrames(parameters, service)),
    maxDisagreements: service.roomFrames,
    settleS: roundUp(recovery.rebootS),
    latencies: null,
    glitchS: tidy(recovery.glitchS),
    rejoinS: roundUp(recovery.rejoinS),
    rebootS: roundUp(recovery.rebootS),
    recoveryS: roundUp(recovery.recoveryS),
    followS: roundUp(recovery.followS),
    mergeS: roundUp(recovery.mergeS),
  };
}
