import { loadAloud } from '../load.js';
import type { CommonOptions } from '../options.js';
import { planAloud } from '../planning.js';
import { planReport } from '../report/plan.js';
import { printResult } from '../terminal.js';

export async function run(argument: string | undefined, options: CommonOptions): Promise<boolean> {
  const { scenario } = await loadAloud(argument, options.set);
  const result = planAloud(scenario);
  printResult(options.json, result, () => planReport(argument, scenario, result));
  return result.ok;
}
