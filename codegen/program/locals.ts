/** Compilers warn of a value that nobody reads, and readers want a name declared where it is used. */
import type { Block, Expression, Statement, Variable } from '../../machines/language/syntax.js';
import {
  branchesOf,
  expressionsIn,
  isLocal,
  ownExpressions,
  partsOf,
  statementsIn,
  uniqueBy,
} from '../../machines/language/walk.js';

export type Assignment = Extract<Statement, { op: 'set' }>;

/** The assignment that brings a local into scope. */
export type Declaration = Assignment & { readonly reassigned: boolean };

export const isDeclaration = (statement: Statement): statement is Declaration =>
  'reassigned' in statement;

export const localsIn = (block: Block): Variable[] =>
  uniqueBy(expressionsIn(block).filter(isLocal), ({ name }) => name);

/** A phase, with the locals that may be read before they are next written, at each of its ends. */
export type SweptPhase = Extract<Statement, { op: 'phase' }> &
  Readonly<Record<'liveBefore' | 'liveAfter', ReadonlySet<string>>>;

/** Drops the assignments to locals that are never read, and clears those that may be read first. */
export function sweepLocals(block: Block): Block {
  const { kept, live } = sweep(block, new Set());
  const unset = localsIn(kept).filter(({ name }) => live.has(name));
  return [...unset.map(clear), ...kept];
}

/** Marks a declaration for each local, except those that are declared `elsewhere`. */
export const declareLocals = (block: Block, elsewhere: readonly Variable[] = []): Block =>
  localsIn(block)
    .filter(({ name }) => !elsewhere.some((other) => other.name === name))
    .reduce(declare, block);

export const clear = (variable: Variable): Assignment => ({
  op: 'set',
  variable,
  value: variable.type === 'int' ? { op: 'integer', value: 0 } : { op: 'boolean', value: false },
});

interface Swept {
  readonly kept: Block;
  /** The locals that may be read before they are next written. */
  readonly live: ReadonlySet<string>;
}

const reads = (expression: Expression): string[] =>
  partsOf(expression).flatMap((part) => (isLocal(part) ? part.name : []));

function sweep(block: Block, liveAfter: ReadonlySet<string>): Swept {
  const kept: Statement[] = [];
  let live = liveAfter;
  let dropped = false;
  for (const statement of block.toReversed()) {
    // A note goes with the statement below it.
    if (statement.op === 'note' && dropped) continue;
    const swept = sweepStatement(statement, live);
    kept.unshift(...swept.kept);
    live = swept.live;
    dropped = swept.kept.length === 0;
  }
  return { kept, live };
}

function sweepStatement(statement: Statement, live: ReadonlySet<string>): Swept {
  switch (statement.op) {
    case 'set': {
      const { storage, name } = statement.variable;
      if (storage === 'local' && !live.has(name)) return { kept: [], live };
      const others = [...live].filter((other) => storage !== 'local' || other !== name);
      return { kept: [statement], live: new Set([...others, ...reads(statement.value)]) };
    }
    case 'when': {
      const [then, otherwise] = [sweep(statement.then, live), sweep(statement.else, live)];
      if (then.kept.length + otherwise.kept.length === 0) return { kept: [], live };
      return {
        kept: [{ ...statement, then: then.kept, else: otherwise.kept }],
        live: new Set([...then.live, ...otherwise.live, ...reads(statement.condition)]),
      };
    }
    case 'forEachPort': {
      const body = sweep(statement.body, live);
      const unset = localsIn(body.kept).filter(
        ({ scope, name }) => scope === 'port' && body.live.has(name),
      );
      // What one turn of the loop reads of the node's locals, the turn before may have written.
      const around = new Set([...live, ...body.live]);
      for (const { name } of unset) if (!live.has(name)) around.delete(name);
      if (around.size > live.size) return sweepStatement(statement, around);
      const turn = [...unset.map(clear), ...body.kept];
      return { kept: turn.length > 0 ? [{ ...statement, body: turn }] : [], live };
    }
    case 'phase': {
      const { kept: body, live: liveBefore } = sweep(statement.body, live);
      const swept: SweptPhase = { ...statement, body, liveBefore, liveAfter: live };
      return { kept: body.length > 0 ? [swept] : [], live: liveBefore };
    }
    default:
      return { kept: [statement], live };
  }
}

/** Declares `local` in the innermost block that holds all its uses. */
function declare(block: Block, local: Variable): Block {
  const isIt = (part: Expression | Variable): boolean =>
    part.op === 'variable' && part.storage === 'local' && part.name === local.name;
  const usedIn = (part: Block): boolean => expressionsIn(part).some(isIt);
  const users = block.filter((statement) => usedIn([statement]));
  if (users.length === 0) return block;

  const [first] = users;
  const at = block.indexOf(first);
  const nested = users.length === 1 && branchesOf(first).filter(usedIn).length === 1;
  if (nested && !ownExpressions(first).some(isIt)) {
    const inner = branchesOf(first).map((branch) => declare(branch, local));
    const branches = first.op === 'when' ? { then: inner[0], else: inner[1] } : { body: inner[0] };
    return block.with(at, { ...first, ...branches });
  }

  const assigns = (each: Statement): each is Assignment => each.op === 'set' && isIt(each.variable);
  if (!assigns(first)) return declare(block.toSpliced(at, 0, clear(local)), local);
  const reassigned = statementsIn(block).filter(assigns).length > 1;
  const declaration: Declaration = { ...first, reassigned };
  return block.with(at, declaration);
}
