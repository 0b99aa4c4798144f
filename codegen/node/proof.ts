/** What must hold of a port's buffer, whatever its two clocks do. It is a specification, not logic. */
import { code, comment } from '../print/text.js';
import { proveInTurn } from '../systemverilog/induction.js';
import type { Build } from '../target.js';
import { lemmaNames, lemmas } from './lemmas.js';

/** With the frames that are crossing the clocks, this fills the smallest memory exactly. */
const PROVED_FRAMES = 4;

/** Narrow, so that a counter that wraps is part of the proof. */
const PROVED_COUNTER_BITS = 6;

export const bufferSpecification = ({ banner }: Build): string => code`
// What tests/prove_buffer.ys proves of reframe_port, which includes this file. Each frame that
// arrives while the link is up is its own number. While it is down, a frame may be anything.
${comment(banner)}

localparam int N = FRAME_BITS;
localparam int RESET_TICKS = 8;

logic [N-1:0] received = '0;
logic [3:0] age = '0;
always @(posedge rx_clk) received <= received + 1'b1;
always @(posedge clk) age <= age + (age < RESET_TICKS);

// This stands in for reframe_crossing. A bit that has changed since the last tick is caught as old
// or as new, as the solver likes.
function automatic logic [BITS-1:0] gray(input logic [BITS-1:0] number);
  gray = number ^ (number >> 1);
endfunction

(* anyseq *) logic [BITS-1:0] unsettled;
logic [BITS-1:0] sent = gray(BITS'(-1)), sent_before = gray(BITS'(-2)), catching, caught, settled;
logic [5:0] late = '0;  // bit i: the sample i ticks ago missed the change
(* mem2reg *) logic [N-1:0] at[6];  // how many frames had arrived then
(* mem2reg *) logic [N-1:0] seen[6];  // and the count that was caught
initial for (int i = 0; i < 6; i++) at[i] = '0;
assign catching = sent ^ (received != at[0] ? unsettled & (sent ^ sent_before) : '0);
always @(posedge rx_clk) {sent, sent_before} <= {code_in, sent};
always @(posedge clk) begin
  {settled, caught} <= {caught, catching};
  late <= {late[4:0], catching != sent};
  at[0] <= received;
  for (int i = 1; i < 6; i++) at[i] <= at[i-1];
end
always_comb for (int i = 0; i < 6; i++) seen[i] = at[i] - 1'b1 - late[i];

// The frame that a midpoint names. At a sample, it is HALF before the newest if the counter is at
// the midpoint. Each tick after that names the next.
logic [N-1:0] unmoved, named, named_before, last_frame;
logic signed [COUNTER_BITS-1:0] below;
logic [31:0] last_midpoint;
logic polled = 1'b0, just_sampled, last_carry, was_valid;
assign below = COUNTER_BITS'(midpoint - counter);
always @(posedge clk) begin
  unmoved <= (sample ? seen[4] : unmoved) + 1'b1;
  {named_before, named} <= {named, unmoved + N'(below) - N'(HALF + 1)};
  {last_frame, was_valid, last_midpoint, last_carry} <= {frame, frame_valid, midpoint, carry_data};
  {polled, just_sampled} <= {!rst && (polled || sample), sample};
end

always_comb begin
  assume (code_out == settled);
  if (rx_up) assume (rx_frame == received);
  if (age < RESET_TICKS) assume (rst);
  // Either clock may stop or jitter, but at most 2 frames arrive in one tick, and 8 in six.
  assume (N'(received - at[0]) <= 2 && N'(received - at[5]) <= 8);
  // The controller hands over only a link that it has been told is up, and then keeps its midpoint.
  if (carry_data && !last_carry) assume (polled && !just_sampled && link_up);
  if (carry_data) assume (midpoint == last_midpoint);

  if (age == RESET_TICKS && frame_valid) begin
    if (was_valid) each_frame_is_the_next: assert (frame == N'(last_frame + 1));
    else the_first_is_the_one_named: assert (frame == named_before);
  end
end

${lemmas}`;

export const bufferScript = ({ banner }: Build): string => code`
# Proves tests/buffer.svh by induction. Run "yosys tests/prove_buffer.ys" from the folder above.
${comment(banner, '#')}

read_verilog -sv -formal -defer -DREFRAME_BUFFER_PROOF reframe_node.sv
# The frames' numbers must be two bits wider than the counter.
chparam -set BUFFER_FRAMES ${PROVED_FRAMES} -set COUNTER_BITS ${PROVED_COUNTER_BITS} -set FRAME_BITS ${PROVED_COUNTER_BITS + 2} reframe_port
prep -top reframe_port
cutpoint reframe_port/crossing
memory_map
opt -fast -keepdc
# From here each clock is an input like any other, which the solver moves as it likes.
clk2fflogic
cd reframe_port

${proveInTurn([...lemmaNames, 'each_frame_is_the_next', 'the_first_is_the_one_named'], 1)}`;
