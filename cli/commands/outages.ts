import { checkFeasible } from '../../simulation/feasible.js';
import { lossesOf } from '../../studies/losses.js';
import { usualLossS, type Outage, type OutageTask } from '../../studies/outages.js';
import { outagesResult } from '../../studies/result.js';
import { warnIfUncertified } from '../planning.js';
import { mappingText, replayCommand } from '../replay.js';
import { networkLine } from '../report/network.js';
import { printStudy } from '../report/study.js';
import { headingOf, runStudy, type StudyOptions } from '../study.js';
import { controllerFile, loadSubject } from '../subject.js';
import { warn } from '../terminal.js';

interface Options extends StudyOptions {
  readonly forS?: number;
}

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { scenario: written, plan, build } = await loadSubject(argument, options);
  const { durationS, ...scenario } = written;
  const own = await controllerFile(options.controller);
  const overrides = [...(options.set ?? [])];
  if (durationS !== undefined) {
    warn('durationS is ignored: each run goes on until the network has recovered.');
    overrides.push('durationS=null');
  }
  checkFeasible(scenario, plan);
  warnIfUncertified(plan);

  const { forS = usualLossS(plan) } = options;
  const tasks = lossesOf(scenario.topology).map((loss): OutageTask => ({
    scenario,
    plan,
    loss,
    forS,
    controllerPath: own?.path,
  }));
  const rows = (await runStudy<Outage>('outage', tasks, options)).map((row) => {
    const added = `faults.${scenario.faults.length}=${mappingText(row.fault)}`;
    return { ...row, replay: replayCommand(argument, [...overrides, added], options) };
  });

  const network = networkLine(argument, scenario);
  const asked = [scenario, forS, ...(build || own ? [plan.parameters, own?.hash] : [])];
  const result = outagesResult(headingOf(network, tasks.length, asked, options), rows);
  printStudy(result, options);
  return result.ok;
}
