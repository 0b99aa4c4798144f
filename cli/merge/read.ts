/** Reads the `--json` output of one shard, and checks all that merging and reporting rely on. */
import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { z } from 'zod';
import { coverageOf, type VerifyResult } from '../../properties/campaign/summary.js';
import { emptyTally } from '../../properties/campaign/tally.js';
import { toText } from '../../scenario/readers/text.js';
import type { StudyResult } from '../../studies/result.js';
import { isInputError, UsageError } from '../exit.js';

export type CampaignResult = VerifyResult & {
  readonly command: 'verify';
  readonly fingerprint: string;
};

export interface ShardFile<Result = CampaignResult | StudyResult> {
  readonly path: string;
  readonly result: Result;
}

const [flag, number, words] = [z.boolean(), z.number(), z.array(z.string())];
const counts = z.record(z.string(), number);
const reach = z.object({ reached: words, missed: words });

/** Shards that an earlier release stored lack these. */
const LATER_COUNTS = ['routine', 'breaches', 'stamped'];

/** In the shape of an empty campaign's, so that a new count needs no line here. */
const coverage = z.object(
  Object.fromEntries(
    Object.entries(coverageOf(emptyTally())).map(([key, empty]: [string, number | object]) => [
      key,
      LATER_COUNTS.includes(key)
        ? number.optional()
        : typeof empty === 'number'
          ? number
          : 'reached' in empty
            ? reach
            : counts,
    ]),
  ),
);

const common = z.object({
  version: z.literal(1),
  ok: flag,
  fingerprint: z.string(),
  shard: z.string().regex(/^[1-9]\d{0,8}\/[1-9]\d{0,8}$/),
});

const row = z.object({
  run: z.int(),
  replay: z.string(),
  ...{ ok: flag, failed: words, notJudged: words, outsidePlan: words },
  ...{ certified: flag, reasons: words },
  ...{
    bootS: number.nullable(),
    peakFrames: number.nullable(),
    lostFrames: number,
    outageS: number,
  },
});

const study = (ofRow: z.ZodRawShape): z.ZodType =>
  common.extend({
    network: z.string(),
    total: z.int().positive(),
    rows: z.array(row.extend(ofRow)).min(1),
  });

const schemas = new Map<unknown, z.ZodType>([
  ['sweep', study({ values: z.record(z.string(), z.unknown()), plannedBootS: number.nullable() })],
  [
    'outages',
    study({
      lost: z.string(),
      partitioned: flag,
      stoppedLinks: number,
      fault: z.object({ forS: number }),
    }),
  ],
  [
    'verify',
    common.extend({
      ...{ runs: z.int(), seed: number, starved: flag },
      counterexample: z.string().nullable(),
      replay: z.string().nullable(),
      failures: z.array(z.object({ name: z.string(), detail: z.string() })),
      coverage,
    }),
  ],
]);

const REMEDY =
  'Give the --json output of verify, sweep or outages. If its shard did not end, run it again.';

export async function readShard(path: string): Promise<ShardFile> {
  const refusal = (cause: string): UsageError => new UsageError(`${path}: ${cause}.\n${REMEDY}`);
  const data = await readJson(path, refusal);
  const { command } = data as { command?: unknown };
  if (command === undefined && 'coverage' in data) {
    throw refusal('it is from an earlier release, which did not record what was run');
  }
  const checked = schemas.get(command)?.safeParse(data);
  if (!checked) throw refusal('this is not the result of a command that takes --shard');
  if (checked.error) throw refusal(`${checked.error.issues[0].path.join('.')} is missing or wrong`);
  // The data itself, so that keys which need no check are kept, in their order.
  return { path, result: data as ShardFile['result'] };
}

async function readJson(path: string, refusal: (cause: string) => UsageError): Promise<object> {
  let text = '';
  try {
    // PowerShell's `>` writes UTF-16.
    ({ text } = await toText(readFileSync(path), path));
    return Object(JSON.parse(text)) as object;
  } catch (error) {
    if (isInputError(error)) throw error;
    if (error instanceof SyntaxError)
      throw refusal(text.trim() === '' ? 'the file is empty' : 'this is not whole JSON');
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw refusal(`it cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
  }
}
