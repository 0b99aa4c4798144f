import type { Scope } from '../../machines/language/syntax.js';
import type { LookupTable } from '../program/constants.js';
import type { Formula } from '../program/formulas.js';
import type { Declaration } from '../program/locals.js';
import type { Routine } from '../program/routines.js';
import type { Lines } from './text.js';

/**
 * The functions that each target defines for itself. `clamp(x, n)` limits x to ±n, and
 * `outside(x, n)` is |x| > n. The rest are the language's operators of the same names.
 */
export type Helper =
  'min' | 'max' | 'clamp' | 'outside' | 'shift_right' | 'low_bits' | 'difference';

/** How one language spells things. What is said comes from the program alone. */
export interface Dialect {
  readonly tab: string;
  readonly truth: readonly [no: string, yes: string];
  /** The methods to use where an operator could trap on overflow. */
  readonly methods?: Readonly<Record<'add' | 'subtract' | 'multiply' | 'negate', string>>;
  /** The function to use in place of the operator. */
  readonly divide?: string;
  /** The line that ends a block. */
  readonly end: string;
  readonly else: string;
  readonly forEachPort: Lines;

  /** A register or an input, of the node or of the port that the code is at, or a shared local. */
  field(scope: Scope | 'locals', name: string): string;
  stateName(chart: Scope, state: string): string;
  /** Applies a predicate to a chart's state. */
  test(predicate: string, state: string): string;
  lookup(table: string, index: string): string;
  /** Defines what `lookup` reads. */
  table(table: LookupTable): Lines;
  select(condition: string, then: string, otherwise: string): string;
  if(condition: string): string;
  /** What comes before the `=` that gives a local its first value. */
  declare(name: string, declaration: Declaration): string;
  call(routine: Routine): string;
  /** Runs the arm that lists the value of `subject`. If not `exhaustive`, there may be none. */
  match(subject: string, arms: readonly MatchArm[], exhaustive: boolean): Lines;
  /** A function that returns the whole number `value`. */
  formula(formula: Formula, value: string): Lines;
  define(routine: Routine, body: Lines): Lines;
}

export interface MatchArm {
  readonly labels: readonly string[];
  readonly body: Lines;
}
