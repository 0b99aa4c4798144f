import { targets, type TargetName } from '../../codegen/index.js';
import type { Plan } from '../../planner/index.js';
import { count } from '../../properties/monitors/verdict.js';
import type { ProofResult } from '../../proofs/index.js';
import { section, table, verdictMark } from '../terminal.js';
import { assumptions } from './assumptions.js';
import { assuranceOf } from './assurance.js';

export interface GenerateResult {
  readonly version: 1;
  /** The plan is certified and every proof holds. */
  readonly ok: boolean;
  readonly target: TargetName;
  readonly out: string;
  /** Paths within `out`. There are none if it refused. */
  readonly files: readonly string[];
  readonly plan: Plan;
  /** Null if an uncertified plan was refused before any proof. */
  readonly proof: ProofResult | null;
  /** The certificate in `out` whose proofs of the definition were taken over, or null. */
  readonly proofFrom: string | null;
  readonly warnings: readonly string[];
}

export function generateReport(result: GenerateResult): string[] {
  const { ok, target, out, files, plan, proof, proofFrom } = result;
  const { title, commands } = targets[target];
  const toProve = assuranceOf(files, ok)
    .flatMap(({ proved }) => proved)
    .find(({ command }) => command.includes('--binary'));
  const toRun = Object.entries({
    ...commands,
    ...(toProve && { 'proof of your build': toProve.command }),
  });
  const verdict = ok
    ? []
    : [
        '',
        files.length > 0
          ? 'Forced: the code and its certificate say that it is not certified.'
          : 'Nothing was written. Add --force to write it anyway, marked as not certified.',
      ];
  return [
    ...section('Assumed', table(assumptions(plan))),
    ...section(
      'Notes',
      plan.notes.map((note) => `  ${note}`),
    ),
    '',
    `${verdictMark(plan.certified)} The plan is ${plan.certified ? '' : 'not '}certified.`,
    ...plan.reasons.map((reason) => `  ${reason}`),
    ...(proof ? proofLines(proof) : []),
    ...(proofFrom
      ? [`  Those in ${proofFrom} are for the same controller, and were not proved again.`]
      : []),
    ...section(`${title}, in ${out}`, table(files.map((path) => [path]))),
    ...section('To run in that folder', files.length > 0 ? table(toRun) : []),
    ...verdict,
  ];
}

function proofLines({ ok, obligations }: ProofResult): string[] {
  const failed = obligations.filter(({ holds }) => !holds);
  const all = count(obligations.length, 'proof obligation');
  return [
    `${verdictMark(ok)} ${ok ? `All ${all} hold` : `${failed.length} of ${all} failed`}.`,
    ...failed.map(({ name, statement }) => `  ${name}: ${statement}`),
    ...(ok ? [] : ['  "reframe prove" shows the counterexamples.']),
  ];
}
