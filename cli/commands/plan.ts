import { plan } from '../../planner/index.js';
import { loadScenario } from '../../scenario/load.node.js';
import type { CommonOptions } from '../options.js';
import { planReport } from '../report/plan.js';
import { printResult } from '../terminal.js';
import { warnOfOffsets } from '../warnings.js';

export async function run(argument: string | undefined, options: CommonOptions): Promise<boolean> {
  const scenario = await loadScenario(argument, options.set);
  warnOfOffsets(scenario);
  const result = plan(scenario);
  printResult(options.json, result, () => planReport(argument, scenario, result));
  return result.ok;
}
