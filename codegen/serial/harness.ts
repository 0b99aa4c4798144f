import { code, comment } from '../print/text.js';
import { signals } from '../systemverilog/pins.js';
import type { Build } from '../target.js';

export const harness = ({ banner, ports }: Build): string => code`
// reframe_serial has more pins than a small FPGA. To place and route it alone, this shifts its
// inputs in and folds its outputs into one bit, so that synthesis can remove none of it.
${comment(banner)}

module reframe_harness (
  input logic clk,
  input logic in,
  output logic out
);
  localparam int INPUTS = ${2 + 34 * ports};
  localparam int OUTPUTS = ${73 + 33 * ports};

  logic rst, poll, done;
  ${signals(ports)}
  logic [INPUTS-1:0] shifted;
  logic [OUTPUTS-1:0] folded;

  reframe_serial controller (.*);

  assign {rst, poll, link_up, buffer_error, counter} = shifted;
  assign out = folded[OUTPUTS-1];

  always_ff @(posedge clk) begin
    shifted <= {shifted[INPUTS-2:0], in};
    folded <= (folded << 1) ^ {done, state, correction_ppt, steps, carry_data, midpoint};
  end
endmodule`;
