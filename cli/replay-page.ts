/** The inspector's page for `replay --out`. */
import { basename } from 'node:path';
import { renderDocument } from '../inspector/document.node.js';
import { LogRecorder } from '../inspector/log/recorder.js';
import { withoutFolders } from '../inspector/opening.node.js';
import { readLogs } from '../logs/read.node.js';
import { Replay } from '../logs/replay.js';
import type { ReplayResult } from '../logs/result-types.js';
import type { Build } from '../planner/build.js';
import { formatScenario, type Scenario } from '../scenario/index.js';

export async function replayPage(
  first: Replay,
  result: ReplayResult,
  paths: readonly string[],
  build: Build | undefined,
): Promise<string> {
  const warnings = result.warnings.map(withoutFolders);
  const recorder = new LogRecorder(first, { ...result, warnings });
  await readLogs(paths, first.scenario, new Replay(first.scenario, first.plan, recorder.add));
  const log = recorder.finish();
  const scenario = predicted(first.scenario, result, log.durationS);
  const title = basename(paths[0]) + (paths.length > 1 ? ` and ${paths.length - 1} more` : '');
  const yaml = formatScenario(scenario);
  return renderDocument({ title, scenario, yaml, profile: undefined, warnings, log, build });
}

/** What the plan expects of these oscillators, on boards that are otherwise as it was told. */
function predicted(scenario: Scenario, { boards }: ReplayResult, durationS: number): Scenario {
  const { clock, boot, actuator } = scenario;
  const measured = (of: (board: (typeof boards)[0]) => number | null): Record<string, number> =>
    Object.fromEntries(
      boards.flatMap((board) => (of(board) === null ? [] : [[board.id, of(board)]])),
    ) as never;
  const startsMs = measured(({ startMs }) => startMs && Math.min(startMs, boot.skewMs));
  return {
    ...scenario,
    clock: { ...clock, offsetsPpm: { ...clock.offsetsPpm, ...measured((it) => it.offsetPpm) } },
    boot: { ...boot, startsMs: { ...boot.startsMs, ...startsMs } },
    actuator: { ...actuator, errorsPercent: {} },
    faults: [],
    durationS,
  };
}
