import { rewriteBlock } from '../language/rewrite.js';
import type { Block, Bool, Statement, Variable } from '../language/syntax.js';
import { statementsIn } from '../language/walk.js';
import { statesWhere, type TransitionTable } from '../table.js';

const truth = (value: boolean): Bool => ({ op: 'boolean', value });

const UNUSUAL: Statement = { op: 'send', chart: 'port', event: 'UNUSUAL' };

const isPortFlag = ({ scope, storage, type }: Variable): boolean =>
  scope === 'port' && storage === 'local' && type === 'bool';

/**
 * A port's turn as it usually goes: in a known state, with its link up and no flag raised by what
 * it reads. It is right up to its first `send`, and it sends wherever a flag would be raised.
 */
export function usualTurn(
  body: Block,
  table: TransitionTable,
  state: number,
  simplify: (block: Block) => Block,
): Block {
  const turn = simplify(
    rewriteBlock(body, {
      expression: (test) => {
        if (test.op === 'variable' && test.storage === 'input' && test.type === 'bool') {
          return truth(test.name !== 'bufferError');
        }
        const ofPort = (test.op === 'tagged' || test.op === 'accepts') && test.chart === 'port';
        return ofPort ? truth(statesWhere(table, test).includes(state)) : test;
      },
    }),
  );

  // A flag that is raised whatever the port reads is nothing unusual.
  const raised = new Set(
    statementsIn(turn).flatMap((node) =>
      node.op === 'set' && node.value.op === 'boolean' && node.value.value
        ? [node.variable.name]
        : [],
    ),
  );
  const staysDown = (flag: Variable): boolean => isPortFlag(flag) && !raised.has(flag.name);
  return simplify(
    rewriteBlock(turn, {
      expression: (each) => (each.op === 'variable' && staysDown(each) ? truth(false) : each),
      statement: (node) =>
        node.op === 'set' && staysDown(node.variable)
          ? [{ op: 'when', condition: node.value as Bool, then: [UNUSUAL], else: [] }]
          : [node],
    }),
  );
}
