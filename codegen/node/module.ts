/** All that goes round the serial controller, to make a whole node. */
import { annotated, code, comment } from '../print/text.js';
import { generateFor, refuse } from '../systemverilog/generate.js';
import type { Build } from '../target.js';
import { crossingModule, portModule } from './port.js';
import { stepperModule } from './stepper.js';
import { nodeTiming } from './timing.js';

const port = code`
reframe_port #(
  .FRAME_BITS(FRAME_BITS),
  .BUFFER_FRAMES(BUFFER_FRAMES),
  .COUNTER_BITS(COUNTER_BITS)
) port (
  .clk,
  .rst,
  .sample,
  .rx_frame(rx_frame[FRAME_BITS*p +: FRAME_BITS]),
  .frame(frame[FRAME_BITS*p +: FRAME_BITS]),
  .counter(counter[32*p +: 32]),
  .midpoint(midpoint[32*p +: 32]),
  .carry_data(carrying[p]),
  ${['rx_clk', 'rx_up', 'link_up', 'buffer_error', 'frame_valid', 'overflow'].map((pin) => `.${pin}(${pin}[p]),`)}
  .underflow(underflow[p])
);`;

export function nodeModule(build: Build): string {
  const { banner, ports, pollFrames, bufferFrames, parameters } = build;
  const { stepWidthTicks, stepSpacingTicks, misfits } = nodeTiming(build);
  return code`
// One node of a bittide network: counters, elastic buffers, the poll timer and the step pulses,
// around the controller in reframe_serial.sv.
${comment([banner, ...misfits].join(' '))}

/* verilator lint_off MULTITOP */
module reframe_node #(
  ${annotated([
    ['parameter int FRAME_BITS = 16,', 'yours to choose'],
    [`parameter int STEP_WIDTH_TICKS = ${stepWidthTicks},`, "from your clock chip's data sheet"],
    [
      `parameter int STEP_SPACING_TICKS = ${stepSpacingTicks},`,
      'likewise, and more than the width',
    ],
  ])}
  // The plan fixes the rest.
  parameter int PORTS = ${ports},
  parameter int BUFFER_FRAMES = ${bufferFrames},
  parameter int COUNTER_BITS = ${parameters.counterBits},
  parameter int POLL_FRAMES = ${pollFrames},
  parameter int MAX_STEPS = ${Math.max(1, parameters.maxStepsPerPoll)}
) (
  ${annotated([
    ['input logic clk,', 'the clock that is being steered: one tick a frame'],
    ['input logic rst,', 'synchronous, active high'],
    ['input logic resume,', 'high with rst: the clock has kept a correction'],
    ['input logic signed [31:0] kept_ppt,', 'that correction, until the first poll is over'],
  ])}

  // Each link brings a frame at every tick of its own clock. Tie an unused port's rx_up low.
  input logic [PORTS-1:0] rx_clk,
  input logic [PORTS-1:0] rx_up,  // in any domain; high only while rx_clk runs and frames are good
  input logic [PORTS*FRAME_BITS-1:0] rx_frame,

  // The rest are in clk's domain.
  ${annotated([
    ['output logic [PORTS*FRAME_BITS-1:0] frame,', ''],
    ['output logic [PORTS-1:0] frame_valid,', 'while it stays high, no frame is lost or repeated'],
    ['output logic step_up,', 'for a stepped clock: one step faster'],
    ['output logic step_down,', ''],
    ['output logic signed [31:0] correction_ppt,', 'for an ideal one'],
    ['output logic updated,', 'high for one cycle after each poll'],
    ['output logic [7:0] state,', "one of the node chart's states"],
    ['output logic [PORTS-1:0] overflowed,', 'these three stay high until clear_errors'],
    ['output logic [PORTS-1:0] underflowed,', ''],
    ['output logic late,', 'a poll, or its steps, ran into the next'],
    ['input logic clear_errors', ''],
  ])}
);
/* verilator lint_on MULTITOP */
  localparam int TICK_BITS = $clog2(POLL_FRAMES + 1);

  // The plan counts on MAX_STEPS at every poll. Plan again with fewer, or with a longer poll.
  ${refuse('STEP_SPACING_TICKS > POLL_FRAMES / MAX_STEPS', 'STEP_SPACING_TICKS_is_too_long_for_the_plan')}

  logic [TICK_BITS-1:0] ticks;
  logic due, busy, sample, poll, owing;
  logic [32*PORTS-1:0] counter, midpoint;
  logic [PORTS-1:0] link_up, buffer_error, carry_data, carrying, overflow, underflow;
  logic signed [31:0] steps;

  assign sample = due && !busy;

  always_ff @(posedge clk) begin
    ticks <= due ? TICK_BITS'(1) : ticks + 1'b1;
    due <= !due && ticks == TICK_BITS'(POLL_FRAMES - 1);
    poll <= sample;
    busy <= sample || (busy && !updated);
    // A buffer stops at once, but starts only when its new midpoint has reached it.
    carrying <= carry_data & (updated ? '1 : carrying);
    overflowed <= overflow | (clear_errors ? '0 : overflowed);
    underflowed <= underflow | (clear_errors ? '0 : underflowed);
    late <= (due && busy) || (updated && owing) || (late && !clear_errors);
    if (rst) {ticks, due, poll, busy, carrying, overflowed, underflowed, late} <= '0;
  end

  reframe_serial_resumable controller (.done(updated), .*);

  reframe_stepper #(
    .MAX_STEPS(MAX_STEPS),
    .WIDTH_TICKS(STEP_WIDTH_TICKS),
    .SPACING_TICKS(STEP_SPACING_TICKS)
  ) stepper (.take(updated), .*);

  ${generateFor('p', 'PORTS', 'g_ports', port)}
endmodule

/* verilator lint_off DECLFILENAME */

${portModule}

${crossingModule}

${stepperModule}

/* verilator lint_on DECLFILENAME */`;
}
