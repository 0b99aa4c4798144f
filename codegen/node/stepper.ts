import { code } from '../print/text.js';

export const stepperModule: string = code`
// Sends each step as a pulse of WIDTH_TICKS, at least SPACING_TICKS after the last began.
module reframe_stepper #(
  parameter int MAX_STEPS = 1,
  parameter int WIDTH_TICKS = 1,
  parameter int SPACING_TICKS = 2
) (
  input logic clk,
  input logic rst,
  input logic take,
  /* verilator lint_off UNUSED */
  input logic signed [31:0] steps,
  /* verilator lint_on UNUSED */
  output logic step_up,
  output logic step_down,
  output logic owing
);
  localparam int BITS = $clog2(MAX_STEPS + 1) + 2;
  localparam int TIMER_BITS = $clog2(SPACING_TICKS);

  logic [BITS-1:0] owed;
  logic [TIMER_BITS-1:0] timer;
  logic start, down;
  assign owing = owed != 0;
  assign down = owed[BITS-1];
  assign start = owing && timer == 0 && !take;

  always_ff @(posedge clk) begin
    if (take) owed <= owed + steps[BITS-1:0];
    if (timer != 0) timer <= timer - 1'b1;
    if (timer == TIMER_BITS'(SPACING_TICKS - WIDTH_TICKS)) {step_up, step_down} <= '0;
    if (start) begin
      owed <= down ? owed + 1'b1 : owed - 1'b1;
      timer <= TIMER_BITS'(SPACING_TICKS - 1);
      {step_up, step_down} <= {!down, down};
    end
    if (rst) {owed, timer, step_up, step_down} <= '0;
  end
endmodule`;
