// Runs the example with still links, then drops one for a single cycle between two polls.
module bench;
  logic clk = 1'b0, rst = 1'b1, updated;
  logic [63:0] counter = '0, midpoint;
  logic [1:0] link_up = '1, buffer_error = '0, carry_data;
  logic signed [31:0] correction_ppt, steps;
  logic [7:0] state;

  reframe_example example (.*);

  always #1 clk = !clk;

  initial begin
    #4 rst = 1'b0;
    repeat (40) @(negedge updated);
    $display("booted: %b", carry_data);
    @(negedge clk) link_up = 2'b01;
    @(negedge clk) link_up = 2'b11;
    @(negedge updated) $display("dropped: %b", carry_data);
    $finish;
  end
endmodule
