import type { Z3_ast, Z3_context, Z3_model, Z3_solver, Z3_tactic, Z3Core } from 'z3-solver';
import { breakdown, isAboutMemory, loadLibrary, SolverError, type Library } from './library.js';
import { printScript } from './script.js';
import { apply, type Term } from './term.js';

/** What the solver chose for each term: a signed number, or 0 or 1 for a Boolean. */
export type Valuation = (terms: readonly Term[]) => number[];

export type Answer =
  | { readonly kind: 'sat'; readonly valuesOf: Valuation }
  | { readonly kind: 'unsat' }
  | { readonly kind: 'unknown'; readonly reason: string };

export type Logic = 'words' | 'numbers';

interface Approach {
  readonly tactics: readonly string[];
  /** Z3's count of work runs at about this many a second, so no verdict depends on the clock. */
  readonly workPerS: number;
}

const APPROACHES: Readonly<Record<Logic, Approach>> = {
  words: { tactics: ['simplify', 'bit-blast', 'sat'], workPerS: 2_000_000 },
  numbers: { tactics: ['simplify', 'smt'], workPerS: 100_000 },
};

const [UNSAT, SAT] = [-1, 1];

export class Solver {
  private readonly z3: Z3Core;
  private readonly context: Z3_context;
  private broken = false;
  /** Reading terms is slow, and one list may be evaluated in many models. */
  private readonly equations = new WeakMap<readonly Term[], Z3_ast[]>();

  private constructor(
    private readonly library: Library,
    private readonly budgetS: number,
  ) {
    const z3 = (this.z3 = library.Z3);
    const config = z3.mk_config();
    this.context = z3.mk_context_rc(config);
    z3.del_config(config);
  }

  /** It gives up on a question after about `budgetS` seconds' worth of work. */
  static async start(budgetS: number): Promise<Solver> {
    return new Solver(await loadLibrary(), budgetS);
  }

  /** Frees every formula and model. */
  stop(): void {
    if (!this.broken) this.z3.del_context(this.context);
  }

  /** Can the formula be true? `unknown` is the solver's own limit. Any other failure is thrown. */
  check(formula: Term, logic: Logic): Answer {
    try {
      return this.decide(formula, logic);
    } catch (error) {
      if (error instanceof SolverError) throw error;
      this.broken = true;
      throw breakdown(error);
    }
  }

  private decide(formula: Term, logic: Logic): Answer {
    const { z3, context } = this;
    const [parsed] = this.parse([formula]);
    const solver = this.newSolver(APPROACHES[logic]);
    z3.solver_assert(context, solver, parsed);
    this.throwAnyError('it could not take a formula');
    // The wrapper's own check starts a thread, whose timer can keep Node alive for ten minutes.
    const answer = this.answerOf(solver, this.library.em._Z3_solver_check(context, solver));
    z3.solver_dec_ref(context, solver);
    return answer;
  }

  private answerOf(solver: Z3_solver, verdict: number): Answer {
    const { z3, context } = this;
    this.throwAnyError('it stopped in mid-proof');
    if (verdict === UNSAT) return { kind: 'unsat' };
    if (verdict !== SAT) {
      const reason = z3.solver_get_reason_unknown(context, solver);
      if (isAboutMemory(reason)) throw new SolverError(reason);
      return { kind: 'unknown', reason };
    }
    const model = z3.solver_get_model(context, solver);
    z3.model_inc_ref(context, model);
    return { kind: 'sat', valuesOf: (terms) => this.evaluate(model, terms) };
  }

  /** Z3 throws nothing: it leaves a code, until its next call. */
  private throwAnyError(what: string): void {
    const { z3, context } = this;
    const code = z3.get_error_code(context);
    if (Number(code) !== 0) throw new SolverError(`${what}: ${z3.get_error_msg(context, code)}`);
  }

  private newSolver({ tactics, workPerS }: Approach): Z3_solver {
    const { z3, context } = this;
    const kept = (tactic: Z3_tactic): Z3_tactic => {
      z3.tactic_inc_ref(context, tactic);
      return tactic;
    };
    const pipeline = tactics
      .map((name) => kept(z3.mk_tactic(context, name)))
      .reduce((first, second) => kept(z3.tactic_and_then(context, first, second)));
    const solver = z3.mk_solver_from_tactic(context, pipeline);
    z3.solver_inc_ref(context, solver);
    const settings = z3.mk_params(context);
    z3.params_inc_ref(context, settings);
    const work = Math.max(1, Math.min(2 ** 31, Math.round(this.budgetS * workPerS)));
    z3.params_set_uint(context, settings, z3.mk_string_symbol(context, 'rlimit'), work);
    z3.solver_set_params(context, solver, settings);
    return solver;
  }

  /** On malformed text Z3 drops the assertion, and what is left may be `sat`. */
  private parse(assertions: readonly Term[]): Z3_ast[] {
    const { z3, context } = this;
    const parsed = z3.parse_smtlib2_string(context, printScript(assertions), [], [], [], []);
    this.throwAnyError('it could not read a formula');
    z3.ast_vector_inc_ref(context, parsed);
    if (z3.ast_vector_size(context, parsed) !== assertions.length) {
      throw new SolverError('it did not read every assertion.');
    }
    return assertions.map((_, at) => z3.ast_vector_get(context, parsed, at));
  }

  private evaluate(model: Z3_model, terms: readonly Term[]): number[] {
    const { z3, context } = this;
    // Only an assertion can be parsed, so each term goes in as one side of an equation.
    const equations =
      this.equations.get(terms) ?? this.parse(terms.map((term) => apply('Bool', '=', term, term)));
    this.equations.set(terms, equations);
    return equations.map((equation, at) => {
      const term = z3.get_app_arg(context, z3.to_app(context, equation), 0);
      const value = z3.model_eval(context, model, term, true);
      if (value === null) throw new SolverError('it could not evaluate a term.');
      const { sort } = terms[at];
      if (sort === 'Bool') return Number(Number(z3.get_bool_value(context, value)) === SAT);
      if (sort === 'Real') return z3.get_numeral_double(context, value);
      return Number(z3.get_numeral_string(context, value)) | 0;
    });
  }
}
