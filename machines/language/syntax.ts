/**
 * The language the datapath is written in. A program is plain data, so every back end prints the
 * same one. An `int` is signed and 32 bits wide, and only `difference` may wrap.
 */
import type { ParameterName, Strategy, TableName } from '../parameters.js';

export type ValueType = 'int' | 'bool';
export type Scope = 'node' | 'port';

/** An input arrives with a poll, a register outlives it, and a local is written before it is read. */
export type Storage = 'input' | 'register' | 'local';

export interface Variable<T extends ValueType = ValueType> {
  readonly op: 'variable';
  readonly type: T;
  readonly name: string;
  /** A port's variable belongs to the port that the enclosing loop, or the action, is at. */
  readonly scope: Scope;
  readonly storage: Storage;
  readonly description: string;
}

/** `divide` takes no negative operand. `shiftRight` keeps the sign, so it rounds down. */
export type Arithmetic =
  'add' | 'subtract' | 'multiply' | 'divide' | 'min' | 'max' | 'shiftRight' | 'lowBits';

export type Comparison = 'equal' | 'less' | 'atMost';

export type Int =
  | Variable<'int'>
  | { readonly op: 'integer'; readonly value: number }
  | { readonly op: 'parameter'; readonly name: ParameterName }
  /** An entry of a constant table. The index must lie within it. */
  | { readonly op: 'lookup'; readonly table: TableName; readonly operand: Int }
  | { readonly op: 'negate'; readonly operand: Int }
  | { readonly op: Arithmetic; readonly left: Int; readonly right: Int }
  /** `left − right` in a counter's own width, `counterBits`, with the sign extended. */
  | { readonly op: 'difference'; readonly left: Int; readonly right: Int }
  | { readonly op: 'select'; readonly condition: Bool; readonly then: Int; readonly else: Int };

export type Bool =
  | Variable<'bool'>
  | { readonly op: 'boolean'; readonly value: boolean }
  | { readonly op: Comparison; readonly left: Int; readonly right: Int }
  | { readonly op: 'not'; readonly operand: Bool }
  | { readonly op: 'and' | 'or'; readonly operands: readonly Bool[] }
  | { readonly op: 'strategy'; readonly strategy: Strategy }
  /** The chart is in a state that has this tag. */
  | { readonly op: 'tagged'; readonly chart: Scope; readonly tag: string }
  /** The chart is in a state that has a transition for this event. */
  | { readonly op: 'accepts'; readonly chart: Scope; readonly event: string };

export type Expression = Int | Bool;

export type Statement =
  | { readonly op: 'set'; readonly variable: Variable; readonly value: Expression }
  | { readonly op: 'when'; readonly condition: Bool; readonly then: Block; readonly else: Block }
  | { readonly op: 'forEachPort'; readonly body: Block }
  /** Does what its body does. In C and Rust it is a function, which is proved by itself. */
  | {
      readonly op: 'phase';
      readonly name: string;
      readonly description: string;
      readonly body: Block;
    }
  /** Takes the chart's transition and runs its actions before the next statement. */
  | { readonly op: 'send'; readonly chart: Scope; readonly event: string }
  /** Says why, in the printed code too. */
  | { readonly op: 'note'; readonly text: string };

export type Block = readonly Statement[];
