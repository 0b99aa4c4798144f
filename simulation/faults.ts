import type { Fault } from '../plant/network.js';

/** A fault with its time in the run. `endS` is when it last changes anything. */
export interface TimedFault {
  readonly fault: Fault;
  readonly startS: number;
  readonly endS: number;
}

/** From its first strike until its last change. */
export const spanS = (fault: Fault): number =>
  (fault.everyS ?? 0) * ((fault.times ?? 1) - 1) +
  (fault.forS ?? 0) +
  (fault.kind === 'drift' ? fault.overS : 0);

/** `afterBootS` counts from `bootedS`. */
export function timed(fault: Fault, bootedS: number): TimedFault {
  const startS = fault.atS ?? bootedS + (fault.afterBootS ?? 0);
  return { fault, startS, endS: startS + spanS(fault) };
}
