/** The boards' logs, in the form in which a page carries them. */
import type { ReplayResult } from '../../logs/result-types.js';
import type { Rows } from '../recording/buckets.js';
import type { Recording } from '../recording/recorder.js';
import type { LoggedTransition } from '../recording/transitions.js';

/** JSON has neither NaN nor Infinity, so where nothing was logged there is null. */
export type Table = Omit<Rows, 'values'> & { readonly values: readonly (number | null)[] };

export interface ShownLog {
  readonly result: ReplayResult;
  readonly durationS: number;
  readonly transitions: readonly LoggedTransition[];
  readonly frequencyPpm: Table;
  readonly offsetFrames: Table;
  readonly readings: Table;
}

const revived = ({ values, ...shape }: Table, blank: (at: number) => number): Rows => ({
  ...shape,
  values: Float64Array.from(values, (value, at) => value ?? blank(at)),
});

/** The log, in the place of the run that was predicted for it. */
export function asRecording(log: ShownLog, predicted: Recording): Recording {
  const extremes = (table: Table): Rows => revived(table, (at) => (at % 2 ? -Infinity : Infinity));
  const { durationS } = log;
  const unknown = { gainPpb: NaN, errorFrames: NaN, offsetPpm: NaN, lastingPpm: NaN };
  return {
    ...predicted,
    log: log.result,
    // Nothing that only the simulated run did may pass for the boards' doing.
    result: { ...predicted.result, durationS, bootS: null, properties: [], upsets: [], links: [] },
    faults: [],
    transitions: log.transitions.map(({ reading, ...each }) => ({
      ...each,
      reading: reading && { ...reading, ...unknown },
    })),
    omittedTransitions: 0,
    partial: false,
    frequencyPpm: extremes(log.frequencyPpm),
    offsetFrames: extremes(log.offsetFrames),
    readings: revived(log.readings, () => NaN),
  };
}
