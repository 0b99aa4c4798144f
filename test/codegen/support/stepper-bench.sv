// Prints the pulses for two steps up, and then one down, cycle by cycle.
module bench;
  logic clk = 1'b0, rst = 1'b1, take = 1'b0, step_up, step_down, owing;
  logic signed [31:0] steps;

  reframe_stepper #(.MAX_STEPS(2), .WIDTH_TICKS(2), .SPACING_TICKS(5)) stepper (.*);

  initial begin
    for (int cycle = 0; cycle < 20; cycle++) begin
      {rst, take, steps} = {cycle == 0, cycle == 1 || cycle == 9, cycle == 1 ? 32'sd2 : -32'sd1};
      #1 clk = 1'b1;
      #1 clk = 1'b0;
      $write("%s", step_up ? "+" : step_down ? "-" : ".");
    end
    $display;
    $finish;
  end
endmodule
