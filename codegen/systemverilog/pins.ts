/** The module's ports. Arrays are flat vectors, which every tool accepts. */
import type { Lines } from '../print/text.js';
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

/** A signal for each of the module's inputs and outputs. */
export const signals = (ports: number): Lines => [
  [...inputs, ...outputs].map((pin) => `${pinType(pin, ports)} ${snake(pin.name)};`),
  'logic [7:0] state;',
];
