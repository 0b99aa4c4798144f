/** Compiles the whole controller for the serial machine: a reset, then a poll for each strobe. */
import type { ControllerParameters } from '../../machines/index.js';
import { select, set } from '../../machines/language/build.js';
import type { Block, Bool, Expression, Int, Scope } from '../../machines/language/syntax.js';
import type { Statement, ValueType } from '../../machines/language/syntax.js';
import { clear } from '../program/locals.js';
import type { Program } from '../program/lower.js';
import { handlerName, shout } from '../program/names.js';
import { pinsOf, resumption } from '../program/pins.js';
import type { Arm } from '../program/routines.js';
import { Expressions } from './expressions.js';
import { phaseLabels, type Label, type Line } from './instructions.js';
import { Memory } from './memory.js';
import { keyOf } from './operands.js';
import { controls, stateNumber, stateOf } from './variables.js';
import { Writer } from './writer.js';

export interface Compiled {
  readonly lines: readonly Line[];
  readonly memory: Memory;
  /** Where it waits for a poll. */
  readonly waiting: Label;
}

const NESTED = 'The serial machine cannot run one loop over the ports inside another.';

export function compile(
  program: Program,
  parameters: ControllerParameters,
  ports: number,
): Compiled {
  const [out, memory] = [new Writer(), new Memory(ports)];
  const values = new Expressions(out, memory, program, parameters);
  const { conditions } = values;
  const called = new Map<string, Label>();
  let inLoop = false;

  const load = (type: ValueType, value: Expression): void =>
    type === 'int' ? values.load(value as Int) : values.loadFlag(value as Bool);
  const run = (block: Block): void => block.forEach(statement);

  const eachPort = (body: () => void): void => {
    if (inLoop) throw new Error(NESTED);
    inLoop = true;
    out.loop('nextPort', ports, body);
    inLoop = false;
  };

  const statement = (node: Statement): void => {
    switch (node.op) {
      case 'set':
        load(node.variable.type, node.value);
        out.emit('store', memory.variable(node.variable));
        // A constant stays what it is, but any other value may have read the variable.
        if (node.value.op !== 'integer' && node.value.op !== 'boolean') {
          out.holds = keyOf(node.variable as Expression);
        }
        return;
      case 'when': {
        const otherwise = node.else.length > 0 ? () => run(node.else) : undefined;
        return conditions.choose(node.condition, () => run(node.then), otherwise);
      }
      case 'forEachPort':
        return eachPort(() => run(node.body));
      case 'phase': {
        const [start, end] = phaseLabels(node.name);
        out.entry({ label: start });
        run(node.body);
        return void out.entry({ label: end });
      }
      case 'send': {
        const handler = program.routines.find(
          ({ name }) => name === handlerName(node.chart, node.event),
        );
        const arms = handler && 'arms' in handler ? handler.arms : [];
        out.remark = `${node.chart} on ${node.event}`;
        return out.block((end) =>
          arms.forEach((arm) => transition(node.chart, arm, arm === arms.at(-1), end)),
        );
      }
      case 'note':
        out.remark = node.text;
    }
  };

  const numberOf = (chart: Scope, state: string): number =>
    program.tables[chart].states.findIndex(({ name }) => name === state);

  const enter = (chart: Scope, state: number): Block => [
    set(stateOf(chart), 1 << state),
    ...(chart === 'node' ? [set(stateNumber, state)] : []),
  ];

  const transition = (chart: Scope, { from, to, actions }: Arm, last: boolean, end: Label): void =>
    out.block((next) => {
      const states = from.map((state) => numberOf(chart, state));
      if (!last) conditions.jumpIfIn(chart, states, false, next);
      for (const action of actions) {
        if (inLoop && action.takes.includes('ports')) throw new Error(NESTED);
        const target = called.get(action.name) ?? { label: action.name };
        called.set(action.name, target);
        out.push({ op: 'call', when: 'always', target });
      }
      if (to !== undefined) run(enter(chart, numberOf(chart, to)));
      out.jump(end);
    });

  const reset = (scope: Scope): Block => [
    ...program.fields[scope].filter(({ storage }) => storage === 'register').map(clear),
    ...enter(scope, 0),
  ];

  const show = (name: string): void =>
    out.emit('show', { mode: 'pin', name: `OUT_${shout(name)}` });
  const showAll = (scope: Scope): void =>
    // Flags first, so that a buffer stops before its midpoint moves.
    pinsOf(program.outputs, scope)
      .toSorted((a, b) => Number(a.type === 'int') - Number(b.type === 'int'))
      .forEach(({ name, type, value }) => {
        load(type, value);
        show(name);
      });

  out.entry({ label: 'reset' });
  run(reset('node'));
  eachPort(() => run(reset('port')));
  run([
    set(resumption.flag, controls.resuming),
    set(resumption.ppt, select(controls.resuming, controls.keptPpt, 0)),
  ]);

  const waiting = out.entry({ label: 'poll' });
  conditions.jumpIf(controls.asked, false, waiting);
  run(program.outline);
  eachPort(() => showAll('port'));
  showAll('node');
  values.load(stateNumber);
  show('state');
  show('done');
  out.jump(waiting);

  for (const action of program.routines) {
    if (!called.has(action.name) || !('body' in action)) continue;
    out.entry(called.get(action.name));
    run(action.body);
    out.emit('back');
  }
  return { lines: out.lines, memory, waiting };
}
