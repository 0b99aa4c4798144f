import type { Scope } from '../../machines/language/syntax.js';
import { printExpression } from '../print/expression.js';
import { preamble } from '../print/preamble.js';
import { printRoutines } from '../print/routines.js';
import { annotated, code, comment, spaced, type Lines } from '../print/text.js';
import { localsIn } from '../program/locals.js';
import { scopes, type Program } from '../program/lower.js';
import { shout, snake } from '../program/names.js';
import { inputs, outputs, pinsOf, type Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { dialect, helpers, stateBits, types } from './dialect.js';
import { pinType, slice } from './pins.js';
import { safety } from './safety.js';

interface Register {
  readonly scope: Scope;
  readonly name: string;
  readonly type: string;
  readonly initial: string;
  readonly description: string;
}

const zero = { int: '0', bool: dialect.truth[0] };
const stateType = ({ tables }: Program, chart: Scope): string =>
  `logic [${stateBits(tables[chart]) - 1}:0]`;

/** The same names, for what the flip-flops hold. */
const held = {
  ...dialect,
  field: (scope: Scope, name: string) => dialect.field(scope, `${name}_q`),
};

function registersOf(program: Program, scope: Scope): Register[] {
  const initial = dialect.stateName(scope, program.tables[scope].states[0].name);
  const description = `the ${scope} chart's state`;
  return [
    { scope, name: 'state', type: stateType(program, scope), initial, description },
    ...program.fields[scope]
      .filter(({ storage }) => storage === 'register')
      .map(({ name, type, description }) => {
        return { scope, name: snake(name), type: types[type], initial: zero[type], description };
      }),
  ];
}

function declarations(program: Program): Lines {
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
    inputs.map(({ type, scope, name }) => declare(types[type], scope, [snake(name)])),
    annotated(
      localsIn(program.poll.body).map((each) => [
        `${types[each.type]} ${snake(each.name)};`,
        each.description,
      ]),
    ),
  ];
}

function charts(program: Program): Lines {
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

export function module(build: Build): string {
  const { program, ports, banner } = build;
  const logic = printRoutines(program, dialect);
  const used = preamble(program, helpers, logic);

  const everyRegister = (line: (register: Register) => string): string => code`
${registersOf(program, 'node').map(line)}
${dialect.forEachPort}
  ${registersOf(program, 'port').map(line)}
end`;
  const now = ({ scope, name }: Register): string => held.field(scope, name);
  const next = ({ scope, name }: Register): string => dialect.field(scope, name);
  const drive = (pin: Pin): string => `assign ${slice(pin)} = ${printExpression(pin.value, held)};`;
  const pin = (direction: string) => (each: Pin) =>
    [`${direction} ${pinType(each, ports)} ${snake(each.name)},`, each.description] as const;

  return code`
// A reframing controller for one node of a bittide network.
${comment(banner)}
//
// A clock edge with poll high takes the inputs and updates every output. Give one every
// ${build.pollFrames} ticks of the node's own clock. Port p's counter and midpoint are bits [32*p +: 32].
// A poll is one long combinational path: examples/reframe_example.sv shows how to give it time.

module reframe (
  ${annotated([
    ['input logic clk,', ''],
    ['input logic rst,', 'synchronous, active high'],
    ['input logic poll,', ''],
    ...inputs.map(pin('input')),
    ...outputs.map(pin('output')),
    ['output logic [7:0] state', "one of the node chart's states"],
  ])}
);
  localparam int PORTS = ${ports};  // the most on one node; unused ports stay down
  localparam int PORT_BITS = ${Math.max(1, Math.ceil(Math.log2(ports)))};

  // The plan's parameters. PPT is parts per trillion of the frequency.
  ${annotated(used.constants.map((each) => [`localparam int ${each.name} = ${each.value};`, each.description]))}

  ${spaced(used.helpers)}

  ${charts(program)}

  ${declarations(program)}

  ${logic}

  always_comb begin
    ${everyRegister((each) => `${next(each)} = ${now(each)};`)}
    ${dialect.forEachPort}
      ${inputs.map((each) => `${printExpression(each.value, dialect)} = ${slice(each)};`)}
    end
    ${localsIn(program.poll.body).map(({ name, type }) => `${snake(name)} = ${zero[type]};`)}
    ${dialect.call(program.poll)}
  end

  always_ff @(posedge clk) begin
    if (rst) begin
      ${everyRegister((each) => `${now(each)} <= ${each.initial};`)}
    end else if (poll) begin
      ${everyRegister((each) => `${now(each)} <= ${next(each)};`)}
    end
  end

  assign state = 8'(node_state_q);
  ${pinsOf(outputs, 'node').map(drive)}
  for (genvar p = 0; p < PORTS; p++) begin : g_outputs
    ${pinsOf(outputs, 'port').map(drive)}
  end

${safety(build)}
endmodule`;
}
