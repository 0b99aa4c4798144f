/** What a block of the datapath does, and to which variables. */
import { rewriteBlock } from '../language/rewrite.js';
import type { Block, Statement, Variable } from '../language/syntax.js';

export const sends = (node: Statement): boolean =>
  node.op === 'send' || (node.op === 'when' && [...node.then, ...node.else].some(sends));

export function writtenIn(block: Block): Variable[] {
  const written = new Set<Variable>();
  rewriteBlock(block, {
    statement: (node) => {
      if (node.op === 'set') written.add(node.variable);
      return [node];
    },
  });
  return [...written];
}

export function variablesIn(block: Block): Variable[] {
  const used = new Map<string, Variable>();
  const note = (variable: Variable): unknown =>
    used.set(`${variable.scope} ${variable.name}`, variable);
  writtenIn(block).forEach(note);
  rewriteBlock(block, {
    expression: (node) => {
      if (node.op === 'variable') note(node);
      return node;
    },
  });
  return [...used.values()];
}
