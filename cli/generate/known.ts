/** What a certificate in the output folder has established already. */
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plan } from '../../planner/index.js';
import type { Obligation, ProofResult } from '../../proofs/index.js';
import { assumptions } from '../../proofs/specification/assumptions.js';
import type { Scenario } from '../../scenario/index.js';
import type { Certificate } from './certificate.js';
import { sha256 } from './seal.js';

export interface Known {
  /** The certificate that it comes from. */
  readonly path: string;
  /** Of the definition. */
  readonly proof: ProofResult;
  /** Of the serial machine's program. There are none unless its target was SystemVerilog. */
  readonly serial: readonly Obligation[];
  readonly untestedConstants: readonly string[];
}

/** The definition, the specification, the provers and the self-test's stories. */
const FOLDERS = ['machines', 'proofs', 'binaries', 'codegen'];

/** A version number would not show an edit to a copy of the package. */
function codeHash(): string {
  const here = fileURLToPath(import.meta.url);
  const texts = FOLDERS.flatMap((name) => {
    const folder = join(here, '..', '..', '..', name);
    return (readdirSync(folder, { recursive: true }) as string[])
      .filter((path) => extname(path) === extname(here))
      .map((path) => sha256(readFileSync(join(folder, path))));
  });
  return sha256(texts.sort().join());
}

/** The same for two runs whose proofs would be the same. */
export function proofKey(scenario: Scenario, plan: Plan): string {
  const { parameters, ports, controller, assumed } = plan;
  const timing = [controller, assumed, scenario.clock.nominalHz, assumptions(scenario, plan)];
  return sha256(JSON.stringify([codeHash(), parameters, ports, timing]));
}

/** `certificates` are those whose seals are intact, by their paths. */
export function findKnown(
  certificates: readonly (readonly [path: string, certificate: Partial<Certificate>])[],
  key: string,
  scenario: Scenario,
  plan: Plan,
): Known | undefined {
  const own = assumptions(scenario, plan);
  const found = certificates.flatMap(([path, { proofKey: its, proof, selfTest }]): Known[] => {
    if (its !== key || !proof?.ok || !selfTest) return [];
    const ofDefinition = ({ method }: Obligation): boolean => method !== 'equivalence';
    const obligations = proof.obligations.filter(ofDefinition);
    return [
      {
        path,
        proof: {
          ...proof,
          obligations,
          assumptions: proof.assumptions.filter((each) => own.includes(each)),
        },
        serial: proof.obligations.filter((each) => !ofDefinition(each)),
        untestedConstants: selfTest.untestedConstants,
      },
    ];
  });
  return found.find(({ serial }) => serial.length > 0) ?? found[0];
}
