import { listOf } from '../../scenario/wording.js';
import type { StudyResult } from '../../studies/result.js';
import { UsageError } from '../exit.js';
import type { Shard } from '../options.js';
import type { ShardFile } from './read.js';

const MOST_NAMED = 12;

export function shardOf({ shard }: { readonly shard: string }): Shard {
  const [index, count] = shard.split('/').map(Number);
  return { index, count };
}

/** The files in their shards' order. Anything but each shard of one job, once, is refused. */
export function completeSet(files: readonly ShardFile[]): ShardFile[] {
  const { count } = shardOf(files[0].result);
  const byIndex = new Map<number, ShardFile>();
  for (const file of files) {
    checkBelongs(file, files[0]);
    const { index } = shardOf(file.result);
    const twin = byIndex.get(index);
    if (twin) {
      const cause = `shard ${index}/${count} is already given, by ${twin.path}.`;
      throw new UsageError(`${file.path}: ${cause}\nGive each shard once.`);
    }
    byIndex.set(index, file);
    if (file.result.command !== 'verify') checkRows(file.path, file.result);
  }
  if (byIndex.size === count) return [...byIndex].sort(([a], [b]) => a - b).map(([, file]) => file);

  const named: string[] = [];
  for (let index = 1; index <= count && named.length < MOST_NAMED; index++) {
    if (!byIndex.has(index)) named.push(`${index}/${count}`);
  }
  const missing = count - byIndex.size;
  if (missing > named.length) named.push(`${missing - named.length} more`);
  throw new UsageError(
    `${missing === 1 ? 'Shard' : 'Shards'} ${listOf(named, 'and')} ${missing === 1 ? 'is' : 'are'} missing, so there is no verdict.\n` +
      'Run what is missing, and give every result.',
  );
}

function checkBelongs({ path, result }: ShardFile, first: ShardFile): void {
  const { index, count } = shardOf(result);
  const cause = [
    index > count && `there is no shard ${result.shard}`,
    result.command !== first.result.command &&
      `it is from ${result.command}, but ${first.path} is from ${first.result.command}`,
    count !== shardOf(first.result).count &&
      `it is shard ${result.shard}, but ${first.path} is shard ${first.result.shard}`,
    result.fingerprint !== first.result.fingerprint &&
      `it was run with another scenario, other options or another release than ${first.path}`,
  ].find(Boolean);
  if (cause)
    throw new UsageError(`${path}: ${cause}.\nMerge only shards of the same command line.`);
}

function checkRows(path: string, result: StudyResult): void {
  const { index, count } = shardOf(result);
  const runs = result.rows.map(({ run }) => run).sort((a, b) => a - b);
  const isShare = runs.every((run, at) => run === index + at * count);
  if (isShare && runs.length === Math.ceil((result.total - index + 1) / count)) return;
  throw new UsageError(
    `${path}: its rows are not those of shard ${result.shard}.\nRun that shard again.`,
  );
}
