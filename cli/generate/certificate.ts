/** What is known about generated code, and how it is known. */
import { createRequire } from 'node:module';
import { targets, type Files, type Recording, type TargetName } from '../../codegen/index.js';
import type { Plan } from '../../planner/index.js';
import type { Network } from '../../plant/network.js';
import type { ProofResult } from '../../proofs/index.js';
import type { Scenario } from '../../scenario/index.js';
import { assuranceOf, type Assurance } from './assurance.js';
import { contractOf, knownFailures, type Promised } from './contract.js';
import type { Hardware } from './hardware.js';
import { sha256, type Hashes } from './seal.js';

export interface SelfTest extends Recording {
  readonly untestedConstants: readonly string[];
}

export interface Evidence {
  readonly target: TargetName;
  readonly scenario: Scenario;
  readonly plan: Plan;
  readonly proof: ProofResult;
  readonly proofKey: string;
  readonly selfTest: SelfTest;
  readonly warnings: readonly string[];
  /** For SystemVerilog. */
  readonly hardware?: Hardware;
}

export interface Certificate {
  readonly version: 1;
  readonly generator: string;
  readonly target: TargetName;
  /** The plan is certified and every proof holds. If not, the code was forced. */
  readonly ok: boolean;
  /** This run's oscillators, starts, faults and seed are left out: nothing depends on them. */
  readonly holdsFor: Network;
  readonly plan: Plan;
  readonly warnings: readonly string[];
  readonly proof: ProofResult;
  /** A hash of all that the proofs depend on. A later run with the same one takes them over. */
  readonly proofKey: string;
  readonly assurance: readonly Assurance[];
  readonly contract: readonly Promised[];
  readonly knownFailures: readonly string[];
  readonly hardware?: Hardware;
  readonly tested: {
    readonly byThisRun: readonly string[];
    readonly byTheProjectsTestSuite: readonly string[];
  };
  readonly selfTest: Omit<SelfTest, 'vectors'> & { readonly vectors: number };
  readonly commands: Readonly<Record<string, string>>;
  readonly trusted: readonly string[];
  readonly files: Hashes;
}

const { name, version } = createRequire(import.meta.url)('bittide-reframe/package.json') as {
  name: string;
  version: string;
};

const trusted = [
  'The planner. Its bounds come from a linear model of the network, in floating point, and no ' +
    'solver checks them.',
  'The printer from the definition to this code, except where a proof of that file says otherwise.',
  "XState, which gives the charts their meaning; Z3; and the proofs' encoding of the datapath.",
  'Your hardware: it is within these tolerances, wired as listed, and polled on time, and its ' +
    'counters, buffers and actuator do what the interface says.',
];

export function certify(evidence: Evidence, code: Files): Certificate {
  const { target, scenario, plan, proof, proofKey, selfTest, warnings, hardware } = evidence;
  const { topology, alsoFor, clock, links, actuator } = scenario;
  const { tolerancePpm, skewMs, jitterFrames, errorPercent, delayUs } = plan.assumed;
  const { wanderPpb, warmUpPpm, warmUpS, cyclePpm, cycleS } = plan.assumed;
  const { nominalHz, driftPpm } = clock;
  const { bufferFrames, counterBits, stamped, latencyErrorFrames } = links;
  const { commands, trusts, suite } = targets[target];
  return {
    version: 1,
    generator: `${name} ${version}`,
    target,
    ok: plan.certified && proof.ok,
    holdsFor: {
      topology,
      alsoFor,
      clock: { nominalHz, tolerancePpm, wanderPpb, warmUpPpm, warmUpS, cyclePpm, cycleS, driftPpm },
      links: { bufferFrames, counterBits, jitterFrames, stamped, latencyErrorFrames },
      boot: { skewMs },
      actuator: {
        ...(actuator.kind === 'stepped'
          ? {
              kind: 'stepped',
              stepPpb: actuator.stepPpb,
              maxStepsPerPoll: actuator.maxStepsPerPoll,
            }
          : { kind: 'ideal' }),
        rangePpm: actuator.rangePpm,
        errorPercent,
        delayUs,
      },
    },
    plan,
    warnings,
    proof,
    proofKey,
    assurance: assuranceOf(Object.keys(code), proof.ok),
    contract: contractOf(scenario, plan),
    knownFailures: Object.values(knownFailures),
    hardware,
    tested: {
      byThisRun: [],
      byTheProjectsTestSuite: [
        'Code from this generator matches the XState actors bit for bit over boots, faults and ' +
          'random inputs that take every transition.',
        ...suite,
      ],
    },
    selfTest: { ...selfTest, vectors: selfTest.vectors.length },
    commands,
    trusted: [...trusted, ...trusts],
    files: Object.fromEntries(Object.entries(code).map(([path, text]) => [path, sha256(text)])),
  };
}
