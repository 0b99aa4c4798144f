/** What a block of the datapath does, and to which variables. */
import type { Block, Statement, Variable } from '../language/syntax.js';
import { expressionsIn, statementsIn, uniqueBy } from '../language/walk.js';

export const sends = (node: Statement): boolean =>
  node.op === 'send' || (node.op === 'when' && [...node.then, ...node.else].some(sends));

export const writtenIn = (block: Block): Variable[] => [
  ...new Set(statementsIn(block).flatMap((node) => (node.op === 'set' ? [node.variable] : []))),
];

export const variablesIn = (block: Block): Variable[] =>
  uniqueBy(
    expressionsIn(block).filter((node) => node.op === 'variable'),
    ({ scope, name }) => `${scope} ${name}`,
  );
