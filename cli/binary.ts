/** `prove --binary`. Only this file loads the prover of binaries for it. */
import { readFileSync } from 'node:fs';
import {
  binaryAssumptions,
  BinaryError,
  openBuild,
  proveBinary,
  restingOn,
} from '../binaries/index.js';
import type { Plan } from '../planner/index.js';
import type { ProofResult } from '../proofs/index.js';
import { UsageError } from './exit.js';
import { sha256 } from './generate/seal.js';
import { Progress } from './progress.js';

export interface BinaryResult extends ProofResult {
  readonly binary: {
    readonly sha256: string;
    /** The most that one `reframe_step` takes. Null unless it is proved. */
    readonly stepInstructions: number | null;
    readonly stackBytes: number | null;
  };
}

const causes: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'it is a folder. Name the linked program.',
  EACCES: 'permission to read it is denied.',
};

function read(path: string): Buffer {
  if (path === '') throw new UsageError('--binary has an empty name. Name the linked program.');
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new BinaryError(causes[code] ?? message);
  }
}

/** The binary's obligations rest on the definition's, which are proved too. */
export async function proveWithBinary(
  path: string,
  plan: Plan,
  proveDefinition: () => Promise<ProofResult>,
): Promise<BinaryResult> {
  const progress = new Progress();
  try {
    const file = read(path);
    const build = openBuild(file, plan);
    // First, since it is the quicker, and may yet refuse the file.
    const { obligations: own, step } = await proveBinary(build, {
      onProgress: (fraction, name) => progress.show(fraction, () => `proving ${name}`),
    });
    progress.clear();
    const proof = await proveDefinition();
    const obligations = [...proof.obligations, ...restingOn(proof.obligations, own)];
    const ok = obligations.every(({ holds }) => holds);
    const { instructions = null, stackBytes = null } = ok && step ? step : {};
    return {
      ...proof,
      ok,
      obligations,
      assumptions: [...proof.assumptions, ...binaryAssumptions],
      binary: { sha256: sha256(file), stepInstructions: instructions, stackBytes },
    };
  } catch (error) {
    throw error instanceof BinaryError ? new UsageError(`${path}: ${error.message}`) : error;
  } finally {
    progress.clear();
  }
}
