import type { Fault } from '../plant/network.js';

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
