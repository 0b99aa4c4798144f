import { code, comment } from '../print/text.js';
import { snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { pinType } from './pins.js';

const SETTLE_CYCLES = 256;

export function example({ banner, ports, pollFrames, program }: Build): string {
  const { inputs, outputs } = program;
  // The rest are only held still.
  const plain = inputs.filter(({ name }) => name !== 'linkUp' && name !== 'bufferError');
  const each = (line: (name: string, type: string) => string): string[] =>
    plain.map((pin) => line(snake(pin.name), pinType(pin, ports)));
  const pin = (direction: string) => (one: Pin) =>
    `${direction} ${pinType(one, ports)} ${snake(one.name)},`;
  return code`
// How a design drives the controller: it times the polls, and holds the inputs still while the
// controller's logic settles. Declare every path from the held_* registers, and from the
// controller's own, to the controller's registers as a multicycle path of SETTLE_CYCLES.
${comment(banner)}

module reframe_example #(
  parameter int SETTLE_CYCLES = ${Math.min(SETTLE_CYCLES, pollFrames >> 1)}
) (
  input logic clk,  // the clock that is being steered: one tick a frame
  input logic rst,
  // Already in this clock's domain. A buffer error may be a pulse of one cycle.
  ${inputs.map(pin('input'))}
  ${outputs.map(pin('output'))}
  output logic [7:0] state,
  output logic updated  // high for one cycle after each poll: send the steps now
);
  localparam int POLL_FRAMES = ${pollFrames};

  int ticks;
  logic poll;
  ${each((name, type) => `${type} held_${name};`)}
  logic [${ports - 1}:0] held_up, held_error, dropped, failed;

  assign poll = ticks == SETTLE_CYCLES;

  always_ff @(posedge clk) begin
    ticks <= rst || ticks == POLL_FRAMES - 1 ? 0 : ticks + 1;
    updated <= poll && !rst;
    if (rst || ticks == 0) begin
      ${each((name) => `held_${name} <= ${name};`)}
      held_up <= link_up & ~dropped;
      held_error <= buffer_error | failed;
      dropped <= '0;
      failed <= '0;
    end else begin
      // A link that drops restarts its counter, so even the briefest drop must reach a poll.
      dropped <= dropped | ~link_up;
      failed <= failed | buffer_error;
    end
  end

  reframe controller (
    ${each((name) => `.${name}(held_${name}),`)}
    .link_up(held_up),
    .buffer_error(held_error),
    .*
  );
endmodule`;
}
