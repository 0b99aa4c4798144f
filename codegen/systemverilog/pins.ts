/** The module's ports. Arrays are flat vectors, which every tool accepts. */
import { annotated, code, type Lines } from '../print/text.js';
import { snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { types } from './dialect.js';

type Pins = Pick<Build, 'program' | 'ports'>;

export const pinBits = ({ type, scope }: Pin, ports: number): number =>
  (type === 'int' ? 32 : 1) * (scope === 'node' ? 1 : ports);

export const pinType = (pin: Pin, ports: number): string =>
  pin.scope === 'node' ? types[pin.type] : `logic [${pinBits(pin, ports) - 1}:0]`;

/** The part of a pin that belongs to port `p`. */
export function slice({ name, type, scope }: Pin): string {
  if (scope === 'node') return snake(name);
  return `${snake(name)}[${type === 'int' ? '32*p +: 32' : 'p'}]`;
}

/** A new pin on a released module would break every design that connects it with `.*`. */
export const withPortStatus = (lines: Lines, otherwise: Lines = false): Lines => [
  '`ifdef REFRAME_PORT_STATUS',
  lines,
  otherwise !== false && ['`else', otherwise],
  '`endif',
];

export type Row = readonly [declaration: string, remark: string];

/** What a controller has besides the pins of `reframe`. */
interface More {
  readonly before?: readonly Row[];
  readonly after?: readonly Row[];
  /** Only with REFRAME_PORT_STATUS. */
  readonly status?: readonly Row[];
}

function rowsOf({ program, ports }: Pins, { before = [], after = [] }: More): Row[] {
  const pin = (direction: string) => (each: Pin) =>
    [`${direction} ${pinType(each, ports)} ${snake(each.name)}`, each.description] as const;
  return [
    ['input logic clk', ''],
    ['input logic rst', 'synchronous, active high'],
    ...before,
    ['input logic poll', ''],
    ...program.inputs.map(pin('input')),
    ...program.outputs.map(pin('output')),
    ['output logic [7:0] state', "one of the node chart's states"],
    ...after,
  ];
}

function portList(pins: Pins, more: More): Lines {
  const rows = rowsOf(pins, more);
  const lines = annotated(
    rows.map(([text, remark], at) => [at < rows.length - 1 ? `${text},` : text, remark]),
  );
  const status = more.status?.map(([text, remark]): Row => [`${text},`, remark]);
  return [
    lines.slice(0, -1),
    status !== undefined && withPortStatus(annotated(status)),
    lines.slice(-1),
  ];
}

/** By name: Yosys drops what `.*` connects if it tidies a module before it knows the other. */
const connections = (rows: readonly Row[]): string =>
  rows.map(([declaration]) => `.${declaration.replace(/.* /, '')}`).join(', ');

const resuming: readonly Row[] = [
  ['input logic resume', 'high with rst: the clock has kept a correction'],
  ['input logic signed [31:0] kept_ppt', 'that correction, from rst until the first poll is over'],
];

/** A module with no pins for resuming, and the head of the one that it wraps, which has them. */
export const resumable = (name: string, pins: Pins, more: More = {}): string => code`
/* verilator lint_off MULTITOP */
module ${name} (
  ${portList(pins, more)}
);
/* verilator lint_on MULTITOP */
  ${name}_resumable controller (
    ${[more.status !== undefined && withPortStatus(`${connections(more.status)},`), `.resume(1'b0), .kept_ppt(32'sd0), ${connections(rowsOf(pins, more))}`]}
  );
endmodule

// The same, for a controller that may restart while its clock keeps the correction that it had.
/* verilator lint_off DECLFILENAME */
module ${name}_resumable (
  ${portList(pins, { ...more, before: resuming })}
);
/* verilator lint_on DECLFILENAME */`;

/** A signal for each of the module's inputs and outputs. */
export const signals = ({ program, ports }: Pins): Lines => [
  [...program.inputs, ...program.outputs].map(
    (pin) => `${pinType(pin, ports)} ${snake(pin.name)};`,
  ),
  'logic [7:0] state;',
  withPortStatus(`logic [${8 * ports - 1}:0] port_state;`),
];
