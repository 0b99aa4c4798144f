import type { Choices } from './choices.js';
import { answerableDrift, driftingTolerance, flawDrift } from './drift.js';
import type { Loop } from './loop.js';
import { MOST_STALENESS, ringingS, settlingAt, slewFreeGain } from './settling.js';

/** The public hardware's gain, used wherever it is safe. */
const USUAL_GAIN = 2e-8;

/** A planned gain dithers the frequency by no more than this, which leaves a margin to 1 ppm. */
const MOST_DITHER = 0.9e-6;
/** An ideal actuator shows every frame's rounding at once, so its gain is kept lower still. */
const IDEAL_DITHER = 0.6e-6;
/** A quicker loop would save no time to speak of, and would answer every slip with a larger step. */
const QUICK_ENOUGH_S = 0.1;

const FASTER = 'raise actuator.maxStepsPerPoll';

interface GainLimit {
  readonly gain: number;
  /** Completes "Above it, …". */
  readonly cause: string;
  /** What else than a lower gain would help. */
  readonly remedy: string;
}

export function gainLimits(loop: Loop, { schedule, centring }: Choices): GainLimit[] {
  const { nominalHz, degree, pollS, latencyS, delayS, slewPerS, scaleError } = loop;
  const staleS = (pollS + latencyS + delayS) * (1 + scaleError);
  // The ports' jitters are independent, so they add up as √d.
  const noiseFrames = 1 + (2 * loop.flaws.jitterFrames) / Math.sqrt(degree);
  return [
    {
      gain: MOST_STALENESS / (nominalHz * degree * staleS),
      cause: 'the loop reacts faster than polls and latency let it see',
      remedy: 'shorten controller.pollUs or the longest link',
    },
    {
      gain: loop.rangePpt / 1e12 / (16 * degree),
      cause: "rounding alone would use up much of the actuator's range",
      remedy: 'raise actuator.rangePpm',
    },
    {
      // Slewing through k·d leaves a phase error of (k·d)²·f₀/S. Keep that to a quarter frame.
      // Chasing jitter takes slew too.
      gain: Math.sqrt(slewPerS / nominalHz / noiseFrames) / (2 * degree),
      cause: 'the actuator is too slow to answer a change of one frame',
      remedy: FASTER,
    },
    ...(schedule === 'fixed' ? slewLimits(loop) : []),
    ...(centring === 'reframe' ? [driftLimit(loop)] : []),
  ];
}

/** A generous length for a scheduled reframe, in the times that slewing through p takes. */
const REFRAME_SLEWS = 40;

function driftLimit(loop: Loop): GainLimit {
  const drift = flawDrift(loop, (REFRAME_SLEWS * driftingTolerance(loop)) / loop.slewPerS);
  return {
    gain: answerableDrift(loop, 1) / drift,
    cause: 'the actuator is too slow to take in what the oscillators drift during the reframe',
    remedy: FASTER,
  };
}

/** Any gain that never reaches the slew limit is safe. Two-way links can bear more. */
function slewLimits(loop: Loop): GainLimit[] {
  const slewFree = slewFreeGain(loop);
  const limit = (gain: number, when: string, remedy: string): GainLimit => ({
    gain: Math.max(slewFree, gain),
    cause: `the actuator reaches its slew limit, and ${when}`,
    remedy,
  });
  if (!loop.twoWay) {
    return [
      limit(0, 'with one-way links that can diverge', `${FASTER}, or make every link two-way`),
    ];
  }
  return [
    limit(ringingGain(loop), 'may ring without end', FASTER),
    limit(
      skewGain(loop),
      'with this skew the frequency can run out of range',
      `${FASTER}, or lower boot.skewMs`,
    ),
  ];
}

/**
 * While nodes slew, nothing keeps the common frequency between the oscillators. Within a skew σ, a
 * link's zero slips by up to (2p + 2Sσ)·f₀·σ, and k·d times that moves the frequency: once as it
 * settles, and again at the reframe. Keep each move to p/2.
 */
function skewGain({ nominalHz, degree, tolerance, skewS, slewPerS }: Loop): number {
  if (skewS === 0 || tolerance === 0 || slewPerS === Infinity) return Infinity;
  return tolerance / (4 * degree * nominalHz * skewS * (tolerance + slewPerS * skewS));
}

/**
 * A slewing node turns round late, by the age of its readings. Each turn then feeds the ringing
 * 2·k·f₀·d·2p·S·age, and a turn takes 2p/S, in which slewing burns 2p·S. So the share that is fed
 * back is 2·k·f₀·d·age. Keep it to an eighth.
 */
const ringingGain = ({ nominalHz, degree, pollS, latencyS, delayS }: Loop): number =>
  1 / (16 * nominalHz * degree * (pollS + latencyS + delayS));

/** How far rounding and jitter can move a frequency, from end to end, for each unit of gain. */
const ditherFrames = ({ degree, flaws, scaleError }: Loop): number =>
  degree * (1 + Math.ceil(2 * flaws.jitterFrames)) * (1 + scaleError);

const stepDither = ({ stepPpt, scaleError }: Loop): number =>
  (2 * stepPpt * (1 + scaleError)) / 1e12;

export const dither = (loop: Loop, gain: number): number =>
  gain * ditherFrames(loop) + stepDither(loop);

/** In parts per trillion a frame. */
export function chooseGainPpt(loop: Loop, choices: Choices): number {
  const safe = Math.min(
    Math.max(MOST_DITHER / 20, MOST_DITHER - stepDither(loop)) / ditherFrames(loop),
    ...gainLimits(loop, choices).map(({ gain }) => gain),
  );
  if (choices.schedule === 'fixed') return fixedGainPpt(loop, Math.min(USUAL_GAIN, safe));
  const useful = Math.min(
    loop.response.timeConstant / (loop.nominalHz * QUICK_ENOUGH_S),
    IDEAL_DITHER / loop.degree,
  );
  return roundDownPpt(Math.min(safe, Math.max(USUAL_GAIN, useful)));
}

/** The highest, or a lower one if a stepped actuator boots sooner with it. */
function fixedGainPpt(loop: Loop, highest: number): number {
  const slewFree = Math.min(highest, slewFreeGain(loop));
  if (slewFree === highest) return roundDownPpt(highest);

  // Settling takes a/k and ringing b·k, so their sum is least at k = √(a/b).
  const { firstS, secondS, slewingS } = settlingAt(loop, highest);
  const a = 2 * (firstS - slewingS) * highest;
  const balanced = Math.min(highest, Math.sqrt(a / ringingS(loop, 1)));
  const bootS = (gainPpt: number): number => {
    const settling = settlingAt(loop, gainPpt / 1e12);
    return settling.firstS + settling.secondS;
  };
  const [gentle, brisk] = [roundDownPpt(slewFree), roundDownPpt(balanced)];
  return Number.isFinite(secondS) && bootS(brisk) < bootS(gentle) ? brisk : gentle;
}

/** To two digits, and at least the datapath's resolution. */
export function roundDownPpt(gain: number): number {
  const ppt = Math.max(1, gain * 1e12 * (1 + 1e-12));
  const grain = 10 ** Math.max(0, Math.floor(Math.log10(ppt)) - 1);
  return Math.floor(ppt / grain) * grain;
}
