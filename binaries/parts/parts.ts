/** The poll, cut at its phases. Each part is proved by itself, with those inside it taken as proved. */
import type { Design } from '../../codegen/index.js';
import { clear } from '../../codegen/program/locals.js';
import type { Program } from '../../codegen/program/lower.js';
import type { Routine } from '../../codegen/program/routines.js';
import { pruneInPhases } from '../../machines/language/prune.js';
import { rewriteBlock } from '../../machines/language/rewrite.js';
import type { Block, Scope } from '../../machines/language/syntax.js';
import { branchesOf } from '../../machines/language/walk.js';
import type { Subject } from '../../proofs/model/state.js';

/** What a program is meant to be. A plan will do. */
export type Controller = Pick<Design, 'parameters' | 'ports' | 'definition'>;

export interface Part {
  /** The phase's name. The whole poll has none. */
  readonly phase?: string;
  /** A port's part lies in a loop over the ports, and its proof serves for each of them. */
  readonly scope: Scope;
  /** Taken from the definition, and not from what the generator made of it. */
  readonly block: Block;
  /** The generator's word on what crosses the part's ends. If that is wrong, the proof fails. */
  readonly routine: Routine;
}

/** Each comes before the one that it is inside, so the whole poll is last. */
export function partsOf({ definition, parameters }: Subject, program: Program): Part[] {
  // The invariants hold whatever a local starts as. In the simulator it starts at 0, as here.
  const cleared = (scope: Scope, block: Block): Block => [
    ...definition.variables
      .filter((each) => each.storage === 'local' && each.scope === scope)
      .map(clear),
    ...block,
  ];
  const poll = rewriteBlock(cleared('node', pruneInPhases(definition.poll, parameters)), {
    statement: (each) => [
      each.op === 'forEachPort' ? { ...each, body: cleared('port', each.body) } : each,
    ],
  });

  const within = (block: Block, scope: Scope): Part[] =>
    block.flatMap((statement) => {
      const inner = branchesOf(statement).flatMap((branch) =>
        within(branch, statement.op === 'forEachPort' ? 'port' : scope),
      );
      if (statement.op !== 'phase') return inner;
      const routine = program.routines.find(({ phase }) => phase?.name === statement.name);
      return routine
        ? [...inner, { phase: statement.name, scope, block: statement.body, routine }]
        : inner;
    });
  return [...within(poll, 'node'), { scope: 'node', block: poll, routine: program.poll }];
}
