/** How far the counters and buffers can go, in frames. */
import type { Network } from '../plant/network.js';
import { largest } from '../plant/linear/matrix.js';
import type { Loop } from './loop.js';
import type { Settling } from './settling.js';

export interface Bounds {
  /** What a stepped actuator adds to a phase between polls. */
  readonly rippleFrames: number;
  readonly floorFrames: number;
  readonly centringFrames: number;
  readonly handoverFrames: number;
  readonly peakCounterFrames: number;
  readonly neededMarginFrames: number;
  readonly toleranceFrames: number;
  readonly guardFrames: number;
  readonly deadbandFrames: number;
  /** What is left of the guard band after handover, the deadband and one link's rounding. */
  readonly roomFrames: number;
  /** What is left of that for following a drift. */
  readonly driftRoomFrames: number;
}

/** Rounding can hide one frame of a link's speed, and the guard looks one poll ahead. */
const GUARD_MARGIN_FRAMES = 2;

export function planBounds(network: Network, loop: Loop, gain: number, settling: Settling): Bounds {
  const { response, tolerance, nominalHz, skewS } = loop;
  const rippleFrames = (loop.stepPpt * loop.pollFrames) / 1e12;

  // Every reading may be half a frame off, and the latched value one part per trillion.
  const floorFrames = response.noiseGain / 2 + response.staticGain / (gain * 1e12) + rippleFrames;
  // The floor counts once in the latched value and once at handover. Each dwell leaves half a
  // frame, and the counter is itself rounded.
  const centringFrames = 2 * floorFrames + 2;

  // A link's zero may disagree with the others round a cycle, and no frequency control removes
  // that. It comes from starting late, and from frames in flight as the frequency changes.
  const partingHz = 2 * tolerance * nominalHz * (settling.slewLimited ? 2 : 1);
  const mismatchFrames = partingHz * (skewS + 2 * loop.latencyS) + zeroRoundingFrames(network);
  const handoverFrames = centringFrames + (1 + response.noiseGain) * mismatchFrames;

  const staggered = skewS > 0 || loop.stepPpt > 0;
  const swingFrames = (response.peakGain * tolerance * (staggered ? 2 : 1)) / gain;
  const slewFrames = partingHz * settling.slewingS;

  const { bufferFrames } = network.links;
  const toleranceFrames = Math.floor(bufferFrames / 8);
  const guardFrames = Math.max(0, Math.floor(bufferFrames / 2) - GUARD_MARGIN_FRAMES);
  const deadbandFrames = 1 + Math.round(2 * rippleFrames);
  const roomFrames = guardFrames - toleranceFrames - deadbandFrames - 2;
  // Rounding acts like friction: each node behind a link can hold back a frame of its pull. Clocks
  // that start in phase begin half way through that range.
  const frictionFrames = Math.max(0, response.staticGain * (skewS > 0 ? 1 : 0.5) - 1);
  return {
    rippleFrames,
    floorFrames,
    centringFrames,
    handoverFrames,
    peakCounterFrames: swingFrames + slewFrames + handoverFrames,
    neededMarginFrames: Math.ceil(centringFrames),
    toleranceFrames,
    guardFrames,
    deadbandFrames,
    roomFrames,
    driftRoomFrames: Math.max(0, roomFrames - frictionFrames),
  };
}

/** A counter starts part of the way through a frame, which biases all its readings. */
function zeroRoundingFrames({ topology, clock, boot }: Network): number {
  if (boot.skewMs > 0) return 1.5;
  // Clocks that start together start in phase, so only the latency's fraction is left.
  const biases = topology.links.map(({ latencyNs }) => {
    const frames = (-latencyNs * clock.nominalHz) / 1e9;
    return Math.abs(frames - Math.floor(frames) - 0.5);
  });
  return largest(biases);
}
