/** What the C and Rust examples have in common. */
import type { ControllerParameters } from '../../machines/index.js';

export const aboutExample =
  'How firmware drives the controller. So that it runs anywhere, the board is a pretence: every ' +
  'link comes from a neighbour that is 1 ppm fast. Replace the board with your own registers.';

/** The example stops once a boot must be over. */
export const examplePolls = (p: ControllerParameters): number =>
  Math.min(
    2 ** 31 - 1,
    p.countingPolls + p.dwellPolls + p.holdPolls + p.settlePolls + p.trimPolls + 2 * p.timeoutPolls,
  );
