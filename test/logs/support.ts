import { defineScenario, plan, type Scenario } from '../../index.js';
import { captureLines } from '../../logs/capture.js';
import { CsvLog } from '../../logs/csv.js';
import { Replay } from '../../logs/replay.js';
import { resultOf } from '../../logs/result.js';
import { Simulation } from '../../simulation/index.js';

/** Flawed boards that poll seldom, so that their logs are short. */
export const boards = (topology: string, ...overrides: string[]) =>
  defineScenario({ topology, profile: 'bittide-hardware' }, [
    'controller.pollUs=2000',
    'actuator.maxStepsPerPoll=10',
    'clock.tolerancePpm=50',
    'links.bufferFrames=64',
    'durationS=5',
    ...overrides,
  ]);

/** What the `real` boards log, when they are built for the scenario that the planner was `told`. */
export function capture(real: Scenario, told = real) {
  const run = new Simulation(real, { plan: plan(told) });
  const lines: string[] = [];
  captureLines(run).subscribe((line) => lines.push(line.trimEnd()));
  while (run.advance());
  return { run, lines };
}

export function replay(scenario: Scenario, lines: readonly string[]) {
  const [log, replayed] = [new CsvLog('log.csv', scenario), new Replay(scenario, plan(scenario))];
  for (const line of lines) {
    const row = log.read(line);
    if (row) replayed.row(row);
  }
  return resultOf(replayed, replayed.measure());
}

export function withCell(
  lines: readonly string[],
  [node, poll, heading]: [string, number, string],
  change: (cell: string) => string | number,
) {
  const column = lines[0].split(',').indexOf(heading);
  const at = lines.findIndex((line) => line.startsWith(`${node},${poll},`));
  const cells = lines[at].split(',');
  return lines.with(at, cells.with(column, `${change(cells[column])}`).join(','));
}

export const fromMean = (values: readonly number[]) =>
  values.map((value) => value - values.reduce((sum, each) => sum + each) / values.length);
