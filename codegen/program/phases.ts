/** A phase becomes a function. The locals that cross from one to another lie in a structure. */
import { rewriteBlock } from '../../machines/language/rewrite.js';
import type { Block, Statement, Variable } from '../../machines/language/syntax.js';
import { statementsIn, uniqueBy } from '../../machines/language/walk.js';
import { localsIn, type SweptPhase } from './locals.js';

const phasesIn = (block: Block): Extract<Statement, { op: 'phase' }>[] =>
  statementsIn(block).filter((statement) => statement.op === 'phase');

/** A function has one name and one caller, so phases that share a name are written out in place. */
export function withoutRepeatedPhases(block: Block): Block {
  const names = phasesIn(block).map(({ name }) => name);
  const repeated = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
  return rewriteBlock(block, {
    statement: (each) => (each.op === 'phase' && repeated(each.name) ? each.body : [each]),
  });
}

/** The locals that a phase takes from what came before it, or leaves for what comes after. */
export const sharedLocals = (swept: Block): Variable[] =>
  uniqueBy(
    (phasesIn(swept) as SweptPhase[]).flatMap(({ body, liveBefore, liveAfter }) =>
      localsIn(body).filter(({ name }) => liveBefore.has(name) || liveAfter.has(name)),
    ),
    ({ name }) => name,
  );
