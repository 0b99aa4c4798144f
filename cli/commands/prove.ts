import type { ProofResult } from '../../proofs/index.js';
import { loadAloud } from '../load.js';
import type { CommonOptions } from '../options.js';
import { planAloud, warnIfUncertified } from '../planning.js';
import { proveAloud } from '../proving.js';
import { proofReport } from '../report/proof.js';
import { printResult } from '../terminal.js';

interface Options extends CommonOptions {
  readonly binary?: string;
}

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { scenario } = await loadAloud(argument, options.set);
  const planned = planAloud(scenario);
  warnIfUncertified(planned);

  const proveDefinition = (): Promise<ProofResult> => proveAloud(scenario, planned);
  const result =
    options.binary === undefined
      ? await proveDefinition()
      : await (
          await import('../binary.js')
        ).proveWithBinary(options.binary, planned, proveDefinition);

  printResult(options.json, result, () => proofReport(argument, scenario, result));
  return result.ok;
}
