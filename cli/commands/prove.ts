import { prove } from '../../proofs/index.js';
import { loadAloud } from '../load.js';
import type { CommonOptions } from '../options.js';
import { planAloud, warnIfUncertified } from '../planning.js';
import { Progress } from '../progress.js';
import { proofReport } from '../report/proof.js';
import { printResult } from '../terminal.js';

export async function run(argument: string | undefined, options: CommonOptions): Promise<boolean> {
  const { scenario } = await loadAloud(argument, options.set);
  const planned = planAloud(scenario);
  warnIfUncertified(planned);

  const progress = new Progress();
  const result = await prove(scenario, {
    plan: planned,
    onProgress: (fraction, name) => progress.show(fraction, () => `proving ${name}`),
  });
  progress.clear();

  printResult(options.json, result, () => proofReport(argument, scenario, result));
  return result.ok;
}
