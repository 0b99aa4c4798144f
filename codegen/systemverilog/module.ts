import type { Scope } from '../../machines/language/syntax.js';
import type { Dialect } from '../print/dialect.js';
import { printExpression } from '../print/expression.js';
import { preamble } from '../print/preamble.js';
import { printRoutines } from '../print/routines.js';
import { annotated, code, comment, spaced, type Lines } from '../print/text.js';
import type { Constant } from '../program/constants.js';
import { localsIn } from '../program/locals.js';
import { snake } from '../program/names.js';
import { pinsOf, type Pin } from '../program/pins.js';
import { bitsFor } from '../serial/memory.js';
import type { Build } from '../target.js';
import { charts, declarations, registersOf, zero, type Register } from './declarations.js';
import { dialect, helpers } from './dialect.js';
import { generateFor } from './generate.js';
import { resumable, slice } from './pins.js';
import { assertions } from './safety.js';

/** The same names, for what the flip-flops hold. */
const held: Dialect = {
  ...dialect,
  field: (scope: Scope, name: string) => dialect.field(scope, `${name}_q`),
};

const localParameters = (constants: readonly Constant[]): Lines =>
  annotated(
    constants.map(({ name, value, description }) => [
      `localparam int ${name} = ${value};`,
      description,
    ]),
  );

export function module(build: Build): string {
  const { program, ports, banner } = build;
  const { inputs, outputs } = program;
  const logic = printRoutines(program, dialect);
  const used = preamble(program, helpers, logic);
  const safety = assertions(build);
  const onlyAsserted = preamble(program, helpers, safety).constants.filter(
    (constant) => !used.constants.includes(constant),
  );

  const now = ({ scope, name }: Register): string => held.field(scope, name);
  const next = ({ scope, name }: Register): string => dialect.field(scope, name);
  const copy = (scope: Scope): Lines =>
    registersOf(program, scope).map((each) => `${next(each)} = ${now(each)};`);
  const flipFlops = (scope: Scope): string => code`
always_ff @(posedge clk) begin
  if (rst) begin
    ${registersOf(program, scope).map((each) => `${now(each)} <= ${each.initial};`)}
  end else if (poll) begin
    ${registersOf(program, scope).map((each) => `${now(each)} <= ${next(each)};`)}
  end
end`;
  const drive = (pin: Pin): string => `assign ${slice(pin)} = ${printExpression(pin.value, held)};`;
  // The module's own index must not be the p of its tasks and loops, which would hide it.
  const eachPort = spaced([flipFlops('port'), pinsOf(outputs, 'port').map(drive)]).map((line) =>
    line.replace(/\bp\b/g, 'n'),
  );

  return code`
// A reframing controller for one node of a bittide network.
${comment(banner)}
//
// A clock edge with poll high takes the inputs and updates every output. Give one every
// ${build.pollFrames} ticks of the node's own clock. Port p's counter and midpoint are bits [32*p +: 32].
// A poll is one long combinational path: examples/reframe_example.sv shows how to give it time.

${resumable('reframe', build)}
  localparam int PORTS = ${ports};  // the most on one node; unused ports stay down
  localparam int PORT_BITS = ${bitsFor(ports)};

  // The plan's parameters. PPT is parts per trillion of the frequency.
  ${localParameters(used.constants)}

  ${spaced(used.helpers)}

  ${charts(program)}

  ${declarations(program)}

  ${logic}

  always_comb begin
    ${copy('node')}
    ${dialect.forEachPort}
      ${copy('port')}
      ${inputs.map((each) => `${printExpression(each.value, dialect)} = ${slice(each)};`)}
    end
    ${localsIn(program.poll.body).map(({ name, type }) => `${snake(name)} = ${zero[type]};`)}
    ${dialect.call(program.poll)}
  end

  ${flipFlops('node')}

  assign state = 8'(node_state_q);
  ${pinsOf(outputs, 'node').map(drive)}

  ${generateFor('n', 'PORTS', 'g_ports', eachPort)}

\`ifdef FORMAL
  ${[localParameters(onlyAsserted), safety]}
\`endif
endmodule`;
}
