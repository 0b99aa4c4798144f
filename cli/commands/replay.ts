import { readLogs } from '../../logs/read.node.js';
import { Replay } from '../../logs/replay.js';
import { resultOf } from '../../logs/result.js';
import { UsageError } from '../exit.js';
import { loadAloud } from '../load.js';
import type { CommonOptions } from '../options.js';
import { planAloud } from '../planning.js';
import { networkLine } from '../report/network.js';
import { replayReport } from '../report/replay.js';
import { printResult, warn } from '../terminal.js';

export async function run(
  [argument, ...paths]: readonly string[],
  options: CommonOptions,
): Promise<boolean> {
  const { scenario } = await loadAloud(argument, options.set);
  const replay = new Replay(scenario, planAloud(scenario));
  await readLogs(paths, scenario, replay);
  if (replay.tracks.size === 0) {
    throw new UsageError(`${paths.join(', ')}: there is no whole row. Give a longer log.`);
  }
  const result = resultOf(replay, replay.measure());
  for (const warning of result.warnings) warn(warning.replaceAll('\n', '\n  '));
  printResult(options.json, result, () => [
    networkLine(argument, scenario),
    ...replayReport(result),
  ]);
  return result.ok;
}
