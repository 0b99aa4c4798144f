import type { ControllerParameters } from '../machines/index.js';
import type { Flaws } from '../plant/flaws.js';
import type { ControllerSettings } from '../plant/network.js';
import { plannedCablings, type PlannedCabling } from './cablings.js';
import { reasonsNotToCertify } from './certify.js';
import { design } from './design.js';
import { lifelongFlawDrift } from './drift.js';
import { dither } from './gain.js';
import type { PlanRequest } from './loop.js';
import { notesOn } from './notes.js';
import { toParameters } from './parameters.js';
import { latenciesOf, type PlannedLatency } from './stamps.js';

/** u += a·k·e − ε·u and c = q + k·e + u, with what the law has to bear. */
export interface PlannedLaw {
  /** k, and K = k·(1 + a/ε), as relative frequency for each frame. */
  readonly gain: number;
  readonly lastingGain: number;
  /** a and ε. */
  readonly ratePerS: number;
  readonly leakPerS: number;
  /** How far a buffer may move from where it started, with no link stopping. */
  readonly roomFrames: number;
  /** How far warm-up and wander move an oscillator, and how fast all the stated flaws do. */
  readonly flawPpm: number;
  readonly flawPpmPerS: number;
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
  readonly controller: Required<Omit<ControllerSettings, 'ports'>> &
    Pick<ControllerSettings, 'ports'>;
  /** The same controller, as the datapath's integers. */
  readonly parameters: ControllerParameters;
  readonly law: PlannedLaw;
  /** The most ports on one node, spare ones included. */
  readonly ports: number;
  /** The scenario's own, then those of `alsoFor`. The figures hold for each. */
  readonly cablings: readonly PlannedCabling[];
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
  /** No buffer is further than this from its midpoint when it first carries. */
  readonly startBoundFrames: number;
  /** The offset that rounding to whole frames can leave on this graph. */
  readonly floorFrames: number;
  /** No counter goes further than this from its zero during the boot. */
  readonly peakCounterFrames: number;
  /** Every oscillator may drift this fast without a port being withdrawn. */
  readonly maxDriftPpmPerS: number;
  /** And this far in all, either way. It is at least `clock.driftPpm`. */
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
  /** @deprecated The same as `recoveryS`. */
  readonly mergeS: number;
  /** A stall that costs more frames than this always stops its link. A smaller one may pass unseen. */
  readonly hiddenSlipFrames: number;
  /** Unseen slips may add up to this with no link stopping. With stamps none is unseen. */
  readonly maxSlipFrames: number;
  /** How far one frame of disagreement, such as an unseen slip, moves the common frequency. */
  readonly shiftPpm: number;
  /** While the oscillators drift, neighbours may differ by this many seconds' worth of the drift. */
  readonly lagS: number;
  /** Unseen slips and rejoins, at a frame each, use up a buffer's room after this many. Infinity, or null in JSON, with stamps. */
  readonly maxDisagreements: number;
  /** How far rounding may hold the common frequency from where the oscillators put it. */
  readonly roundingPpm: number;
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

const LEAST_RATE = 0.0302e-6;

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
  // One figure serves a reframing boot and its service, unless that would make it a small one.
  const reframes = choices.schedule === 'planned' && choices.centring === 'reframe';
  const driftRate = Math.min(
    service.spareRate,
    reframes ? Math.max(timing.driftRate, LEAST_RATE) : Infinity,
  );
  const { stamps } = choices;
  const { lastingGain, ratePerS, leakPerS } = service.law;
  const shift = lastingGain * loop.mostWeight * (1 + loop.scaleError) ** 2;
  const slips = Math.max(0, Math.floor(service.spareFrames));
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
      ...(request.controller.ports !== undefined && { ports: request.controller.ports }),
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
    law: {
      gain,
      lastingGain: tidy(lastingGain),
      ratePerS: tidy(ratePerS),
      leakPerS: tidy(leakPerS),
      roomFrames: tidy(service.roomFrames),
      flawPpm: tidy(lifelongFlawDrift(loop) * 1e6),
      flawPpmPerS: tidy(service.flawRate * 1e6),
    },
    latencies: stamps ? latenciesOf(request, stamps) : null,
    ports: loop.degree,
    cablings: plannedCablings(planned),
    method: loop.response.method,
    slewLimited: schedule.slewLimited,
    timeConstantS: threeDigits(schedule.timeConstantS),
    bootS: roundUp(timing.bootS),
    handoverBoundFrames: Math.ceil(bounds.handoverFrames),
    centringBoundFrames: Math.ceil(bounds.centringFrames),
    startBoundFrames: Math.ceil(bounds.startFrames),
    floorFrames: threeDigits(noise.floorFrames),
    peakCounterFrames: Math.ceil(bounds.peakCounterFrames),
    frequencyBoundPpm: threeDigits(bounds.frequency * 1e6),
    ditherPpm: threeDigits(dither(loop, gain) * 1e6),
    lagS: threeDigits((2 * loop.response.peakGain) / (gain * loop.nominalHz)),
    minBufferFrames: planned.minBufferFrames ?? Infinity,
    maxDriftPpmPerS: strategy === 'reframe' ? limitPpm(driftRate) : 0,
    maxDriftPpm: Math.max(tidy(loop.drift * 1e6), limitPpm(service.spareDrift)),
    maxBootDriftPpmPerS: strategy === 'reframe' ? limitPpm(timing.driftRate) : 0,
    quietStepPpm: limitPpm(service.quietStep),
    maxStepPpm: limitPpm(service.maxStep),
    hiddenSlipFrames: stamps
      ? 0
      : Math.ceil(
          noise.smoothShift === 0
            ? 2 * noise.slipFrames + noise.speedFrames + 2 * loop.flaws.jitterFrames
            : 2 * noise.slipFrames - 1,
        ),
    maxSlipFrames: stamps ? 0 : slips,
    maxDisagreements: stamps ? Infinity : slips,
    shiftPpm: roundUp(shift * 1e6),
    roundingPpm: roundUp(2e6 * lastingGain * loop.degree * noise.meanErrorFrames),
    settleS: roundUp(recovery.settleS),
    glitchS: tidy(recovery.glitchS),
    rejoinS: roundUp(recovery.rejoinS),
    rebootS: roundUp(recovery.rebootS),
    recoveryS: roundUp(recovery.recoveryS),
    followS: roundUp(recovery.followS),
    mergeS: roundUp(recovery.recoveryS),
  };
}
