import { largest, smallest } from '../plant/linear/matrix.js';

export type Range = readonly [lowPpm: number, highPpm: number];

/** The clocks, and each oscillator, over one measurement. */
export interface Look {
  readonly timeS: number;
  readonly clocks: Range;
  readonly oscillators: readonly Range[];
}

export const rangeOf = (ppm: readonly number[]): Range => [smallest(ppm), largest(ppm)];

/**
 * The common frequency is a weighted mean of the clocks, and should move by the same mean of the
 * oscillators' moves. Failures change the weights, so this is how far no weights would explain it.
 */
export function unexplainedPpm(before: Look, after: Look): number {
  const movesPpm = after.oscillators.flatMap(([lowPpm, highPpm], node) => [
    lowPpm - before.oscillators[node][1],
    highPpm - before.oscillators[node][0],
  ]);
  const [downPpm, upPpm] = rangeOf(movesPpm);
  const leastRisePpm = after.clocks[0] - before.clocks[1];
  const mostRisePpm = after.clocks[1] - before.clocks[0];
  return Math.max(0, leastRisePpm - upPpm, downPpm - mostRisePpm);
}
