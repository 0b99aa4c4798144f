/** The module's states and variables. */
import type { Scope, ValueType } from '../../machines/language/syntax.js';
import { annotated, comment, spaced, type Lines } from '../print/text.js';
import { localsIn } from '../program/locals.js';
import { scopes, type Program } from '../program/lower.js';
import { shout, snake } from '../program/names.js';
import { resumption } from '../program/pins.js';
import { dialect, stateBits, types } from './dialect.js';

export interface Register {
  readonly scope: Scope;
  readonly name: string;
  readonly type: string;
  readonly initial: string;
  readonly description: string;
}

export const zero: Record<ValueType, string> = { int: '0', bool: dialect.truth[0] };
const resumed = {
  [resumption.flag.name]: 'resume',
  [resumption.ppt.name]: 'resume ? kept_ppt : 0',
};
const stateType = ({ tables }: Program, chart: Scope): string =>
  `logic [${stateBits(tables[chart]) - 1}:0]`;

export function registersOf(program: Program, scope: Scope): Register[] {
  const initial = dialect.stateName(scope, program.tables[scope].states[0].name);
  const description = `the ${scope} chart's state`;
  return [
    { scope, name: 'state', type: stateType(program, scope), initial, description },
    ...program.fields[scope]
      .filter(({ storage }) => storage === 'register')
      .map(({ name, type, description }) => {
        const initial = (scope === 'node' && resumed[name]) || zero[type];
        return { scope, name: snake(name), type: types[type], initial, description };
      }),
  ];
}

export function declarations(program: Program): Lines {
  const declare = (type: string, scope: Scope, names: string[]): string =>
    scope === 'node'
      ? `${type} ${names.map((name) => `node_${name}`).join(', ')};`
      : `(* mem2reg *) ${type} ${names.map((name) => `port_${name}[PORTS]`).join(', ')};`;
  const registers = scopes.flatMap((scope) => registersOf(program, scope));
  return [
    '// Each name_q is a register. The poll works on a copy, name, which becomes its next value.',
    registers.map(({ type, scope, name, description }) => [
      comment(description),
      declare(type, scope, [name, `${name}_q`]),
    ]),
    '',
    '// The inputs, and the values that last for one poll.',
    program.inputs.map(({ type, scope, name }) => declare(types[type], scope, [snake(name)])),
    annotated(
      localsIn(program.poll.body).map((each) => [
        `${types[each.type]} ${snake(each.name)};`,
        each.description,
      ]),
    ),
  ];
}

export function charts(program: Program): Lines {
  const states = (chart: Scope): Lines => [
    `// The ${chart} chart's states.`,
    program.tables[chart].states.map(({ name, description }, number) => [
      comment(description),
      `localparam ${stateType(program, chart)} ${dialect.stateName(chart, name)} = ${number};`,
    ]),
  ];
  // Masks, because each call of a function slows Yosys down.
  const predicates = program.predicates.map(({ name, chart, states }) => {
    const bits = states.map((state) => `1 << ${dialect.stateName(chart, state)}`).join(' | ');
    return `localparam logic [${2 ** stateBits(program.tables[chart]) - 1}:0] ${shout(name)} = ${bits};`;
  });
  return spaced([
    ...scopes.map(states),
    [
      '// The states that have each tag, and those that have a transition for each event.',
      predicates,
    ],
  ]);
}
