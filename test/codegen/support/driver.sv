// Answers the polls in inputs.bin, in outputs.bin. device.ts gives the format.
module driver;
  logic clk, rst, resume, poll, done;
  logic [32*`PORTS-1:0] counter, lead, midpoint;
  logic [`PORTS-1:0] link_up, buffer_error, has_stamp, carry_data;
  logic signed [31:0] kept_ppt, correction_ppt, steps, time_offset;
  logic [7:0] state;

`ifndef STAMPED
  // 0 at every answer. Verilator would drop a constant 0 from the output.
  assign time_offset = {32{rst}};
`endif

`ifdef SERIAL
  reframe_serial_resumable controller (.*);
`else
  reframe_resumable controller (.*);
  assign done = 1'b1;
`endif

  int inputs, outputs, got, cycles, most_cycles;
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
    logic [32*`PORTS-1:0] counters, leads;
    logic [`PORTS-1:0] ups, errors, stamps;
    for (int p = 0; p < `PORTS; p++) begin
      read;
      counters[32*p+:32] = word;
      read;
      ups[p] = word[0];
      read;
      errors[p] = word[0];
      read;
      leads[32*p+:32] = word;
      read;
      stamps[p] = word[0];
    end
    {counter, link_up, buffer_error, lead, has_stamp} = {counters, ups, errors, leads, stamps};
  endtask

  initial begin
    inputs = $fopen("inputs.bin", "rb");
    outputs = $fopen("outputs.bin", "wb");
    {clk, poll, most_cycles} = '0;
    read;
    while (got == 4) begin
      {rst, resume} = {word != 0, word == 2};
      read;
      if (rst) begin
        kept_ppt = word;
        tick;
        // The first poll waits for the reset, which may take 1,000 cycles.
        {rst, resume, cycles} = {2'b00, -32'sd1000};
      end
      read_ports;
      poll = 1'b1;
      tick;
      poll = 1'b0;
      while (!done && cycles < 100000) begin
        tick;
        cycles++;
      end
      if (cycles > most_cycles) most_cycles = cycles;
      cycles = 0;
      $fwrite(outputs, "%u%u%u", 32'(state), correction_ppt, steps);
      for (int p = 0; p < `PORTS; p++) begin
        $fwrite(outputs, "%u%u", midpoint[32*p+:32], 32'(carry_data[p]));
      end
      $fwrite(outputs, "%u", time_offset);
      read;
    end
    $display("most cycles: %0d", most_cycles);
    $fclose(outputs);
    $finish;
  end
endmodule
