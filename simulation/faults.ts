import { flawsOf } from '../plant/flaws.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { Fault, World } from '../plant/network.js';

/** A fault with its time in the run. `endS` is when it last changes anything. */
export interface TimedFault {
  readonly fault: Fault;
  readonly startS: number;
  readonly endS: number;
  /** For a pause that is over: how far the clock jumped as it was steered again. */
  releasePpm?: number;
}

export const spanS = (fault: Fault): number =>
  (fault.forS ?? 0) + (fault.kind === 'drift' ? fault.overS : 0);

/** While it lasts, nothing steers the node's clock. */
export const isPause = ({ kind, forS = 0 }: Fault): boolean =>
  kind === 'polls-missed' ||
  kind === 'actuator-stuck' ||
  (kind === 'controller-restart' && forS > 0);

/** A drift against the warm-up turns its oscillator round, once the warm-up has slowed. NaN if never. */
export function overtakesWarmUpS(
  { node, ppm, overS }: Fault & { kind: 'drift' },
  world: World,
  { nodes, draw }: FrameModel,
): number {
  const { warmUpS } = flawsOf(world);
  return warmUpS * Math.log((-draw.warmUpsPpm[nodes.indexOf(node)] * overS) / (ppm * warmUpS));
}
