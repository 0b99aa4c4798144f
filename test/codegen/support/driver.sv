// Answers the polls in inputs.bin, in outputs.bin. device.ts gives the format.
module driver;
  logic clk, rst, poll;
  logic [32*`PORTS-1:0] counter, midpoint;
  logic [`PORTS-1:0] link_up, buffer_error, carry_data;
  logic signed [31:0] correction_ppt, steps;
  logic [7:0] state;

  reframe controller (.*);

  int inputs, outputs, got;
  logic [31:0] word;

  task automatic read;
    got = $fread(word, inputs);
    word = {word[7:0], word[15:8], word[23:16], word[31:24]};
  endtask

  task automatic tick;
    #1 clk = 1'b1;
    #1 clk = 1'b0;
  endtask

  task automatic read_ports;
    // Filled on the side, so that a slow simulator sees one change and not one for each port.
    logic [32*`PORTS-1:0] counters;
    logic [`PORTS-1:0] ups, errors;
    for (int p = 0; p < `PORTS; p++) begin
      read;
      counters[32*p+:32] = word;
      read;
      ups[p] = word[0];
      read;
      errors[p] = word[0];
    end
    {counter, link_up, buffer_error} = {counters, ups, errors};
  endtask

  initial begin
    inputs = $fopen("inputs.bin", "rb");
    outputs = $fopen("outputs.bin", "wb");
    {clk, poll} = 2'b01;
    read;
    while (got == 4) begin
      rst = word[0];
      if (rst) tick;
      rst = 1'b0;
      read_ports;
      tick;
      $fwrite(outputs, "%u%u%u", 32'(state), correction_ppt, steps);
      for (int p = 0; p < `PORTS; p++) begin
        $fwrite(outputs, "%u%u", midpoint[32*p+:32], 32'(carry_data[p]));
      end
      read;
    end
    $fclose(outputs);
    $finish;
  end
endmodule
