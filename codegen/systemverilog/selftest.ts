import { code, comment } from '../print/text.js';
import { snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { aboutVectors, factorHex, hex } from '../vectors/format.js';
import { RESUME, type InputName, type Vector } from '../vectors/vector.js';
import { signals } from './pins.js';

const word = (value: number): string => `${value < 0 ? '-' : ''}32'd${Math.abs(value)}`;
const bits = (flags: readonly number[]): string =>
  `${flags.length}'b${flags.toReversed().join('')}`;

function row(vector: Vector, at: number, inputs: readonly Pin[]): string {
  const fields = [
    word(vector.polls),
    `8'd${vector.state}`,
    word(vector.correctionPpt),
    `32'h${hex(vector.digest)}`,
    ...inputs.map(({ name, type }) => {
      const entries = vector[name as InputName];
      return type === 'bool' ? bits(entries) : `{${entries.toReversed().map(word).join(', ')}}`;
    }),
  ];
  return `vectors[${at}] = {${fields.join(', ')}};`;
}

export const selfTest = ({ banner, program, parameters, ports, vectors }: Build): string => code`
${comment(aboutVectors)}
// Define SERIAL to test reframe_serial. +polls=n ends it with the vector that reaches n polls.
${comment(banner)}

module reframe_selftest;
  localparam int PORTS = ${ports};
  localparam int VECTORS = ${vectors.length};

  logic clk, rst, resume, poll, done;
  logic signed [31:0] kept_ppt;
  ${signals({ program, ports })}

\`ifdef SERIAL
  reframe_serial_resumable controller (.*);
\`else
  reframe_resumable controller (.*);
  assign done = 1'b1;
\`endif

  // Polls, state, correction and digest, then the inputs.
  logic [104+${program.inputs.reduce((sum, { type }) => sum + (type === 'int' ? 32 : 1), 0)}*PORTS-1:0] vectors[VECTORS];
  logic [31:0] digest, wanted_digest;
  logic [7:0] wanted_state;
  logic signed [31:0] wanted_ppt;
  int polls, polls_left, passed;

  function automatic logic [31:0] mix(input logic [31:0] so_far, value);
    mix = ({so_far[26:0], so_far[31:27]} ^ value) * 32'h${factorHex};
  endfunction

  task automatic tick;
    #1 clk = 1'b1;
    #1 clk = 1'b0;
  endtask

  task automatic replay;
    {polls, wanted_state, wanted_ppt, wanted_digest, ${program.inputs.map(({ name }) => snake(name)).join(', ')}} = vectors[passed];
    digest = 0;
    // Without the strobe, a clock edge must change nothing.
    rst = polls <= 0;
    resume = polls == ${RESUME};
    poll = 1'b0;
    if (resume) {kept_ppt, wanted_ppt, polls} = {wanted_ppt, 64'd0};
    tick;
    for (int at = 0; at < polls; at++) begin
      poll = 1'b1;
      tick;
      poll = 1'b0;
      while (!done) tick;
      ${["digest = mix(mix(mix(digest, 32'(state)), correction_ppt), steps);", parameters.stamped === 1 && 'digest = mix(digest, time_offset);']}
      for (int p = 0; p < PORTS; p++) begin
        digest = mix(mix(digest, midpoint[32*p +: 32]), 32'(carry_data[p]));
      end
    end
    if ({state, correction_ppt, digest} !== {wanted_state, wanted_ppt, wanted_digest}) begin
      $fatal(1, "FAIL: vector %0d differs from the recording", passed + 1);
    end
  endtask

  initial begin
    ${vectors.map((vector, at) => row(vector, at, program.inputs))}

    clk = 1'b0;
    if (!$value$plusargs("polls=%d", polls_left)) polls_left = 32'h7fffffff;
    for (passed = 0; passed < VECTORS && polls_left > 0; passed++) begin
      replay;
      polls_left -= polls;
    end
    $display("PASS: %0d of %0d vectors", passed, VECTORS);
    $finish;
  end
endmodule`;
