/**
 * Two controllers whose counters differ by a constant, modulo the counters' width, stay that way:
 * each statement keeps it so, from any two such states. The wrap can then fall anywhere.
 */
import { prune } from '../../machines/language/prune.js';
import type { Block, Expression } from '../../machines/language/syntax.js';
import { evaluate, spell } from '../model/expression.js';
import { anyState, assign, type Subject } from '../model/state.js';
import { FALSE, same, TRUE, unknown, WORD, type Term } from '../smt/term.js';
import { equal, plus, shiftedLeft, wrappedDifference } from '../smt/words.js';
import type { Argument, Goal } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { PortName } from '../step/snapshot.js';

/** The variables that hold a counter's value, as opposed to a distance. */
const POSITIONS: readonly string[] = [
  'counter',
  'midpoint',
  'previous',
  'anchor',
] satisfies PortName[];

function statementsKeepTheShift(subject: Subject): Argument {
  const { definition, parameters } = subject;
  const { counterBits } = parameters;
  const shift = unknown(WORD, 'shift');

  // A link that is down has no count, and its next one starts from zero.
  const plain = assign(anyState(subject), 'port', 0, { linkUp: TRUE });
  const moved = POSITIONS.map((name) => {
    const spareBits = shiftedLeft(unknown(WORD, `spare.${name}`), counterBits);
    return [name, plus(plus(plain.ports[0][name], shift), spareBits)] as const;
  });
  const shifted = assign(plain, 'port', 0, Object.fromEntries(moved));

  const inBoth = (expression: Expression): Term[] =>
    [plain, shifted].map((state) =>
      evaluate(expression, { subject, state, port: 0, reached: TRUE, hazards: [] }),
    );

  const goal = (expression: Expression, isPosition: boolean): Goal => {
    const [one, other] = inBoth(expression);
    return {
      text: `${spell(expression)} ${isPosition ? 'shifts with' : 'ignores a shift of'} the counter`,
      holds: isPosition
        ? equal(wrappedDifference(other, plus(one, shift), counterBits), 0)
        : same(one, other),
      shown: { counter: plain.ports[0].counter, shift, value: one, 'value when shifted': other },
    };
  };

  const goalsOf = (block: Block): Goal[] =>
    block.flatMap((statement) => {
      if (statement.op === 'forEachPort') return goalsOf(statement.body);
      if (statement.op === 'set') {
        const { scope, name } = statement.variable;
        return goal(statement.value, scope === 'port' && POSITIONS.includes(name));
      }
      if (statement.op !== 'when') return [];
      const [condition] = inBoth(statement.condition);
      return [
        goal(statement.condition, false),
        ...goalsOf(condition === FALSE ? [] : statement.then),
        ...goalsOf(condition === TRUE ? [] : statement.else),
      ];
    });

  const { node, port } = definition.actions;
  const blocks = [definition.poll, ...Object.values(node), ...Object.values(port)];
  return { given: TRUE, goals: goalsOf(prune(blocks.flat(), parameters)) };
}

export const wrappingClaim: PollClaim = {
  name: 'wrapping-is-harmless',
  statement:
    "Adding any constant to a live link's counter, modulo its width, only shifts that port's midpoint.",
  standsAlone: true,
  argue: ({ subject }) => [statementsKeepTheShift(subject)],
};
