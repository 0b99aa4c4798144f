/** The hardware that sends and reads stamps. A build without them has none of it. */
import { code } from '../print/text.js';
import { CROSSING_FRAMES } from './timing.js';

export const timekeeperModule: string = code`
// The node's time, and the ticks that are reserved for stamps. The time jumps only at a stamp, so
// that a receiver can stop at that very frame. It runs on through a reset that resumes.
module reframe_timekeeper #(
  parameter int STAMP_FRAMES = 1024  // a power of two, so that it divides the time's wrap
) (
  input logic clk,
  input logic rst,
  input logic resume,
  input logic take,  // brings time_offset into force
  input logic signed [31:0] time_offset,
  output logic [31:0] node_time,
  output logic tx_stamp,
  output logic [31:0] next_time,  // node_time, a tick early
  output logic jumped  // next_time is not one more than it was
);
  logic [31:0] in_force, stride = 1, ahead = '0;
  logic jumping;
  assign next_time = ahead;

  // Only the offset's changes count, since it starts from 0 again when the controller resumes.
  always_ff @(posedge clk) begin
    if (take) in_force <= time_offset;
    stride <= take ? time_offset - in_force + 1 : 1;
    {jumped, jumping} <= {jumping, take && time_offset != in_force};
    ahead <= rst && !resume ? '0 : ahead + stride;
    node_time <= ahead;
    tx_stamp <= jumped || (ahead & (STAMP_FRAMES - 1)) == 0;
    if (rst) {in_force, stride, jumping} <= {32'd0, 32'd1, 1'b0};
  end
endmodule`;

export const stampedPortModule: string = code`
// A port that reads stamps as they leave its buffer. Its frames are valid from a stamp that shows
// the planned latency until one that does not, so they never have any other.
module reframe_stamped_port #(
  parameter int FRAME_BITS = 32,
  parameter int BUFFER_FRAMES = 32,
  parameter int COUNTER_BITS = 32
) (
  input logic rx_clk,
  input logic rx_up,
  input logic rx_stamp,
  input logic [FRAME_BITS-1:0] rx_frame,

  input logic clk,
  input logic rst,
  input logic [31:0] flight_frames,
  input logic [31:0] next_time,
  input logic jumped,
  input logic sample,  // takes the next five, which then hold still
  output logic [31:0] counter,
  output logic [31:0] lead,
  output logic link_up,
  output logic has_stamp,
  output logic buffer_error,
  input logic carry_data,
  input logic [31:0] midpoint,
  output logic [FRAME_BITS-1:0] frame,
  output logic frame_valid,
  output logic frame_stamp,
  output logic overflow,
  output logic underflow
);
  localparam int HALF = BUFFER_FRAMES / 2;
  localparam int BITS = $clog2(2 * HALF + ${CROSSING_FRAMES});

  logic [FRAME_BITS-1:0] leaving;
  logic [31:0] place;
  logic [1:0] placed;
  logic signed [COUNTER_BITS-1:0] count;
  logic signed [BITS-1:0] gained;
  logic marked, in_order, overran, listening, off_end, readable;

  reframe_port #(
    .FRAME_BITS(FRAME_BITS + 1),
    .BUFFER_FRAMES(BUFFER_FRAMES),
    .COUNTER_BITS(COUNTER_BITS)
  ) buffer (
    .rx_clk, .rx_up, .clk, .rst, .sample, .counter, .link_up, .overflow, .underflow,
    .count, .gained, .listening, .off_end, .readable,
    .rx_frame({rx_stamp, rx_frame}),
    .buffer_error(overran),
    .carry_data(carry_data && placed[1]),
    .midpoint(place),
    .frame({marked, leaving}),
    .frame_valid(in_order)
  );

  // Stamps must be read before the link carries. So the buffer runs then too, and is centred again
  // whenever it reaches an end.
  logic [BITS:0] reading_place, leaving_place;
  always_ff @(posedge clk) begin
    if (carry_data) place <= midpoint;
    else if (off_end) place <= 32'(count);
    if (rst) place <= '0;
    placed <= carry_data ? {placed[0], 1'b1} : '0;
    {leaving_place, reading_place} <= {reading_place, place[BITS:0]};
  end

  // planned is the sender's time that should be leaving now. centred is the one that would be, if
  // the buffer were at its midpoint. It moves with the counter, so their difference has no jitter.
  logic [31:0] planned, centred;
  logic signed [BITS:0] advance;
  logic stamp, heard, disagrees, refused, was_refused;
  assign stamp = readable && marked;
  assign advance = (BITS + 1)'(gained) + 1'b1 + (stamp ? count[BITS:0] - leaving_place : '0);
  assign disagrees = jumped || (stamp && leaving[31:0] != planned);
  assign buffer_error = overran || was_refused;
  always_ff @(posedge clk) begin
    planned <= next_time - flight_frames - 32'(HALF - 1);
    centred <= (stamp ? leaving[31:0] : centred) + 32'(advance);
    heard <= listening && (heard || stamp);
    refused <= carry_data && (refused || (in_order && disagrees));
    {frame, frame_stamp} <= {leaving, stamp};
    frame_valid <= !rst && in_order && !refused && !disagrees && (frame_valid || stamp);
    if (sample) {lead, has_stamp, was_refused} <= {heard ? centred - planned : 32'd0, heard && listening, refused};
  end
endmodule`;
