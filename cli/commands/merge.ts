import { sweepPlot } from '../../plots/sweep.js';
import {
  outagesResult,
  sweepResult,
  type OutageRow,
  type StudyResult,
  type SweepRow,
} from '../../studies/result.js';
import { UsageError } from '../exit.js';
import { mergeCampaign, type MergedCampaign } from '../merge/campaign.js';
import { readShard, type CampaignResult } from '../merge/read.js';
import { completeSet } from '../merge/shards.js';
import { OutputFile } from '../output-file.js';
import { junitReport } from '../report/junit.js';
import { printStudy } from '../report/study.js';
import { verifyReport } from '../report/verify.js';
import { printResult, table, verdictMark } from '../terminal.js';

interface Options {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly plot?: string;
  readonly junit?: string;
}

const ONLY_FOR = { csv: ['sweep', 'outages'], plot: ['sweep'], junit: ['verify'] };

export async function run(paths: readonly string[], options: Options): Promise<boolean> {
  const files = [];
  for (const path of paths) files.push(await readShard(path));
  const shards = completeSet(files).map(({ result }) => result);
  const [{ command }] = shards;
  for (const [option, commands] of Object.entries(ONLY_FOR)) {
    if (!(option in options) || commands.includes(command)) continue;
    throw new UsageError(
      `--${option}: it is for ${commands.join(' and ')}, but these shards are from ${command}.`,
    );
  }
  const save = (path: string, text: string): void => {
    const file = new OutputFile(path, ...paths);
    file.write(text);
    file.commit();
  };

  if (command === 'verify') {
    const result = mergeCampaign(shards as CampaignResult[]);
    if (options.junit !== undefined) save(options.junit, junitReport(result));
    printResult(options.json, result, () => campaignReport(result));
    return result.ok;
  }
  const result = mergeStudy(shards as StudyResult[]);
  if (options.plot !== undefined && result.command === 'sweep')
    save(options.plot, sweepPlot(result));
  printStudy(result, options);
  return result.ok;
}

function mergeStudy(shards: readonly StudyResult[]): StudyResult {
  const [{ command, network, fingerprint, total }] = shards;
  const heading = { network, fingerprint, shard: '1/1', total };
  const rows = shards.flatMap<OutageRow | SweepRow>((shard) => shard.rows);
  return command === 'sweep'
    ? sweepResult(heading, rows as SweepRow[])
    : outagesResult(heading, rows as OutageRow[]);
}

function campaignReport(result: MergedCampaign): string[] {
  if (result.counterexamples.length === 0) return verifyReport(result);
  return [
    `${result.runs} runs with seed ${result.seed}`,
    ...result.counterexamples.flatMap(({ shard, failures, replay }) => [
      '',
      `${verdictMark(false)} Shard ${shard} found a counterexample:`,
      ...table(failures.map(({ name, detail }) => [name, detail])),
      'Replay it with:',
      `  ${replay}`,
    ]),
  ];
}
