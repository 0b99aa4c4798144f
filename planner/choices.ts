/** Which boot to plan. */
import { largest } from '../plant/linear/matrix.js';
import { cablingsOf, type ControllerSettings } from '../plant/network.js';
import type { Loop, PlanRequest } from './loop.js';
import { planStamps, type Stamps } from './stamps.js';

export interface Choices {
  readonly schedule: 'planned' | 'fixed';
  readonly centring: 'reframe' | 'absorb';
  /** Undefined without them. */
  readonly stamps: Stamps | undefined;
  /** How far a link's zero may disagree with the others round a cycle. */
  readonly mismatchFrames: number;
  /** The most disagreement that a scheduled reframe can bear. */
  readonly bearableFrames: number;
  /** A counter starts part of the way through a frame, which biases all its readings. */
  readonly zeroRoundingFrames: number;
}

/** Any of these makes the paper's fixed gain the scenario's own choice. */
export const isTuned = ({
  gain,
  dwellS,
  windowS,
  marginFrames,
  holdS,
}: ControllerSettings): boolean =>
  [gain, dwellS, windowS, marginFrames, holdS].some((each) => each !== undefined);

export function choose(request: PlanRequest, loop: Loop): Choices {
  const tuned = isTuned(request.controller);
  const reframes = request.controller.strategy === 'reframe';
  const schedule = reframes
    ? (request.controller.schedule ?? (tuned ? 'fixed' : 'planned'))
    : 'fixed';

  // No frequency control removes this. It comes from starting late, and from frames in flight as
  // the frequency changes.
  const mismatchFrames = 2 * loop.tolerance * loop.nominalHz * (loop.skewS + 2 * loop.latencyS);
  const bearableFrames = request.links.bufferFrames < 32 ? 1 : 2;
  const planned = schedule === 'planned' && mismatchFrames > bearableFrames ? 'absorb' : 'reframe';
  const stamps = request.links.stamped ? planStamps(request, loop) : undefined;
  // Stamps find every midpoint, so there is nothing for a reframe to do.
  const centring = stamps ? 'absorb' : (request.controller.centring ?? planned);
  return {
    schedule,
    centring: reframes ? centring : 'reframe',
    stamps,
    mismatchFrames,
    bearableFrames,
    zeroRoundingFrames: zeroRoundingFrames(request),
  };
}

function zeroRoundingFrames(request: PlanRequest): number {
  const { clock, boot } = request;
  if (boot.skewMs > 0) return 1.5;
  // Clocks that start together start in phase, so only the latency's fraction is left.
  const biases = cablingsOf(request)
    .flatMap(({ links }) => links)
    .map(({ latencyNs }) => {
      const frames = (-latencyNs * clock.nominalHz) / 1e9;
      return Math.abs(frames - Math.floor(frames) - 0.5);
    });
  return largest(biases);
}
