import type { ValueType } from '../../machines/language/syntax.js';
import type { Dialect, Helper } from '../print/dialect.js';
import { code, flat, indent } from '../print/text.js';
import { pascal, snake } from '../program/names.js';

export const types: Record<ValueType, string> = { int: 'i32', bool: 'bool' };

const tab = '    ';

const parameters = {
  node: 'node: &mut Node',
  ports: 'ports: &mut [Port; PORTS]',
  port: 'port: &mut Port',
  locals: 'locals: &mut Locals',
};

const define = (signature: string, body: string): string => `fn ${signature} {\n${tab}${body}\n}`;

export const dialect: Dialect = {
  tab,
  truth: ['false', 'true'],
  methods: {
    add: 'wrapping_add',
    subtract: 'wrapping_sub',
    multiply: 'wrapping_mul',
    negate: 'wrapping_neg',
  },
  end: '}',
  else: '} else {',
  forEachPort: 'for port in ports.iter_mut() {',
  field: (scope, name) => `${scope}.${name}`,
  stateName: (chart, state) => `${pascal(chart)}State::${pascal(state)}`,
  test: (predicate, state) => `${predicate}(${state})`,
  lookup: (table, index) => `lookup(&${table}, ${index})`,
  table: ({ name, entries }) =>
    `static ${name}: [i32; ${entries.length}] = [${entries.join(', ')}];`,
  select: (condition, then, otherwise) =>
    `if ${condition} { ${then} } else ${otherwise.startsWith('if ') ? otherwise : `{ ${otherwise} }`}`,
  if: (condition) => `if ${condition} {`,
  declare: (name, { variable, reassigned }) =>
    `let ${reassigned ? 'mut ' : ''}${name}: ${types[variable.type]}`,
  call: ({ name, takes }) => `${name}(${takes.join(', ')});`,
  match: (subject, arms, exhaustive) => {
    if (arms.length === 1 && !exhaustive) {
      const [{ labels, body }] = arms;
      return [`if let ${labels.join(' | ')} = ${subject} {`, indent(body, tab), '}'];
    }
    const cases = arms.map(({ labels, body }) => [
      `${labels.join(' | ')} => {`,
      indent(body, tab),
      '}',
    ]);
    return [`match ${subject} {`, indent([cases, !exhaustive && '_ => {}'], tab), '}'];
  },
  formula: ({ name, takes }, value) => {
    const list = takes.map((each) => `${snake(each.name)}: ${types[each.type]}`).join(', ');
    return define(`${name}(${list}) -> i32`, value);
  },
  define: ({ name, takes }, body) => [
    // A local that several branches set starts at zero above them.
    flat(body).some((line) => line.includes('let mut ')) && '#[allow(unused_assignments)]',
    `fn ${name}(${takes.map((each) => parameters[each]).join(', ')}) {`,
    body,
    '}',
  ],
};

export const helpers: Record<Helper | 'lookup', string> = {
  lookup: code`
// The index is always within the table, but indexing would leave a path to a panic.
${define('lookup(table: &[i32], index: i32) -> i32', 'table.get(index as usize).copied().unwrap_or(0)')}`,
  min: define('min(a: i32, b: i32) -> i32', 'a.min(b)'),
  max: define('max(a: i32, b: i32) -> i32', 'a.max(b)'),
  clamp: define(
    'clamp(value: i32, limit: i32) -> i32',
    'max(min(value, limit), limit.wrapping_neg())',
  ),
  outside: define(
    'outside(value: i32, limit: i32) -> bool',
    'value > limit || value < limit.wrapping_neg()',
  ),
  shift_right: define(
    'shift_right(value: i32, bits: i32) -> i32',
    'value.wrapping_shr(bits as u32)',
  ),
  low_bits: define(
    'low_bits(value: i32, bits: i32) -> i32',
    'value & !(-1_i32).wrapping_shl(bits as u32)',
  ),
  difference: code`
// a - b in the counters' own width, with the sign extended.
fn difference(a: i32, b: i32) -> i32 {
    const SPARE_BITS: u32 = 32 - COUNTER_BITS as u32;
    a.wrapping_sub(b).wrapping_shl(SPARE_BITS).wrapping_shr(SPARE_BITS)
}`,
};
