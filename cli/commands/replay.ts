import { statSync } from 'node:fs';
import { readLogs } from '../../logs/read.node.js';
import { Replay } from '../../logs/replay.js';
import { resultOf } from '../../logs/result.js';
import { UsageError } from '../exit.js';
import type { CommonOptions } from '../options.js';
import { OutputFile } from '../output-file.js';
import { networkLine } from '../report/network.js';
import { replayReport } from '../report/replay.js';
import { loadSubject } from '../subject.js';
import { printResult, warn } from '../terminal.js';

interface Options extends CommonOptions {
  readonly out?: string;
}

export async function run(
  [argument, ...paths]: readonly string[],
  options: Options,
): Promise<boolean> {
  const { scenario, plan, build } = await loadSubject(argument, options);
  const replay = new Replay(scenario, plan);
  const { out } = options;
  const pipe = paths.find((path) => out && statSync(path, { throwIfNoEntry: false })?.isFIFO());
  if (pipe) throw new UsageError(`${pipe}: --out reads each log twice. Save this one to a file.`);
  const page =
    out === undefined ? undefined : new OutputFile(out, argument, options.certificate, ...paths);
  await readLogs(paths, scenario, replay);
  if (replay.tracks.size === 0) {
    throw new UsageError(`${paths.join(', ')}: there is no whole row. Give a longer log.`);
  }
  const result = resultOf(replay, replay.measure());
  for (const warning of result.warnings) warn(warning.replaceAll('\n', '\n  '));
  page?.write(await (await import('../replay-page.js')).replayPage(replay, result, paths, build));
  page?.commit();
  printResult(options.json, result, () => [
    networkLine(argument, scenario),
    ...replayReport(result),
  ]);
  return result.ok;
}
