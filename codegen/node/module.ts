/** All that goes round the serial controller, to make a whole node. */
import { annotated, code, comment, spaced, type Lines } from '../print/text.js';
import { generateFor, refuse } from '../systemverilog/generate.js';
import type { Build } from '../target.js';
import { declare, nodePins, portList } from './pins.js';
import { crossingModule, portModule } from './port.js';
import { stampedPortModule, timekeeperModule } from './stamps.js';
import { stepperModule } from './stepper.js';
import { frameBits, isStamped, nodeTiming, stampFrames } from './timing.js';

function port(stamped: boolean): string {
  const only = (...names: string[]): string[] => (stamped ? names : []);
  const shared = ['clk', 'rst', 'sample', ...only('next_time', 'jumped')];
  const words = ['counter', 'midpoint', ...only('flight_frames', 'lead')];
  const flags = [
    'rx_clk',
    'rx_up',
    'link_up',
    'buffer_error',
    'frame_valid',
    'overflow',
    'underflow',
  ];
  return code`
reframe_${stamped ? 'stamped_' : ''}port #(
  .FRAME_BITS(FRAME_BITS),
  .BUFFER_FRAMES(BUFFER_FRAMES),
  .COUNTER_BITS(COUNTER_BITS)
) port (
  ${shared.map((pin) => `.${pin},`)}
  ${['rx_frame', 'frame'].map((pin) => `.${pin}(${pin}[FRAME_BITS*p +: FRAME_BITS]),`)}
  ${words.map((pin) => `.${pin}(${pin}[32*p +: 32]),`)}
  ${[...flags, ...only('rx_stamp', 'has_stamp', 'frame_stamp')].map((pin) => `.${pin}(${pin}[p]),`)}
  .carry_data(carrying[p])
);`;
}

const time = code`
${refuse('FRAME_BITS < 32', 'FRAME_BITS_must_hold_a_stamp_of_32')}

// A new offset comes into force just in time for the next sample.
logic signed [31:0] time_offset;
logic [31:0] next_time;
logic jumped, nearly_due;
assign nearly_due = ticks == TICK_BITS'(POLL_FRAMES - 3);
reframe_timekeeper #(.STAMP_FRAMES(STAMP_FRAMES)) timekeeper (.take(nearly_due), .*);
assign tx_frame = tx_stamp ? {OUTPUTS{FRAME_BITS'(node_time)}} : send_frame;`;

export function nodeModule(build: Build): string {
  const { banner, ports, pollFrames, bufferFrames, parameters, program } = build;
  const { stepWidthTicks, stepSpacingTicks, misfits } = nodeTiming(build);
  const stamped = isStamped(build);
  const portStates = program.tables.port.states.map(({ name }, at) => `${at} ${name}`).join(', ');
  const status: Lines = nodePins(stamped)
    .status.slice(1)
    .map((pin) => `${declare(pin)};`);
  return code`
// One node of a bittide network: counters, elastic buffers, the poll timer and the step pulses,
// around the controller in reframe_serial.sv.
${comment([banner, ...misfits].join(' '))}
//
${comment(`Define REFRAME_PORT_STATUS, for both files, to get pins that show each port. Its states are ${portStates}.`)}

/* verilator lint_off MULTITOP */
module reframe_node #(
  ${annotated([
    [
      `parameter int FRAME_BITS = ${frameBits(build)},`,
      `yours to choose${stamped ? ', from 32 up' : ''}`,
    ],
    [`parameter int STEP_WIDTH_TICKS = ${stepWidthTicks},`, "from your clock chip's data sheet"],
    [
      `parameter int STEP_SPACING_TICKS = ${stepSpacingTicks},`,
      'likewise, and more than the width',
    ],
    ...(stamped ? [[`parameter int OUTPUTS = ${ports},`, 'your outgoing links'] as const] : []),
  ])}
  // The plan fixes the rest.
  parameter int PORTS = ${ports},
  parameter int BUFFER_FRAMES = ${bufferFrames},
  parameter int COUNTER_BITS = ${parameters.counterBits},
  ${[`parameter int POLL_FRAMES = ${pollFrames},`, stamped && `parameter int STAMP_FRAMES = ${stampFrames(build)},`]}
  parameter int MAX_STEPS = ${Math.max(1, parameters.maxStepsPerPoll)}
) (
  ${portList(stamped)}
);
/* verilator lint_on MULTITOP */
  localparam int TICK_BITS = $clog2(POLL_FRAMES + 1);

  // The plan counts on MAX_STEPS at every poll. Plan again with fewer, or with a longer poll.
  ${refuse('STEP_SPACING_TICKS > POLL_FRAMES / MAX_STEPS', 'STEP_SPACING_TICKS_is_too_long_for_the_plan')}

  logic [TICK_BITS-1:0] ticks;
  logic due, busy, sample, poll, owing;
  logic [PORTS-1:0] link_up, buffer_error, carry_data, carrying, overflow, underflow;
  logic signed [31:0] steps;
  ${['`ifndef REFRAME_PORT_STATUS', status, '`endif']}

  assign sample = due && !busy;

  always_ff @(posedge clk) begin
    ticks <= due ? TICK_BITS'(1) : ticks + 1'b1;
    due <= !due && ticks == TICK_BITS'(POLL_FRAMES - 1);
    poll <= sample;
    busy <= sample || (busy && !updated);
    // A buffer stops at once, but starts only when its new midpoint has reached it.
    carrying <= carry_data & (updated ? '1 : carrying);
    overflowed <= overflow | (clear_errors ? '0 : overflowed);
    underflowed <= underflow | (clear_errors ? '0 : underflowed);
    late <= (due && busy) || (updated && owing) || (late && !clear_errors);
    if (rst) {ticks, due, poll, busy, carrying, overflowed, underflowed, late} <= '0;
  end

  ${stamped && time}

  reframe_serial_resumable controller (.done(updated), .*);

  reframe_stepper #(
    .MAX_STEPS(MAX_STEPS),
    .WIDTH_TICKS(STEP_WIDTH_TICKS),
    .SPACING_TICKS(STEP_SPACING_TICKS)
  ) stepper (.take(updated), .*);

  ${generateFor('p', 'PORTS', 'g_ports', port(stamped))}
endmodule

/* verilator lint_off DECLFILENAME */

${spaced([...(stamped ? [timekeeperModule, stampedPortModule] : []), portModule(stamped), crossingModule, stepperModule])}

/* verilator lint_on DECLFILENAME */`;
}
