import { existsSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { sweepPlot } from '../../plots/sweep.js';
import { valueAt } from '../../scenario/draft.js';
import { ScenarioError, type Scenario } from '../../scenario/index.js';
import { readOverride } from '../../scenario/overrides.js';
import { gridOf, readAxes } from '../../studies/grid.js';
import { sweepResult } from '../../studies/result.js';
import type { Point } from '../../studies/sweep.js';
import { UsageError } from '../exit.js';
import { loadAloud } from '../load.js';
import { OutputFile } from '../output-file.js';
import { replayCommand } from '../replay.js';
import { printStudy } from '../report/study.js';
import { headingOf, runStudy, type StudyOptions } from '../study.js';

interface Options extends StudyOptions {
  readonly vary: readonly string[];
  readonly plot?: string;
}

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { set = [], plot } = options;
  const axes = readAxes(options.vary);
  const keys = axes.map(({ key }) => key);
  const grid = gridOf(axes).map((values) => values.map((value, at) => `${keys[at]}=${value}`));
  refusePipe(argument);

  // All of them first, so that a bad value is found before any run.
  const scenarios: Scenario[] = [];
  for (const varied of grid) {
    const scenario = await loadPoint(argument, set, varied);
    const topology = scenarios.at(-1)?.topology;
    const isShared = topology && isDeepStrictEqual(topology, scenario.topology);
    scenarios.push(isShared ? { ...scenario, topology } : scenario);
  }

  const picture = plot === undefined ? undefined : new OutputFile(plot, argument);
  const rows = (await runStudy<Point>('point', scenarios, options)).map(({ run, ...point }) => {
    const varied = grid[run - 1];
    const values = varied.map((each, at) => [keys[at], valueOf(each, scenarios[run - 1])] as const);
    const replay = replayCommand(argument, [...set, ...varied]);
    return { run, values: Object.fromEntries(values), ...point, replay };
  });

  const network = [argument ?? 'Built-in example', ...set].join(', ');
  const result = sweepResult(headingOf(network, grid.length, [grid, ...scenarios], options), rows);
  picture?.write(sweepPlot(result));
  picture?.commit();
  printStudy(result, options);
  return result.ok;
}

function refusePipe(argument = ''): void {
  if (!existsSync(argument) || !statSync(argument).isFIFO()) return;
  throw new UsageError(`${argument}: a sweep reads its scenario for each row. Save it to a file.`);
}

/** An error names the option that the user typed. */
async function loadPoint(
  argument: string | undefined,
  set: readonly string[],
  varied: readonly string[],
): Promise<Scenario> {
  try {
    return (await loadAloud(argument, [...set, ...varied])).scenario;
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const isVaried = varied.some((each) => error.message.startsWith(`--set ${each}:`));
    throw isVaried ? new UsageError(error.message.replace('--set', '--vary')) : error;
  }
}

/** A number as the scenario has it, so that `1ms` is 1000. Anything else as it was written. */
function valueOf(override: string, scenario: Scenario): unknown {
  const { path, value = null } = readOverride(override);
  const read = valueAt(scenario, path);
  return typeof read === 'number' ? read : value;
}
