/** How closely `replay` measures flawed boards, and what a million rows cost it. */
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineScenario } from '../dist/index.js';
import { captureLines } from '../dist/logs/capture.js';
import { CsvLog } from '../dist/logs/csv.js';
import { Replay } from '../dist/logs/replay.js';
import { resultOf } from '../dist/logs/result.js';
import { Simulation } from '../dist/simulation/index.js';
import { reframe } from './measure.js';

const SEEDS = 50;
const families = ['ring:4', 'complete:4', 'line:4', 'oneway-ring:4', 'hourglass:3'];
const jitters = [0, 0.5, 1, 2];

const worst = { offsetPpm: 0, stepErrorPercent: 0, jitterFrames: 0 };
let alarms = 0;
for (let seed = 1; seed <= SEEDS; seed++) {
  const jitterFrames = jitters[seed % jitters.length];
  const scenario = defineScenario({
    topology: families[seed % families.length],
    profile: 'bittide-hardware',
    links: { jitterFrames, bufferFrames: 64 },
    actuator: { errorPercent: 5 },
    durationS: 5,
    seed,
  });
  const run = new Simulation(scenario);
  const [log, replay] = [new CsvLog('log.csv', scenario), new Replay(scenario, run.plan)];
  captureLines(run).subscribe((line) => {
    const row = log.read(line.trimEnd());
    if (row) replay.row(row);
  });
  while (run.advance());

  const { ok, boards, findings, outsidePlan } = resultOf(replay, replay.measure());
  const { offsetsPpm, errorsPercent } = run.plant.draw;
  const meanPpm = offsetsPpm.reduce((sum, ppm) => sum + ppm) / offsetsPpm.length;
  boards.forEach((board, node) => {
    const offsetPpm = offsetsPpm[node] - meanPpm;
    const truth = { offsetPpm, stepErrorPercent: errorsPercent[node], jitterFrames };
    for (const key in worst) {
      worst[key] = Math.max(worst[key], Math.abs((board[key] ?? Infinity) - truth[key]));
    }
  });
  if (!ok || findings.length + outsidePlan.length > 0) alarms++;
}
const errors = Object.entries(worst).map(([key, error]) => `${key} ${error.toFixed(2)}`);
console.log(`  ${SEEDS} seeds, worst errors: ${errors.join(', ')}; ${alarms} false alarms`);

const folder = mkdtempSync(join(tmpdir(), 'reframe-'));
try {
  const path = join(folder, 'log.csv');
  const scenario = ['complete:8', '--set', 'profile=bittide-hardware', '--set', 'durationS=25.1'];
  reframe('simulate', ...scenario, '--capture', path);
  const { stdout, wallS, peakMiB } = reframe('replay', ...scenario, path, '--json');
  const rows = JSON.parse(stdout).boards.reduce((sum, { polls }) => sum + polls, 0);
  const size = `${rows} rows of 7 ports, ${Math.round(statSync(path).size / 1e6)} MB`;
  console.log(`  ${size}: ${wallS.toFixed(1)} s, ${peakMiB} MiB`);
} finally {
  rmSync(folder, { recursive: true });
}
