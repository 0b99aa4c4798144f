import { code } from '../print/text.js';
import { refuse } from '../systemverilog/generate.js';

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

  ${refuse('WIDTH_TICKS < 1 || WIDTH_TICKS >= SPACING_TICKS', 'STEP_WIDTH_TICKS_must_be_from_1_to_below_the_spacing')}

  logic signed [BITS-1:0] owed, paid;
  logic signed [BITS:0] total;
  logic [TIMER_BITS-1:0] timer;
  logic start, down;
  assign owing = owed != 0;
  assign down = owed[BITS-1];
  assign start = owing && timer == 0;
  assign paid = !start ? owed : down ? owed + 1'b1 : owed - 1'b1;
  assign total = {paid[BITS-1], paid} + (take ? steps[BITS:0] : '0);

  always_ff @(posedge clk) begin
    // The count saturates. If it wrapped, it would steer the clock the wrong way.
    if (total[BITS] == total[BITS-1]) owed <= total[BITS-1:0];
    else owed <= {total[BITS], {(BITS - 1){!total[BITS]}}};
    if (timer != 0) timer <= timer - 1'b1;
    if (timer == TIMER_BITS'(SPACING_TICKS - WIDTH_TICKS)) {step_up, step_down} <= '0;
    if (start) begin
      timer <= TIMER_BITS'(SPACING_TICKS - 1);
      {step_up, step_down} <= {!down, down};
    end
    if (rst) {owed, timer, step_up, step_down} <= '0;
  end
endmodule`;
