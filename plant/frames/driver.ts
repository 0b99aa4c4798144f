import type { PortReadings } from './ports.js';

/** Whatever controls the nodes. */
export interface Driver {
  /**
   * Starts a controller from nothing, or ends it. `keptPpt` is given when only the software does
   * so: it is the last correction commanded, which the clock keeps.
   */
  power(node: number, on: boolean, keptPpt?: number): void;
  /** `readings` is valid only during the call, and may be longer than the node has ports. */
  poll(node: number, readings: PortReadings): void;
}
