// One stamped link between two timekeepers, with a stand-in for the controller. After each upset it
// prints what the port shows, and at the end how many valid frames had another latency than planned.
module bench;
  localparam int CABLE = 20, FLIGHT = CABLE + `NODE_FLIGHT_TICKS, LATENCY = FLIGHT + 16;

  logic clk = 1'b0, rst = 1'b1, rx_clk = 1'b0, rx_up = 1'b1, sample = 1'b0, carry_data = 1'b0;
  logic take = 1'b0, sender_rst = 1'b0, resume = 1'b0, rx_stamp, tx_stamp, jumped;
  logic link_up, has_stamp, buffer_error, frame_valid, frame_stamp, overflow, underflow;
  logic [31:0] rx_frame, frame, counter, lead, midpoint = '0, flight_frames = FLIGHT;
  logic [31:0] sender_time, node_time, next_time, garble = '0;
  logic signed [31:0] sender_offset = 0, own_offset = 0;
  logic [32:0] cable[CABLE+1];
  int wrong = 0;

  reframe_timekeeper #(.STAMP_FRAMES(64)) sender (
    .clk, .rst(rst || sender_rst), .resume, .take, .time_offset(sender_offset), .node_time(sender_time), .tx_stamp);
  reframe_timekeeper #(.STAMP_FRAMES(64)) own (
    .clk, .rst, .resume(1'b0), .take, .time_offset(own_offset), .node_time, .next_time, .jumped);
  reframe_stamped_port #(.COUNTER_BITS(`COUNTER_BITS)) port (.*);

  // Data is the inverse of the time, so that it cannot pass for a stamp. A frame arrives just before
  // the tick that is CABLE after the one that sent it.
  task automatic tick;
    for (int at = CABLE; at > 0; at--) cable[at] = cable[at-1];
    cable[0] = {tx_stamp, tx_stamp ? sender_time ^ garble : ~sender_time};
    {rx_stamp, rx_frame} = cable[CABLE];
    #1 rx_clk = 1'b1;
    #1 clk = 1'b1;
    #1 {clk, rx_clk} = '0;
    if (frame_valid && node_time - (frame_stamp ? frame : ~frame) !== LATENCY) wrong++;
  endtask

  task automatic poll;
    take = 1'b1;
    tick;
    take = 1'b0;
    repeat (200) tick;
    sample = 1'b1;
    tick;
    sample = 1'b0;
  endtask

  task automatic hand_over(input int error);
    carry_data = 1'b0;
    poll;
    midpoint = counter - lead + error;
    tick;
    carry_data = 1'b1;
    poll;
  endtask

  task automatic show(input string what);
    poll;
    $display("%s: lead %0d, valid %b, error %b", what, $signed(lead), frame_valid, buffer_error);
  endtask

  initial begin
    repeat (40) tick;
    rst = 1'b0;
    sender_offset = 1000000;
    show("apart");
    own_offset = 1000003;
    hand_over(0);
    show("agreed");
    {sender_rst, resume, sender_offset} = {2'b11, 32'sd0};
    tick;
    {sender_rst, resume} = '0;
    show("the sender resumes");
    sender_offset = 1;
    show("the sender jumps");
    hand_over(0);
    own_offset++;
    show("the node jumps");
    hand_over(1);
    show("a wrong midpoint");
    hand_over(0);
    garble = 4;
    repeat (64) tick;
    garble = 0;
    show("a garbled stamp");
    hand_over(0);
    show("back");
    sender_rst = 1'b1;
    repeat (100) tick;
    $display("the sender resets: valid %b, wrong frames %0d", frame_valid, wrong);
    sender_rst = 1'b0;
    {carry_data, rx_up} = '0;
    tick;
    rx_up = 1'b1;
    repeat (20) tick;
    sample = 1'b1;
    tick;
    $display("just after a drop: has_stamp %b", has_stamp);
    $finish;
  end
endmodule
