/** Proves that a linked RV32IMC build of the generated C is the controller. */
import { settle, type Obligation } from '../../proofs/obligation.js';
import { Solver } from '../../proofs/smt/solver.js';
import { Ledger } from '../parts/ledger.js';
import { meaningOf } from '../parts/meaning.js';
import { partsOf } from '../parts/parts.js';
import { BUDGET_S, partRefuter, refuteStart, type Candidate } from '../parts/verdict.js';
import type { Cost } from '../rv32/call.js';
import { checkPhase, checkStep, STEP, type Build } from './functions.js';
import { checkStart, startersOf } from './starters.js';

export interface BinaryProof {
  readonly obligations: readonly Obligation[];
  /** Of `reframe_step`, if it is proved. */
  readonly step: Cost | null;
}

export interface BinaryOptions {
  /** It gives up on a question after about this many seconds' work. */
  readonly budgetS?: number;
  readonly onProgress?: (fraction: number, name: string) => void;
}

export const binaryAssumptions: readonly string[] = [
  'The processor follows RV32IMC. The code and its constant tables are loaded as the ELF file has them, and stay so.',
  'Firmware calls its functions by the standard convention, with gp set, room on the stack, and ' +
    'structures that do not overlap. Each bool in the input is 0 or 1, and nothing else writes to the structures during a call, or to the state between calls.',
  "The prover's model of RV32IMC, which is tested against QEMU, and its rules of arithmetic are trusted.",
];

const candidateOf = (build: Build): Candidate => ({
  subject: build.subject,
  parts: partsOf(build.subject, build.program),
  check: (ledger, part, meaning) =>
    part.phase ? checkPhase(build, ledger, part, meaning) : checkStep(build, ledger, meaning),
  replay: (ledger, states) =>
    checkStep({ ...build, costs: new Map() }, ledger, { ...states, calls: [] }),
});

/** The most that `reframe_step` takes, from the code's paths alone. Nothing is proved of it. */
export function measureStep(build: Build): Cost | undefined {
  const candidate = candidateOf(build);
  const { subject, parts } = candidate;
  for (const part of parts) candidate.check(new Ledger(), part, meaningOf(subject, part, parts));
  return build.costs.get(STEP);
}

/** The obligations assume the invariant and `no-overflow`, which are proved of the definition. */
export async function proveBinary(build: Build, options: BinaryOptions = {}): Promise<BinaryProof> {
  const candidate = candidateOf(build);
  const solver = await Solver.start(options.budgetS ?? BUDGET_S);
  const obligations: Obligation[] = [];
  const starters = startersOf(build.program);
  const refute = partRefuter(solver, candidate);

  const prove = async (symbol: string, does: string, argue: () => string[]): Promise<void> => {
    const name = symbol.replace(/^reframe(_phase)?/, 'binary').replaceAll('_', '-');
    options.onProgress?.(obligations.length / (candidate.parts.length + starters.length), name);
    // The solver holds the thread, so let signals and output through in between.
    await new Promise((resolve) => setTimeout(resolve));
    const against = argue();
    const { instructions, stackBytes } = build.costs.get(symbol) ?? {};
    const limits =
      against.length > 0
        ? ''
        : `, in at most ${instructions} instructions and ${stackBytes} bytes of stack`;
    const statement = `${symbol} ${does}, and touches no other memory${limits}.`;
    obligations.push(settle({ name, statement }, 'equivalence', against));
  };

  try {
    for (const starter of starters) {
      await prove(starter.name, starter.does, () =>
        refuteStart(solver, (ledger) => checkStart(build, ledger, starter)),
      );
    }
    for (const part of candidate.parts) {
      const { phase, routine } = part;
      const does = phase
        ? `does what the phase does${part.scope === 'port' ? ', for any port' : ''}`
        : "leaves the definition's state and outputs";
      await prove(phase ? routine.name : STEP, does, () => refute(part));
    }
  } finally {
    solver.stop();
  }
  const ok = obligations.every(({ holds }) => holds);
  return { obligations, step: ok ? (build.costs.get(STEP) ?? null) : null };
}
