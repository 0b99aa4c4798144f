import type { ValueType } from '../../machines/language/syntax.js';
import type { Dialect, Helper } from '../print/dialect.js';
import { code, indent } from '../print/text.js';
import { shout, snake } from '../program/names.js';

export const types: Record<ValueType, string> = { int: 'int32_t', bool: 'bool' };

/** A formula of more variables than this is too long to copy into each of its callers. */
const MOST_INLINED = 3;

const parameters = {
  node: 'reframe_node *node',
  ports: 'reframe_port *ports',
  port: 'reframe_port *port',
  locals: 'reframe_locals *locals',
};

/** Tables count towards the size of the code. */
const narrowest = (entries: readonly number[]): string =>
  `int${[8, 16].find((bits) => entries.every((entry) => Math.abs(entry) < 2 ** (bits - 1))) ?? 32}_t`;

export const dialect: Dialect = {
  tab: '  ',
  truth: ['false', 'true'],
  divide: 'divide',
  end: '}',
  else: '} else {',
  forEachPort: 'for (reframe_port *port = ports; port < ports + REFRAME_PORTS; port++) {',
  field: (scope, name) => `${scope}->${name}`,
  stateName: (chart, state) => `REFRAME_${chart === 'port' ? 'PORT_' : ''}${shout(state)}`,
  test: (predicate, state) => `${predicate}(${state})`,
  lookup: (table, index) => `${table}[${index}]`,
  table: ({ name, entries }) =>
    `static const ${narrowest(entries)} ${name}[${entries.length}] = {${entries.join(', ')}};`,
  select: (condition, then, otherwise) => `${condition} ? ${then} : ${otherwise}`,
  if: (condition) => `if (${condition}) {`,
  declare: (name, { variable, reassigned }) =>
    `${reassigned ? '' : 'const '}${types[variable.type]} ${name}`,
  call: ({ name, takes }) => `${name}(${takes.join(', ')});`,
  // An event is sent only to a state that takes it, and a default saves the last arm's test.
  match: (subject, arms) => [
    `switch (${subject}) {`,
    arms.map(({ labels, body }, at) =>
      indent([
        labels.map((label) => `case ${label}:`),
        at === arms.length - 1 && 'default:',
        indent([body, 'break;']),
      ]),
    ),
    '}',
  ],
  formula: ({ name, takes }, value) => {
    const list = takes.map((each) => `${types[each.type]} ${snake(each.name)}`).join(', ');
    // One that ends by calling clamp can jump to it, and so costs no saved registers.
    const called = takes.length > MOST_INLINED || value.startsWith('clamp(');
    const placing = called ? 'OUT_OF_LINE' : 'IN_LINE';
    return [
      `static ${placing} int32_t ${name}(${list || 'void'}) {`,
      indent(`return ${value};`),
      '}',
    ];
  },
  define: ({ name, takes, phase }, body) => [
    `static ${phase ? 'APART ' : ''}void ${name}(${takes.map((each) => parameters[each]).join(', ')}) {`,
    body,
    '}',
  ],
};

export const helpers: Record<Helper | 'divide', string> = {
  divide: code`
// A compiler that saw the divisor would multiply by its inverse, which no solver can check in time.
static APART int32_t divide(int32_t a, int32_t b) { return a / b; }`,
  min: 'static OUT_OF_LINE int32_t min(int32_t a, int32_t b) { return a < b ? a : b; }',
  max: 'static OUT_OF_LINE int32_t max(int32_t a, int32_t b) { return a > b ? a : b; }',
  clamp: code`
static OUT_OF_LINE int32_t clamp(int32_t value, int32_t limit) {
  if (value > limit) value = limit;
  return value < -limit ? -limit : value;
}`,
  outside:
    'static bool outside(int32_t value, int32_t limit) { return value > limit || value < -limit; }',
  shift_right: 'static int32_t shift_right(int32_t value, int32_t bits) { return value >> bits; }',
  low_bits: code`
static int32_t low_bits(int32_t value, int32_t bits) {
  return (int32_t)((uint32_t)value & ((UINT32_C(1) << bits) - 1));
}`,
  difference: code`
// a - b in the counters' own width, with the sign extended.
static int32_t difference(int32_t a, int32_t b) {
  const int spare_bits = 32 - COUNTER_BITS;
  return (int32_t)(((uint32_t)a - (uint32_t)b) << spare_bits) >> spare_bits;
}`,
};
