import type { ProofResult } from '../../proofs/index.js';
import type { CommonOptions } from '../options.js';
import { warnIfUncertified } from '../planning.js';
import { proveAloud, proveWithSerial } from '../proving.js';
import { proofReport } from '../report/proof.js';
import { loadSubject } from '../subject.js';
import { printResult } from '../terminal.js';

interface Options extends CommonOptions {
  readonly binary?: string;
  readonly serial?: boolean;
}

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { scenario, plan: planned } = await loadSubject(argument, options);
  warnIfUncertified(planned);

  const proveDefinition = (): Promise<ProofResult> =>
    options.serial ? proveWithSerial(scenario, planned) : proveAloud(scenario, planned);
  const result =
    options.binary === undefined
      ? await proveDefinition()
      : await (
          await import('../binary.js')
        ).proveWithBinary(options.binary, planned, proveDefinition);

  printResult(options.json, result, () => proofReport(argument, scenario, result));
  return result.ok;
}
