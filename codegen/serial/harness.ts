/** Test benches for place and route, since the modules have more pins than a small FPGA. */
import { code, comment, type Lines } from '../print/text.js';
import { snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import { pinBits, signals } from '../systemverilog/pins.js';
import type { Build } from '../target.js';

/** Joins every input and output to one pin each way, so that synthesis can remove no logic. */
export const throughTwoPins = (inputs: Bus, outputs: Bus): Lines => code`
logic [${inputs.bits - 1}:0] shifted;
logic [${outputs.bits - 1}:0] folded;

assign {${inputs.names.join(', ')}} = shifted;
assign out = folded[${outputs.bits - 1}];

always_ff @(posedge clk) begin
  shifted <= {shifted[${inputs.bits - 2}:0], in};
  folded <= (folded << 1) ^ {${outputs.names.join(', ')}};
end`;

export interface Bus {
  readonly names: readonly string[];
  readonly bits: number;
}

export function harness(build: Build): string {
  const { banner, program, ports } = build;
  const bus = (names: string[], bits: number, pins: readonly Pin[]): Bus => ({
    names: [...names, ...pins.map(({ name }) => snake(name))],
    bits: pins.reduce((sum, pin) => sum + pinBits(pin, ports), bits),
  });
  return code`
// reframe_serial has more pins than a small FPGA. To place and route it alone, this shifts its
// inputs in and folds its outputs into one bit, so that synthesis can remove none of it.
${comment(banner)}

module reframe_harness (
  input logic clk,
  input logic in,
  output logic out
);
  logic rst, poll, done;
  ${signals(build)}

  reframe_serial controller (.*);

  ${throughTwoPins(bus(['rst', 'poll'], 2, program.inputs), bus(['done', 'state'], 9, program.outputs))}
endmodule`;
}
