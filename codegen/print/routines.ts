/** Prints the controller's logic in any dialect. */
import type { Block, Expression, Scope, Statement } from '../../machines/language/syntax.js';
import { isDeclaration } from '../program/locals.js';
import type { Program } from '../program/lower.js';
import { handlerName, phaseName } from '../program/names.js';
import type { Arm, Routine } from '../program/routines.js';
import type { Dialect } from './dialect.js';
import { printExpression } from './expression.js';
import { comment, indent, spaced, type Lines } from './text.js';

/** The tables, the formulas, the actions, the transitions and the poll, each before its callers. */
export function printRoutines(program: Program, dialect: Dialect): Lines {
  const { formulas, lookupTables, routines, tables, sharedLocals } = program;
  const print = (expression: Expression): string =>
    printExpression(expression, dialect, formulas, sharedLocals);
  const call = (name: string): Lines =>
    routines.filter((each) => each.name === name).map((each) => dialect.call(each));
  const nested = (block: Block): Lines => indent(block.map(statement), dialect.tab);

  const statement = (node: Statement): Lines => {
    switch (node.op) {
      case 'set': {
        const [place, value] = [print(node.variable as Expression), print(node.value)];
        if (!isDeclaration(node)) return `${place} = ${value};`;
        return `${dialect.declare(place, node)} = ${value};`;
      }
      case 'when':
        return [dialect.if(print(node.condition)), nested(node.then), otherwise(node.else)];
      case 'forEachPort':
        return [dialect.forEachPort, nested(node.body), dialect.end];
      case 'phase':
        return call(phaseName(node.name));
      case 'send':
        return call(handlerName(node.chart, node.event));
      case 'note':
        return comment(node.text);
    }
  };

  const otherwise = (block: Block): Lines => {
    if (block.length === 0) return dialect.end;
    const [only] = block;
    if (block.length > 1 || only.op !== 'when') return [dialect.else, nested(block), dialect.end];
    const elseIf = `${dialect.end} else ${dialect.if(print(only.condition))}`;
    return [elseIf, nested(only.then), otherwise(only.else)];
  };

  const transitions = (chart: Scope, arms: readonly Arm[]): Lines => {
    const state = dialect.field(chart, 'state');
    const printed = arms.map(({ from, to, reason, actions }) => ({
      labels: from.map((name) => dialect.stateName(chart, name)),
      body: [
        comment(sentence(reason)),
        actions.map((action) => dialect.call(action)),
        // Last, because the actors' actions still see the state that is being left.
        to !== undefined && `${state} = ${dialect.stateName(chart, to)};`,
      ],
    }));
    const covered = arms.flatMap(({ from }) => from).length;
    return dialect.match(state, printed, covered === tables[chart].states.length);
  };

  /** A long body is easier to read with its loops and decisions set apart. */
  const paragraphs = (block: Block): Lines =>
    block.map((node, at) => {
      const parted = at > 0 && [block[at - 1], node].some(isLong) && block[at - 1].op !== 'note';
      return [parted && '', statement(node)];
    });
  const isLong = (node: Statement): boolean => indent(statement(node)).length > 7;

  const body = (routine: Routine): Lines =>
    'body' in routine ? paragraphs(routine.body) : transitions(routine.chart, routine.arms);

  const inFormula: Dialect = { ...dialect, field: (_, name) => name };

  return spaced([
    ...lookupTables.map((each) => [comment(sentence(each.description)), dialect.table(each)]),
    ...formulas.map((each, at) =>
      dialect.formula(each, printExpression(each.value, inFormula, formulas.slice(0, at))),
    ),
    ...routines.map((routine) => [
      comment(routine.comment),
      dialect.define(routine, indent(body(routine), dialect.tab)),
    ]),
  ]);
}

export const sentence = (text: string): string =>
  text
    .replace(/^\p{Ll}(?=\p{Ll}*( |$))/u, (first) => first.toUpperCase())
    .replace(/(?<=[^.])$/, '.');
