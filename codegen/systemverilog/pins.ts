/** The module's ports. Arrays are flat vectors, which every tool accepts. */
import { annotated, code, type Lines } from '../print/text.js';
import { snake } from '../program/names.js';
import { inputs, outputs, type Pin } from '../program/pins.js';
import { types } from './dialect.js';

export const pinType = ({ type, scope }: Pin, ports: number): string =>
  scope === 'node' ? types[type] : `logic [${(type === 'int' ? 32 : 1) * ports - 1}:0]`;

/** The part of a pin that belongs to port `p`. */
export function slice({ name, type, scope }: Pin): string {
  if (scope === 'node') return snake(name);
  return `${snake(name)}[${type === 'int' ? '32*p +: 32' : 'p'}]`;
}

type Row = readonly [declaration: string, remark: string];

/** A controller's port list: the pins of `reframe`, with more inputs and outputs around them. */
export function portList(ports: number, before: readonly Row[], after: readonly Row[]): Lines {
  const pin = (direction: string) => (each: Pin) =>
    [`${direction} ${pinType(each, ports)} ${snake(each.name)}`, each.description] as const;
  const rows: Row[] = [
    ['input logic clk', ''],
    ['input logic rst', 'synchronous, active high'],
    ...before,
    ['input logic poll', ''],
    ...inputs.map(pin('input')),
    ...outputs.map(pin('output')),
    ['output logic [7:0] state', "one of the node chart's states"],
    ...after,
  ];
  return annotated(
    rows.map(([text, remark], at) => [at < rows.length - 1 ? `${text},` : text, remark]),
  );
}

/** By name: Yosys drops what `.*` connects if it tidies a module before it knows the other. */
const connections = (more: readonly Row[]): string =>
  ['clk', 'rst', 'poll', ...[...inputs, ...outputs].map(({ name }) => snake(name)), 'state']
    .concat(more.map(([declaration]) => declaration.replace(/.* /, '')))
    .map((pin) => `.${pin}`)
    .join(', ');

/**
 * A module with no pins for resuming, and the head of the one that it wraps, which has them. A new
 * pin on a released module would break every design that connects it with `.*`.
 */
export const resumable = (name: string, ports: number, more: readonly Row[] = []): string => code`
/* verilator lint_off MULTITOP */
module ${name} (
  ${portList(ports, [], more)}
);
/* verilator lint_on MULTITOP */
  ${name}_resumable controller (.resume(1'b0), .kept_ppt(32'sd0), ${connections(more)});
endmodule

// The same, for a controller that may restart while its clock keeps the correction that it had.
/* verilator lint_off DECLFILENAME */
module ${name}_resumable (
  ${portList(
    ports,
    [
      ['input logic resume', 'high with rst: the clock has kept a correction'],
      [
        'input logic signed [31:0] kept_ppt',
        'that correction, from rst until the first poll is over',
      ],
    ],
    more,
  )}
);
/* verilator lint_on DECLFILENAME */`;

/** A signal for each of the module's inputs and outputs. */
export const signals = (ports: number): Lines => [
  [...inputs, ...outputs].map((pin) => `${pinType(pin, ports)} ${snake(pin.name)};`),
  'logic [7:0] state;',
];
