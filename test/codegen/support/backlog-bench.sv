// Asks for 1,000 steps three times, far faster than they can be sent, and counts the pulses.
module bench;
  logic clk = 1'b0, rst = 1'b1, take = 1'b0, step_up, step_down, owing;
  logic signed [31:0] steps = `STEPS;
  int ups = 0, downs = 0;

  reframe_stepper #(.MAX_STEPS(1000), .WIDTH_TICKS(1), .SPACING_TICKS(2)) stepper (.*);

  initial begin
    for (int cycle = 0; cycle < 6010; cycle++) begin
      {rst, take} = {cycle == 0, cycle == 1 || cycle == 3 || cycle == 5};
      #1 clk = 1'b1;
      #1 clk = 1'b0;
      ups += step_up;
      downs += step_down;
    end
    $display("%0d up, %0d down", ups, downs);
    $finish;
  end
endmodule
