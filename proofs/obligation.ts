/** `exhaustive` visits every state of a chart. `equivalence` compares a program with the definition. */
export type ProofMethod = 'exhaustive' | 'induction' | 'arithmetic' | 'equivalence';

export interface Obligation {
  readonly name: string;
  readonly method: ProofMethod;
  readonly holds: boolean;
  /** What is claimed, in a sentence. */
  readonly statement: string;
  /** Lines that show how it fails, or say why it could not be decided. */
  readonly counterexample?: readonly string[];
}

/** A claim about something that this plan's controller never does. Nothing is proved by it. */
export interface NotApplicable extends Claim {
  readonly reason: string;
}

export interface ProofResult {
  readonly version: 1;
  readonly ok: boolean;
  readonly obligations: readonly Obligation[];
  readonly notApplicable: readonly NotApplicable[];
  /** What the proofs take for granted. */
  readonly assumptions: readonly string[];
}

export interface Claim {
  readonly name: string;
  readonly statement: string;
}

/** A claim holds if there is nothing to say against it. */
export function settle(
  { name, statement }: Claim,
  method: ProofMethod,
  counterexample: readonly string[],
): Obligation {
  const holds = counterexample.length === 0;
  return { name, method, holds, statement, ...(!holds && { counterexample }) };
}
