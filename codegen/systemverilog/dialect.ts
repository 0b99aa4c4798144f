import type { TransitionTable } from '../../machines/index.js';
import type { ValueType } from '../../machines/language/syntax.js';
import type { Dialect, Helper } from '../print/dialect.js';
import { code, indent } from '../print/text.js';
import { shout, snake } from '../program/names.js';

export const types: Record<ValueType, string> = { int: 'logic signed [31:0]', bool: 'logic' };

export const stateBits = ({ states }: TransitionTable): number =>
  Math.max(1, Math.ceil(Math.log2(states.length)));

export const dialect: Dialect = {
  tab: '  ',
  truth: ["1'b0", "1'b1"],
  end: 'end',
  else: 'end else begin',
  forEachPort: 'for (int p = 0; p < PORTS; p++) begin',
  field: (scope, name) => (scope === 'port' ? `port_${name}[p]` : `node_${name}`),
  stateName: (chart, state) => shout(`${chart}_${state}`),
  test: (predicate, state) => `${shout(predicate)}[${state}]`,
  lookup: (table, index) => `${table}(${index})`,
  // Not a case, which Yosys would turn into a memory that its prover cannot read.
  table: ({ name, entries }) => code`
function automatic ${types.int} ${name}(input ${types.int} index);
  ${name} =
    ${entries.map((entry, index) => `index == ${index} ? ${entry} :`)}
    0;
endfunction`,
  select: (condition, then, otherwise) => `${condition} ? ${then} : ${otherwise}`,
  if: (condition) => `if (${condition}) begin`,
  // The module declares the locals.
  declare: (name) => name,
  // Not a cast, which would keep the sign: Yosys then loses the upper half of the ports.
  call: ({ name, takes }) => `${name}${takes.includes('port') ? '(p[PORT_BITS-1:0])' : ''};`,
  match: (subject, arms) => [
    `case (${subject})`,
    arms.map(({ labels, body }) => indent([`${labels.join(', ')}: begin`, indent(body), 'end'])),
    indent('default: ;'),
    'endcase',
  ],
  // An argument must not hide a pin or a local of the same name.
  formula: ({ name, takes }, value) => {
    const list = takes.map((each) => `input ${types[each.type]} ${snake(each.name)}_in`).join(', ');
    const names = new RegExp(
      `\\b(${takes.map((each) => snake(each.name)).join('|') || '$^'})\\b`,
      'g',
    );
    return [
      `function automatic ${types.int} ${name}(${list});`,
      indent(`${name} = ${value.replace(names, '$1_in')};`),
      'endfunction',
    ];
  },
  define: ({ name, takes }, body) => [
    `task automatic ${name}${takes.includes('port') ? '(input logic [PORT_BITS-1:0] p)' : ''};`,
    body,
    'endtask',
  ],
};

const define = (type: ValueType, name: string, [a, b]: string[], body: string): string => code`
function automatic ${types[type]} ${name}(input ${types.int} ${a}, ${b});
  ${name} = ${body};
endfunction`;

export const helpers: Record<Helper, string> = {
  min: define('int', 'min', ['a', 'b'], 'a < b ? a : b'),
  max: define('int', 'max', ['a', 'b'], 'a > b ? a : b'),
  clamp: define(
    'int',
    'clamp',
    ['value', 'limit'],
    'value < -limit || limit < 0 ? -limit : value > limit ? limit : value',
  ),
  outside: define('bool', 'outside', ['value', 'limit'], 'value > limit || value < -limit'),
  shift_right: define('int', 'shift_right', ['value', 'bits'], 'value >>> bits'),
  low_bits: define('int', 'low_bits', ['value', 'bits'], 'value & ((1 << bits) - 1)'),
  difference: code`
// a - b in the counters' own width, with the sign extended.
${define('int', 'difference', ['a', 'b'], '((a - b) <<< (32 - COUNTER_BITS)) >>> (32 - COUNTER_BITS)')}`,
};
