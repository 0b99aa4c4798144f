import type { Z3_context, Z3_solver, Z3Core } from 'z3-solver';

export interface Library {
  readonly Z3: Z3Core;
  readonly em: { _Z3_solver_check(context: Z3_context, solver: Z3_solver): number };
}

/** The solver broke down. That says nothing about the controller, so it is never an answer. */
export class SolverError extends Error {
  override readonly name = 'SolverError';

  constructor(cause: unknown) {
    const text = cause instanceof Error ? cause.message : String(cause);
    const message = isAboutMemory(text)
      ? 'The solver ran out of memory. It needs 2 GiB, and about 12 GiB of address space (ulimit -v).'
      : `The solver failed: ${text}`;
    super(message, { cause });
  }
}

export const isAboutMemory = (text: string): boolean =>
  /out of memory|memout|max\. memory|allocate memory|enlarge memory|bad_alloc|\bOOM\b/i.test(text);

let library: Promise<Library> | undefined;

/** Z3, compiled to WebAssembly, and loaded on first use. */
export async function loadLibrary(): Promise<Library> {
  try {
    return await (library ??= import('z3-solver').then(({ init }) => init()));
  } catch (error) {
    throw breakdown(error);
  }
}

/** WebAssembly that has trapped is in no state to be used again, so the next proof loads it afresh. */
export function breakdown(cause: unknown): SolverError {
  library = undefined;
  return new SolverError(cause);
}
