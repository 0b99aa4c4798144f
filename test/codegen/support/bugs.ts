import type { Design } from '../../../codegen/index.js';
import { mutant, replaceAction } from '../../support/mutate.js';
import { designs } from './designs.js';

export const small: Design = designs['2 ports, stepped, 12-bit counters'];

/** A self-test that was recorded from `small` must notice this. */
export const neverReframes: Design = {
  ...small,
  definition: mutant(replaceAction('node', 'reframe', () => [])),
};
