// Boots a node whose first link brings one frame too many at the start, and whose second is down.
module bench;
  logic clk = 1'b0, rst = 1'b1, resume = 1'b0, clear_errors = 1'b0, step_up, step_down, updated, late;
  logic signed [31:0] kept_ppt = 0, correction_ppt;
  logic [1:0] rx_clk = '0, rx_up = 2'b01, frame_valid, overflowed, underflowed;
  logic [31:0] rx_frame = '0, frame;
  logic [7:0] state;
`ifdef REFRAME_PORT_STATUS
  logic [15:0] port_state;
  logic [63:0] counter, midpoint;
`endif

  reframe_node #(.POLL_FRAMES(100), .STEP_WIDTH_TICKS(1), .STEP_SPACING_TICKS(2)) node (.*);

  task automatic tick(input int arrivals);
    repeat (arrivals) begin
      #1 rx_clk[0] = 1'b1;
      #1 rx_clk[0] = 1'b0;
    end
    #1 clk = 1'b1;
    #1 clk = 1'b0;
  endtask

  initial begin
    repeat (8) tick(1);
    rst = 1'b0;
`ifdef REFRAME_PORT_STATUS
    repeat (20) tick(1);
    tick(2);
    repeat (3) begin
      do tick(1);
      while (!updated);
    end
    $display("states %0d %0d, counter %0d", port_state[7:0], port_state[15:8], counter[31:0]);
`endif
    $finish;
  end
endmodule
