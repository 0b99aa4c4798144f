// Measures one port at its pins: it walks the buffer to one end, a frame at a time, and prints the
// last offset at which every frame was right. Then it does the same to the other, and drops the link.
module bench;
  logic clk = 1'b0, rst = 1'b1, rx_clk = 1'b0, rx_up = 1'b1, sample = 1'b0, carry_data = 1'b0;
  logic link_up, buffer_error, frame_valid, overflow, underflow, was_valid = 1'b0;
  logic [15:0] rx_frame = '0, frame, last;
  logic [31:0] counter, midpoint = '0;
  int wrong = 0, offset;

  reframe_port #(.BUFFER_FRAMES(`FRAMES)) port (.*);

  task automatic tick(input int arrivals);
    repeat (arrivals) begin
      #1 rx_clk = 1'b1;
      #1 {rx_clk, rx_frame} = {1'b0, rx_frame + 1'b1};
    end
    #1 clk = 1'b1;
    #1 clk = 1'b0;
    if (frame_valid && ((was_valid && frame !== last + 1'b1) || $isunknown(frame))) wrong++;
    {was_valid, last} = {frame_valid, frame};
  endtask

  task automatic poll;
    repeat (12) tick(1);
    sample = 1'b1;
    tick(1);
    sample = 1'b0;
  endtask

  task automatic hand_over;
    carry_data = 1'b0;
    poll;
    midpoint = counter;
    repeat (3) tick(1);
    carry_data = 1'b1;
    poll;
  endtask

  task automatic walk(input int arrivals);
    hand_over;
    while (frame_valid && !buffer_error) begin
      offset = counter - midpoint;
      tick(arrivals);
      poll;
    end
    // Back in range, it must stay stopped.
    repeat (2) tick(2 - arrivals);
    poll;
    $display("reached %0d, error %b, valid %b", offset, buffer_error, frame_valid);
  endtask

  initial begin
    repeat (8) tick(1);
    rst = 1'b0;
    repeat (2 * `FRAMES + 20) tick(1);
    walk(2);
    walk(0);
    hand_over;
    rx_up = 1'b0;
    #1 rx_up = 1'b1;
    poll;
    $display("after a glitch: up %b, valid %b, counter %0d", link_up, frame_valid, counter);
    poll;
    $display("then: up %b, valid %b, wrong frames %0d", link_up, frame_valid, wrong);
    $finish;
  end
endmodule
