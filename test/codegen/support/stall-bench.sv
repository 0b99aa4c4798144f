// Stops a link's clock after a sample, and hands over from 0 to 299 ticks later. It counts the
// handovers that give out a frame, those whose frames are stale, and those that report no error.
module bench;
  logic clk = 1'b0, rst = 1'b1, rx_clk = 1'b0, rx_up = 1'b1, sample = 1'b0, carry_data = 1'b0;
  logic link_up, buffer_error, frame_valid, overflow, underflow, gave, was_stale;
  logic [15:0] rx_frame = '0, frame, due;
  logic [31:0] counter, midpoint = '0;
  int carried = 0, stale = 0, unreported = 0;

  reframe_port #(.COUNTER_BITS(`COUNTER_BITS)) port (.*);

  task automatic tick(input logic arrives);
    #1 rx_clk = arrives;
    #1 {rx_clk, rx_frame} = {1'b0, rx_frame + arrives};
    #1 clk = 1'b1;
    #1 {clk, due} = {1'b0, due + 1'b1};
    if (frame_valid) {gave, was_stale} = {1'b1, was_stale || frame !== due};
  endtask

  task automatic poll;
    sample = 1'b1;
    tick(1);
    sample = 1'b0;
  endtask

  initial begin
    repeat (8) tick(1);
    rst = 1'b0;
    repeat (80) tick(1);
    for (int ticks = 0; ticks < 300; ticks++) begin
      repeat (30) tick(1);
      poll;
      // A centred buffer of 32 gives out the frame that is 16 + 7 before the newest.
      {midpoint, due, gave, was_stale} = {counter, rx_frame - 16'd24, 2'b00};
      repeat (ticks + 2) tick(0);
      carry_data = 1'b1;
      repeat (30) tick(0);
      poll;
      carry_data = 1'b0;
      carried += gave;
      stale += was_stale;
      unreported += !buffer_error;
    end
    $display("carried %0d, stale %0d, unreported %0d", carried, stale, unreported);
    $finish;
  end
endmodule
