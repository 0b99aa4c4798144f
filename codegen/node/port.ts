/** One incoming link's hardware. None of it depends on the plan. */
import { code } from '../print/text.js';
import { generateFor } from '../systemverilog/generate.js';
import { CROSSING_FRAMES } from './timing.js';

/** From the count of a frame's arrival until it leaves a buffer that is at its empty end. */
export const EMPTY_BUFFER_TICKS = 7;

export const crossingHead: string = code`
module reframe_crossing #(
  parameter int BITS = 1
) (
  input logic source_clk,
  input logic [BITS-1:0] in,
  input logic clk,
  output logic [BITS-1:0] out
);`;

export const crossingModule: string = code`
// Takes a Gray code into another clock's domain. The files in constraints/ keep the paths from sent
// to caught below one period. Define REFRAME_OWN_CROSSING to supply your own.
\`ifndef REFRAME_OWN_CROSSING
${crossingHead}
  logic [BITS-1:0] sent = '0;
  (* ASYNC_REG = "TRUE" *) logic [BITS-1:0] caught, settled;

  always_ff @(posedge source_clk) sent <= in;
  always_ff @(posedge clk) {settled, caught} <= {caught, sent};
  assign out = settled;
endmodule
\`endif`;

/** What `reframe_stamped_port` needs to see. The released module has no such pins. */
const taps = code`
output logic signed [COUNTER_BITS-1:0] count,  // the counter as it is now
output logic signed [$clog2(BUFFER_FRAMES / 2 * 2 + ${CROSSING_FRAMES})-1:0] gained,  // its next move
output logic listening,  // the link is up
output logic off_end,  // the buffer is past one of its ends
output logic readable,  // frame is one that the link brought, whether or not it carries`;

const tapping = code`
assign listening = up;
assign off_end = full || offset < COUNTER_BITS'(-HALF);
always_ff @(posedge clk) readable <= up && held[BITS] && !off_end;`;

const untapped = ['logic signed [BITS-1:0] gained;', 'logic signed [COUNTER_BITS-1:0] count;'];

export const portModule = (tapped: boolean): string => code`
// One incoming link: its counter and its elastic buffer. One count of frames crosses the clocks
// and serves both, so they cannot disagree.
module reframe_port #(
  parameter int FRAME_BITS = 16,
  parameter int BUFFER_FRAMES = 32,
  parameter int COUNTER_BITS = 32
) (
  input logic rx_clk,
  input logic rx_up,
  input logic [FRAME_BITS-1:0] rx_frame,

  input logic clk,
  input logic rst,
  input logic sample,  // takes the next three, which then hold still
  output logic [31:0] counter,
  output logic link_up,
  output logic buffer_error,
  input logic carry_data,
  /* verilator lint_off UNUSED */
  input logic [31:0] midpoint,  // steady from a tick before carry_data rises, until that falls
  /* verilator lint_on UNUSED */
  output logic [FRAME_BITS-1:0] frame,
  ${['output logic frame_valid,', tapped && taps]}
  output logic overflow,
  output logic underflow
);
  // The buffer carries within HALF frames of its midpoint. Its memory also holds the frames that
  // arrive while news of them crosses the clocks.
  localparam int HALF = BUFFER_FRAMES / 2;
  localparam int BITS = $clog2(2 * HALF + ${CROSSING_FRAMES});

  // The link's clock writes every frame round a ring. Any start will do, so it needs no reset.
  logic [FRAME_BITS-1:0] frames[2**BITS];
  logic [BITS-1:0] written = '0;
  always_ff @(posedge rx_clk) begin
    frames[written] <= rx_frame;
    written <= written + 1'b1;
  end

  // One bit of a Gray code changes at a time, so a sample is the old count or the new one.
  logic [BITS-1:0] code_in, code_out, decoded;
  assign code_in = written ^ (written >> 1);
  reframe_crossing #(.BITS(BITS)) crossing (.source_clk(rx_clk), .in(code_in), .clk, .out(code_out));
  ${generateFor('k', 'BITS', 'g_decode', 'assign decoded[k] = ^code_out[BITS-1:k];')}

  // The briefest drop clears steady at once, and lasts there until clk has seen it.
  (* ASYNC_REG = "TRUE" *) logic [1:0] steady;
  (* ASYNC_REG = "TRUE" *) logic settling, up;
  logic was_up, dropped;
  always_ff @(posedge clk or negedge rx_up) begin
    if (!rx_up) steady <= '0;
    else steady <= {steady[0], 1'b1};
  end
  always_ff @(posedge clk) begin
    {was_up, up, settling} <= rst ? 3'b000 : {up, settling, steady[1]};
    dropped <= !rst && !sample && (dropped || (was_up && !up));
  end

  // The counter is frames received less own ticks. origin is the count of frames at which it is 0.
  ${['logic [BITS-1:0] arrived, earlier, origin;', !tapped && untapped]}
  always_ff @(posedge clk) begin
    {earlier, arrived} <= {arrived, decoded};
    gained <= arrived - earlier - 1'b1;
    count <= up ? count + COUNTER_BITS'(gained) : '0;
    origin <= up ? origin + 1'b1 : earlier;
  end

  // The reader keeps HALF frames behind the newest when the counter is at the midpoint. So it moves
  // one frame a tick, and the buffer is centred from the moment that it carries.
  logic [BITS-1:0] reading;
  logic signed [COUNTER_BITS-1:0] offset;
  logic stopped, failed, watching;
  assign watching = carry_data && !stopped && up && !dropped;
  always_ff @(posedge clk) begin
    reading <= origin + midpoint[BITS-1:0] - BITS'(HALF + 1);
    offset <= count - midpoint[COUNTER_BITS-1:0];
    frame <= frames[reading];
  end

  // A handover may name frames that are not there: the link may have brought too few to fill the
  // memory, or its counter may have run so far since the sample that it wraps back into range.
  logic [BITS:0] held;
  logic [2:0] eighths;
  logic lapped, missing;
  assign eighths = count[COUNTER_BITS-1 -: 3] - counter[COUNTER_BITS-1 -: 3];
  assign missing = !held[BITS] || (lapped && !frame_valid);
  always_ff @(posedge clk) begin
    if (!up) held <= '0;
    else if (!held[BITS]) held <= held + (BITS + 1)'(gained) + 1'b1;
    lapped <= !sample && (lapped || (eighths >= 2 && eighths <= 6));
  end

  // Past either end, or after a drop, nothing is valid until the controller hands over again.
  logic full, empty;
  assign full = offset > COUNTER_BITS'(HALF);
  assign empty = offset < COUNTER_BITS'(-HALF) || missing;
  always_ff @(posedge clk) begin
    frame_valid <= watching && !full && !empty;
    stopped <= carry_data && !(watching && !full && !empty);
    {overflow, underflow} <= {watching && full, watching && empty};
    failed <= carry_data && (failed || overflow || underflow);
    if (sample) {counter, link_up, buffer_error} <= {32'(count), up && !dropped, failed};
    if (rst) {frame_valid, overflow, underflow} <= '0;
  end

  ${tapped && tapping}

\`ifdef REFRAME_BUFFER_PROOF
  \`include "tests/buffer.svh"
\`endif
endmodule`;
