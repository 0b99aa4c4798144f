/** The serial machine, with the compiled controller in its memories. */
import type { Scope } from '../../machines/language/syntax.js';
import { code, comment, type Lines } from '../print/text.js';
import { shout } from '../program/names.js';
import { pinsOf } from '../program/pins.js';
import { resumable, withPortStatus } from '../systemverilog/pins.js';
import type { Build } from '../target.js';
import { assemble } from './assemble.js';
import { addressOf, instructionSet, listing, OPERATION_BITS } from './listing.js';
import { bitsFor } from './memory.js';
import { pipeline } from './pipeline.js';
import { output, shows, wiresOf } from './wires.js';

/** The program keeps a state as one bit of a word, so this needs no instruction. */
const portStates = (states: number): string => code`
always_ff @(posedge clk) begin
  for (int p = 0; p < PORTS; p++) begin
    for (int s = 0; s < ${states}; s++) begin
      if (runs && stores && address == (PORT_STATE_BIT | ADDRESS_BITS'(p)) && a[s]) port_state[8*p +: 8] <= 8'(s);
    end
  end
  if (rst) port_state <= '0;
end`;

export function serialModule(build: Build): string {
  const { program, parameters, ports, pollFrames, banner } = build;
  const wires = wiresOf(program);
  const { numbers, flags, shown } = wires;
  const drive = (scope: Scope): Lines =>
    pinsOf(program.outputs, scope).map((pin) => output(wires, pin));
  const microcode = assemble(program, parameters, ports);
  const { instructions, places, memoryWords, resetCycles, pollCycles } = microcode;
  return code`
// A reframing controller for one node of a bittide network, run one instruction at a time.
${comment(banner)}
//
${comment(
  `Every ${pollFrames} ticks of the node's own clock, raise poll for one cycle and hold the inputs ` +
    `until done. That takes at most ${pollCycles} cycles. The outputs change one by one in the last ` +
    `of them, so take them at done. A reset takes ${resetCycles} cycles, and a poll that comes ` +
    "sooner waits. Port p's counter and midpoint are bits [32*p +: 32].",
)}

${resumable('reframe_serial', build, {
  after: [['output logic done', 'high for one cycle: the outputs are new']],
  status: [
    [
      `output logic [${8 * ports - 1}:0] port_state`,
      "one of the port chart's states, for each port",
    ],
  ],
})}
  localparam int PORTS = ${ports};  // the most on one node; unused ports stay down
  localparam int PORT_BITS = ${bitsFor(ports)};
  localparam int COUNTER_BITS = ${parameters.counterBits};
  localparam int CODE_BITS = ${bitsFor(instructions.length)};
  localparam int MEMORY_BITS = ${bitsFor(memoryWords)};
  localparam int ADDRESS_BITS = CODE_BITS > MEMORY_BITS ? CODE_BITS : MEMORY_BITS;
  localparam int COUNT_BITS = ${microcode.countBits};

  /* verilator lint_off UNUSED */
  ${instructionSet}

  ${[numbers, flags].map((each) => each.map(({ name }, place) => addressOf(`IN_${shout(name)}`, place)))}
  ${shown.map((name, place) => addressOf(`OUT_${shout(name)}`, place))}
  /* verilator lint_on UNUSED */

  logic [${OPERATION_BITS + 4}+ADDRESS_BITS-1:0] code[2**CODE_BITS];
  // The program never reads a word in the cycle in which it writes it.
  (* no_rw_check *) logic [31:0] memory[2**MEMORY_BITS];

  ${pipeline(wires)}

  always_ff @(posedge clk) begin
    if (rst) resuming <= resume;
    asked <= !rst && (poll || (asked && !done));
    done <= !rst && ${shows(wires, 'done')};
    if (rst) state <= '0;
    else if (${shows(wires, 'state')}) state <= 8'(a[${bitsFor(program.tables.node.states.length) - 1}:0]);
    ${drive('node')}
    for (int p = 0; p < PORTS; p++) begin
      ${drive('port')}
    end
  end

  // Where the program keeps its registers, its constants and its tables.
  /* verilator lint_off UNUSED */
  ${places.map(({ name, address }) => addressOf(name, address))}
  /* verilator lint_on UNUSED */

  ${withPortStatus(portStates(program.tables.port.states.length))}

  initial begin
    ${listing(microcode)}
  end

\`ifdef REFRAME_SERIAL_PROOF
  \`include "tests/serial.svh"
\`endif
endmodule`;
}
