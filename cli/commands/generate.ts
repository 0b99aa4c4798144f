import { setImmediate } from 'node:timers/promises';
import { generateCode, targets } from '../../codegen/index.js';
import type { Files, TargetName } from '../../codegen/index.js';
import type { ProofResult } from '../../proofs/index.js';
import { warningsFor } from '../generate/assumptions.js';
import { certify, type Certificate, type Evidence } from '../generate/certificate.js';
import { proveTarget, recordSelfTest } from '../generate/evidence.js';
import { OutputFolder } from '../generate/folder.js';
import { describeHardware } from '../generate/hardware.js';
import { findKnown, proofKey, type Known } from '../generate/known.js';
import { toMarkdown } from '../generate/markdown.js';
import { testNetwork } from '../generate/network.js';
import { generateReport, type GenerateResult } from '../generate/report.js';
import { designOf, scaleDown } from '../generate/scaling.js';
import { seal, sha256 } from '../generate/seal.js';
import { loadAloud } from '../load.js';
import type { CommonOptions } from '../options.js';
import { planAloud } from '../planning.js';
import { networkLine } from '../report/network.js';
import { printResult, warn } from '../terminal.js';

interface Options extends CommonOptions {
  readonly target: TargetName;
  readonly out: string;
  readonly force?: boolean;
}

const FORCED = 'NOT CERTIFIED: it was forced, although the plan or a proof failed.';

/** Each target has its own, so that several can share a folder. */
const certificatePaths = (target: TargetName): { page: string; json: string } => ({
  page: `certificate-${target}.md`,
  json: `certificate-${target}.json`,
});

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { target, out, force } = options;
  const { scenario } = await loadAloud(argument, options.set);
  const { page, json } = certificatePaths(target);
  const folder = new OutputFolder(out, [...Object.keys(targets[target].files), page, json], json);
  // Now as well as when writing, so that nobody waits for the proofs to learn of it.
  folder.check();

  const plan = planAloud(scenario);
  const warnings = warningsFor(target, scenario, plan);
  for (const warning of warnings) warn(warning[0].toLowerCase() + warning.slice(1));
  const key = proofKey(scenario, plan);
  const others = (Object.keys(targets) as TargetName[]).map((each) => certificatePaths(each).json);
  const known = findKnown(folder.intact<Certificate>(others), key, scenario, plan);
  const [proof, render] =
    plan.certified || force
      ? await Promise.all([
          proveTarget(target, scenario, plan, known),
          prepare({ target, scenario, plan, warnings, proofKey: key }, known),
        ])
      : [null];
  const ok = plan.certified && proof?.ok === true;
  const files = proof && (ok || force) ? render?.(proof, ok) : undefined;
  // A full turn of the event loop, so that a Ctrl-C during the work above stops the writing.
  await setImmediate().then(setImmediate);
  if (files) folder.write(files);

  const paths = Object.keys(files ?? {});
  const result: GenerateResult = {
    version: 1,
    ok,
    target,
    out,
    files: paths,
    plan,
    proof,
    proofFrom: (proof && known?.path) ?? null,
    warnings,
  };
  printResult(options.json, result, () => [
    networkLine(argument, scenario),
    ...generateReport(result),
  ]);
  return ok;
}

/** Does all that need not wait for the proofs, and gives what then prints the files. */
async function prepare(
  evidence: Omit<Evidence, 'proof' | 'selfTest'>,
  known?: Known,
): Promise<(proof: ProofResult, ok: boolean) => Files> {
  const { target, scenario, plan } = evidence;
  const selfTest = await recordSelfTest(designOf(scenario, plan), known);
  await setImmediate();
  const scaled = target === 'systemverilog' ? scaleDown(scenario, plan) : undefined;
  await setImmediate();
  const design = { ...designOf(scenario, plan), network: scaled && testNetwork(scaled) };
  const hardware =
    target === 'systemverilog' ? describeHardware(design, scaled?.own === true) : undefined;

  return (proof, ok) => {
    const code = generateCode(
      target,
      { ...design, warning: ok ? undefined : FORCED },
      selfTest.vectors,
    );
    const certificate = certify({ ...evidence, proof, selfTest, hardware }, code);
    const { page, json } = certificatePaths(target);
    const markdown = toMarkdown(certificate);
    const files = { ...certificate.files, [page]: sha256(markdown) };
    return { ...code, [page]: markdown, [json]: seal({ ...certificate, files }) };
  };
}
