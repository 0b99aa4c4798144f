import { DIGEST_FACTOR, RESUME } from './vector.js';

/** Eight hexadecimal digits, with no prefix. */
export const hex = (value: number): string => (value >>> 0).toString(16).padStart(8, '0');

export const factorHex: string = hex(DIGEST_FACTOR);

export const aboutVectors =
  'Replays vectors that were recorded from the XState actors. Each holds one input for some ' +
  'polls, and gives the state and the correction after the last, and a digest of every output ' +
  `at every poll. With 0 polls it resets the controller, and with ${RESUME} it resumes it.`;
