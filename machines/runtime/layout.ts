import type { Scope, Variable } from '../language/syntax.js';

/**
 * Where a node's registers sit in one Int32Array: the node's first, then a row for each port.
 * Slot 0 of each holds the number of its chart's state.
 */
export interface Layout {
  readonly size: Readonly<Record<Scope, number>>;
  slot(register: Variable): number;
}

export function layOut(variables: readonly Variable[]): Layout {
  const names = (scope: Scope): string[] =>
    variables
      .filter((each) => each.scope === scope && each.storage === 'register')
      .map(({ name }) => name);
  const registers = { node: names('node'), port: names('port') };
  return {
    size: { node: registers.node.length + 1, port: registers.port.length + 1 },
    slot: ({ scope, name }) => registers[scope].indexOf(name) + 1,
  };
}
