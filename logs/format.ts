/** The log: a CSV with a row for each poll of each board. */
import type { Correction, Sample } from '../streams/index.js';

/** A log may leave out any output but the correction. */
export type Outputs = Pick<Correction, 'correctionPpt'> & Partial<Omit<Correction, 'poll'>>;

export interface Row {
  /** The board's place in the scenario's nodes. */
  readonly node: number;
  /** How often the controller had been stepped since it started. */
  readonly poll: number;
  /** The board's own clock, which may wrap at 32 bits. It shows polls that were missed. */
  readonly ticks?: number;
  /** The correction that a controller found in force, if only the software restarted. */
  readonly resumeFromPpt?: number;
  /** With stamps, the time's offset too. */
  readonly resumeFromTimeOffset?: number;
  readonly inputs: Sample;
  readonly outputs: Outputs;
}

export interface Column<Values> {
  readonly name: string;
  readonly key: keyof Values & string;
  readonly kind: 'integer' | 'flag' | 'state';
  /** Only a build for stamped links has it. */
  readonly stamped?: true;
}

export const nodeOutputs: readonly Column<Outputs>[] = [
  { name: 'state', key: 'state', kind: 'state' },
  { name: 'correction_ppt', key: 'correctionPpt', kind: 'integer' },
  { name: 'steps', key: 'steps', kind: 'integer' },
  { name: 'time_offset', key: 'timeOffset', kind: 'integer', stamped: true },
];

export const portInputs: readonly Column<Sample>[] = [
  { name: 'counter', key: 'counter', kind: 'integer' },
  { name: 'link_up', key: 'linkUp', kind: 'flag' },
  { name: 'buffer_error', key: 'bufferError', kind: 'flag' },
  { name: 'lead', key: 'lead', kind: 'integer', stamped: true },
  { name: 'has_stamp', key: 'hasStamp', kind: 'flag', stamped: true },
];

/** A row ends in a flag, so one that is cut short cannot pass for another number. */
export const portOutputs: readonly Column<Outputs>[] = [
  { name: 'midpoint', key: 'midpoint', kind: 'integer' },
  { name: 'carry_data', key: 'carryData', kind: 'flag' },
];

export type Value = number | boolean | string;

/** A column's value in a row, or with `port` that port's. Undefined if it was not logged. */
export const valueOf = <Values>(
  values: Values,
  { key }: Column<Values>,
  port?: number,
): Value | undefined =>
  port === undefined
    ? (values[key] as Value | undefined)
    : (values[key] as ArrayLike<Value> | undefined)?.[port];

export const headingOf = ({ name }: { name: string }, port?: number): string =>
  port === undefined ? name : `${name}_${port}`;
