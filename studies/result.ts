import { worstFirst, type Outage } from './outages.js';
import type { Point } from './sweep.js';

export interface Replayable {
  /** Its place in the whole study, from 1, whichever shard ran it. */
  readonly run: number;
  /** The command that runs it again. */
  readonly replay: string;
}

export type OutageRow = Replayable & Outage;

export type SweepRow = Replayable & Point & { readonly values: Readonly<Record<string, unknown>> };

/** What the shards of one study have in common, and which this is. */
export interface Heading {
  /** What it was run on, in a line. */
  readonly network: string;
  /** A hash of the tool's version and of all that was asked, but for the shard. */
  readonly fingerprint: string;
  readonly shard: string;
  /** The runs of all shards together. */
  readonly total: number;
}

interface Study<Command, Row> extends Heading {
  readonly version: 1;
  readonly command: Command;
  readonly ok: boolean;
  readonly rows: readonly Row[];
}

export type OutagesResult = Study<'outages', OutageRow>;
export type SweepResult = Study<'sweep', SweepRow>;
export type StudyResult = OutagesResult | SweepResult;

const byRun = (a: Replayable, b: Replayable): number => a.run - b.run;

/** A loss may split the network, or leave one that is not certified, with no property failing. */
export const outagesResult = (heading: Heading, rows: readonly OutageRow[]): OutagesResult => ({
  version: 1,
  command: 'outages',
  ok: rows.every(({ ok }) => ok),
  ...heading,
  rows: rows.toSorted((a, b) => worstFirst(a, b) || byRun(a, b)),
});

export const sweepResult = (heading: Heading, rows: readonly SweepRow[]): SweepResult => ({
  version: 1,
  command: 'sweep',
  ok: rows.every(({ ok, certified }) => ok && certified),
  ...heading,
  rows: rows.toSorted(byRun),
});
