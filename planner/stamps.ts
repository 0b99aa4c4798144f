/** With stamps: each link's logical latency, and how the nodes come to one time. */
import { fitTimes, flightFrames, type Fit } from '../plant/latencies.js';
import type { Network } from '../plant/network.js';
import type { Loop } from './loop.js';

export interface PlannedLatency {
  readonly from: string;
  readonly to: string;
  readonly fromPort?: string;
  readonly toPort?: string;
  /** What the board adds to make the lead. */
  readonly flightFrames: number;
  readonly logicalLatencyFrames: number;
}

export interface Stamps {
  readonly fit: Fit;
  /** A lead within this may be jitter, or an error in the flight. */
  readonly bandFrames: number;
  /** How far a link's real flight may be from the planned one. */
  readonly errorFrames: number;
  readonly limitFrames: number;
  readonly timeShift: number;
  /** Times have met after this long, however far apart they began. */
  readonly agreeS: number;
}

/** A counter rounds, and so does a flight. */
const ROUNDING_FRAMES = 0.75;
/** The factors of e from half a wrap down to a frame. */
const WRAP_FOLDS = 22;
/** A stamp is sent once a poll, and read at the next. */
const STALE_POLLS = 1.5;

export function planStamps(network: Network, loop: Loop): Stamps {
  const { degree, leastDegree, pollS, latencyS, twoWay, response, flaws } = loop;
  const fit = fitTimes(network);
  const others = (network.alsoFor ?? []).map((topology) => fitTimes({ ...network, topology }));
  const slackFrames = Math.max(...[fit, ...others].map((each) => each.slackFrames));
  // A cable holds more frames than its nominal flight if the network runs fast.
  const fastFrames = latencyS * loop.nominalHz * loop.tolerance;
  const errorFrames = (network.links.latencyErrorFrames ?? 0) + slackFrames + fastFrames;
  const timeShift = Math.ceil(Math.log2(2 * degree));
  const limitFrames = 2 ** Math.min(28, 31 - timeShift);

  // Stale stamps slow a real mode by this, and one that circles a one-way cycle by its cube.
  const lag = 1 + ((STALE_POLLS + latencyS / pollS) * degree) / 2 ** timeShift;
  const crossing = 2 ** 31 / limitFrames / leastDegree;
  const closing = WRAP_FOLDS * Math.max(response.timeConstant, 1 / leastDegree);
  return {
    fit,
    bandFrames: Math.max(1, Math.round(flaws.jitterFrames + errorFrames + ROUNDING_FRAMES)),
    errorFrames,
    limitFrames,
    timeShift,
    agreeS: pollS * 2 ** timeShift * (crossing + closing * (twoWay ? lag : lag ** 3)),
  };
}

/** A link with no figure of its own gets the one that centres its buffer. */
export function latenciesOf(
  { topology, clock, links }: Network,
  { fit }: Stamps,
): PlannedLatency[] {
  const halfFrames = Math.floor(links.bufferFrames / 2);
  const times = new Map(topology.nodes.map((name, node) => [name, fit.timesFrames[node]]));
  return topology.links.map((link) => {
    const { from, to, fromPort, toPort } = link;
    const apartFrames = (times.get(to) ?? 0) - (times.get(from) ?? 0);
    const centredFrames = halfFrames + flightFrames(link, clock.nominalHz) + apartFrames;
    const { logicalLatencyFrames = centredFrames } = link;
    return {
      from,
      to,
      ...(fromPort !== undefined && { fromPort }),
      ...(toPort !== undefined && { toPort }),
      flightFrames: logicalLatencyFrames - halfFrames,
      logicalLatencyFrames,
    };
  });
}

/** Why no buffer of this depth can meet the given latencies. */
export function unmetLatencies({ topology }: Network, { fit }: Stamps): string {
  // Told along most of its links, a cycle reads as the cabling does.
  const along = fit.cycle.filter((hop) => hop.along).length >= fit.cycle.length / 2;
  const hops = along ? fit.cycle : fit.cycle.toReversed();
  let excessFrames = 0;
  const steps = hops.map((hop, at) => {
    const { from, to } = topology.links[hop.link];
    const forwards = hop.along === along;
    excessFrames += (forwards ? 1 : -1) * fit.excessFrames[hop.link];
    const [first, next] = (forwards ? [from, to] : [to, from]).map((name) => JSON.stringify(name));
    return `${at === 0 ? first : ''} ${forwards ? '->' : '<-'} ${next}`;
  });
  return (
    `The logical latencies round ${steps.join('')} add up to ${Math.abs(excessFrames)} frames ` +
    `${excessFrames > 0 ? 'more' : 'fewer'} than those cables and centred buffers hold, which leaves the ` +
    'buffers no room. Correct a logicalLatencyFrames or a latencyNs on that cycle, or change links.bufferFrames.'
  );
}
