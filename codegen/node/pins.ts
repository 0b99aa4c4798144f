/** The pins of `reframe_node`, in groups. */
import { annotated, comment, spaced, type Lines } from '../print/text.js';
import { withPortStatus } from '../systemverilog/pins.js';

/** A width, as it is printed and in bits. */
type Width = readonly [text: string, bits: (ports: number, frameBits: number) => number];

export type NodePin = readonly [
  direction: 'input' | 'output',
  width: Width,
  name: string,
  remark: string,
];

const bit: Width = ['', () => 1];
const byte: Width = [' [7:0]', () => 8];
const word: Width = [' [31:0]', () => 32];
const signed: Width = [' signed [31:0]', () => 32];
const flags: Width = [' [PORTS-1:0]', (ports) => ports];
const bytes: Width = [' [8*PORTS-1:0]', (ports) => 8 * ports];
const words: Width = [' [32*PORTS-1:0]', (ports) => 32 * ports];
const frames: Width = [' [PORTS*FRAME_BITS-1:0]', (ports, frameBits) => ports * frameBits];
const sent: Width = [' [OUTPUTS*FRAME_BITS-1:0]', frames[1]];

const control: NodePin[] = [
  ['input', bit, 'clk', 'the clock that is being steered: one tick a frame'],
  ['input', bit, 'rst', 'synchronous, active high; 8 ticks or more at power-on'],
  ['input', bit, 'resume', 'high with rst: the clock has kept a correction'],
  ['input', signed, 'kept_ppt', 'that correction, until the first poll is over'],
];

const links: NodePin[] = [
  ['input', flags, 'rx_clk', ''],
  ['input', flags, 'rx_up', 'in any domain; high only while rx_clk runs and frames are good'],
  ['input', frames, 'rx_frame', ''],
];

const stampsIn: NodePin = [
  'input',
  flags,
  'rx_stamp',
  "the sender's tx_stamp, which came with this frame",
];

const stamps: NodePin[] = [
  ['input', words, 'flight_frames', "each port's flightFrames, from the plan; hold it steady"],
  ['output', word, 'node_time', 'schedule by this; it wraps'],
  ['input', sent, 'send_frame', 'your frame for each outgoing link, sent at node_time'],
  ['output', sent, 'tx_frame', 'to the links: send_frame, or the stamp in its place'],
  ['output', bit, 'tx_stamp', 'this tick is reserved: mark the frame on every link'],
  ['output', flags, 'frame_stamp', "this frame is a stamp, and not the sender's data"],
];

const status: NodePin[] = [
  ['output', bytes, 'port_state', "one of the port chart's states"],
  ['output', words, 'counter', 'frames received less own ticks, from 0 at link-up'],
  ['output', words, 'midpoint', "the counter at the buffer's midpoint, while the port carries"],
];

const stampStatus: NodePin[] = [
  ['output', words, 'lead', 'frames that the buffer holds beyond half, at the planned latency'],
  ['output', flags, 'has_stamp', 'the lead is known'],
];

const rest: NodePin[] = [
  ['output', frames, 'frame', ''],
  ['output', flags, 'frame_valid', 'while it stays high, no frame is lost or repeated'],
  ['output', bit, 'step_up', 'for a stepped clock: one step faster'],
  ['output', bit, 'step_down', ''],
  ['output', signed, 'correction_ppt', 'for an ideal one'],
  ['output', bit, 'updated', 'high for one cycle after each poll'],
  ['output', byte, 'state', "one of the node chart's states"],
  ['output', flags, 'overflowed', 'these three stay high until clear_errors'],
  ['output', flags, 'underflowed', ''],
  ['output', bit, 'late', 'a poll, or its steps, ran into the next'],
  ['input', bit, 'clear_errors', ''],
];

export function nodePins(
  stamped: boolean,
): Record<'control' | 'links' | 'stamps' | 'status' | 'rest', NodePin[]> {
  if (!stamped) return { control, links, stamps: [], status, rest };
  return {
    control,
    links: [...links, stampsIn],
    stamps,
    status: [...status, ...stampStatus],
    rest,
  };
}

export const declare = ([, [width], name]: NodePin): string => `logic${width} ${name}`;

export function portList(stamped: boolean): Lines {
  const groups = nodePins(stamped);
  const list = (pins: readonly NodePin[]): Lines =>
    annotated(
      pins.map((pin) => [`${pin[0]} ${declare(pin)}${pin === rest.at(-1) ? '' : ','}`, pin[3]]),
    );
  const aboutStamps =
    "A frame that is sent at node_time t is on its receiver's frame pin at t + logicalLatencyFrames, " +
    'or is not valid. Every multiple of STAMP_FRAMES is reserved.';
  return spaced([
    list(groups.control),
    [
      "// Each link brings a frame at every tick of its own clock. Tie an unused port's rx_up low.",
      list(groups.links),
    ],
    [
      "// The rest are in clk's domain.",
      withPortStatus(['// Take these at updated.', list(groups.status)]),
    ],
    ...(stamped ? [[comment(aboutStamps), list(groups.stamps)]] : []),
    list(groups.rest),
  ]);
}
