import type { Obligation, ProofMethod, ProofResult } from '../../proofs/index.js';
import type { Scenario } from '../../scenario/index.js';
import { section, styled, verdictMark } from '../terminal.js';
import { networkLine } from './network.js';

const WIDTH = 100;

const headings: Readonly<Record<ProofMethod, string>> = {
  exhaustive: 'The statecharts, by exhaustive search',
  induction: 'Every poll, by induction, for all inputs',
  arithmetic: "The network's timing, by real arithmetic",
  equivalence: 'The code, by comparison with the definition, for all states and inputs',
};

export function proofReport(
  argument: string | undefined,
  scenario: Scenario,
  { ok, obligations, notApplicable, assumptions }: ProofResult,
): string[] {
  const nameWidth = Math.max(...obligations.map(({ name }) => name.length));
  const row = ({ name, holds, statement, counterexample = [] }: Obligation): string[] => [
    ...hang(`  ${verdictMark(holds)} ${name.padEnd(nameWidth)}  `, nameWidth + 6, statement),
    ...counterexample.map((line) => `      ${styled('yellow', line)}`),
  ];
  const failed = obligations.filter(({ holds }) => !holds).length;
  const verdict = ok
    ? `All ${obligations.length} obligations hold, under these assumptions.`
    : `${failed} of ${obligations.length} obligations ${failed === 1 ? 'fails' : 'fail'}.`;
  return [
    networkLine(argument, scenario),
    ...Object.entries(headings).flatMap(([method, heading]) =>
      section(heading, obligations.filter((each) => each.method === method).flatMap(row)),
    ),
    ...section(
      'Not applicable to this plan, so not proved',
      notApplicable.flatMap(({ name, reason }) => hang('  - ', 4, `${name}: ${reason}`)),
    ),
    ...section(
      'Assumptions',
      assumptions.flatMap((text) => hang('  - ', 4, text)),
    ),
    '',
    `${verdictMark(ok)} ${verdict}`,
  ];
}

/** Wraps the text beside a label that is `indent` columns wide. */
function hang(label: string, indent: number, text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)`, 'g')) ?? [];
  return lines.map((line, at) => (at === 0 ? label : ' '.repeat(indent)) + line);
}
