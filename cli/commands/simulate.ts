import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { RunRecording } from '../../plots/recording.js';
import { runPlot } from '../../plots/run.js';
import { judge } from '../../properties/result.js';
import { Simulation } from '../../simulation/index.js';
import { traceLines } from '../../simulation/trace.js';
import { waveformLines } from '../../simulation/waveform.js';
import { loadController } from '../../streams/load-controller.node.js';
import { UsageError } from '../exit.js';
import type { CommonOptions } from '../options.js';
import { OutputFile } from '../output-file.js';
import { warnIfUncertified } from '../planning.js';
import { Progress } from '../progress.js';
import { networkLine } from '../report/network.js';
import { simulationReport } from '../report/simulation.js';
import { killable } from '../signals.js';
import { inputsOf, loadSubject } from '../subject.js';
import { plain, printResult } from '../terminal.js';

interface Options extends CommonOptions {
  readonly trace?: string;
  readonly traceEveryMs?: number;
  readonly plot?: string;
  readonly capture?: string;
}

const ROWS_PER_WRITE = 100;
const MANY_LINKS = 20_000;

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { trace, traceEveryMs, plot, capture } = options;
  if (trace === undefined && traceEveryMs !== undefined) {
    throw new UsageError('--trace-every-ms: there is no trace to write. Add --trace <file>.');
  }
  const { scenario, plan } = await loadSubject(argument, options);
  const controller = await loadController(options.controller);
  // Left alone, the engine lets the heap grow to four times what is live.
  if (scenario.topology.links.length > MANY_LINKS) setFlagsFromString('--heap-growing-percent=30');
  const open = (path?: string): OutputFile | undefined =>
    path === undefined ? undefined : new OutputFile(path, ...inputsOf(argument, options));
  const file = open(trace);
  const picture = open(plot);
  const log = open(capture);
  const simulation = new Simulation(scenario, { plan, controller });
  warnIfUncertified(plan);

  const lines: string[] = [];
  const periodS = (traceEveryMs ?? 10) / 1e3;
  const format = /\.vcd$/i.test(trace ?? '') ? waveformLines : traceLines;
  if (file) format(simulation, periodS).subscribe((line) => lines.push(line));
  const rows: string[] = [];
  if (log)
    (await import('../../logs/capture.js'))
      .captureLines(simulation)
      .subscribe((row) => rows.push(row));
  const recording = picture && new RunRecording(simulation);

  const { plant } = simulation;
  const progress = new Progress();
  while (!simulation.finished) {
    simulation.advance(file && ROWS_PER_WRITE * periodS);
    file?.write(lines.splice(0).join(''));
    log?.write(rows.splice(0).join(''));
    progress.show(plant.nowS / simulation.expectedS, () => `${plant.nowS.toFixed(1)} s simulated`);
    // Lets Ctrl-C through.
    await setImmediate();
  }
  progress.clear();

  const result = file || picture ? judge(simulation) : killable(() => judge(simulation));
  // A Ctrl-C that came meanwhile must not be answered with a verdict.
  await setImmediate();
  if (recording) picture.write(runPlot(plain(networkLine(argument, scenario)), recording));
  file?.commit();
  log?.commit();
  picture?.commit();
  printResult(options.json, result, () => simulationReport(argument, scenario, result));
  return result.ok;
}
