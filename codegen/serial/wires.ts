/** How the serial machine's instructions reach its pins. */
import type { Lines } from '../print/text.js';
import type { Program } from '../program/lower.js';
import { shout, snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import { bitsFor } from './memory.js';
import { controls } from './variables.js';

export type Wire = Pick<Pin, 'name' | 'type' | 'scope'>;

/** Each in the order of its addresses. */
export interface Wires {
  readonly numbers: readonly Wire[];
  readonly flags: readonly Wire[];
  readonly shown: readonly string[];
}

export function wiresOf({ inputs, outputs }: Program): Wires {
  const sources: readonly Wire[] = [...inputs, ...Object.values(controls)];
  return {
    numbers: sources.filter(({ type }) => type === 'int'),
    flags: sources.filter(({ type }) => type === 'bool'),
    shown: [...outputs.map(({ name }) => name), 'state', 'done'],
  };
}

export const at = ({ name, type, scope }: Wire, port: string): string =>
  snake(name) + (scope === 'node' ? '' : type === 'int' ? `[32*${port} +: 32]` : `[${port}]`);

/** The low bits of the address choose among `wires`. */
export const choice = (wires: readonly Wire[]): string =>
  wires
    .map((wire, place) => {
      const test = `read_address[${bitsFor(wires.length) - 1}:0] == ${place} ? `;
      return (place < wires.length - 1 ? test : '') + at(wire, 'port');
    })
    .join(' : ');

export const shows = ({ shown }: Wires, name: string): string =>
  `showing && address[${bitsFor(shown.length) - 1}:0] == OUT_${shout(name)}[${bitsFor(shown.length) - 1}:0]`;

export const output = (wires: Wires, pin: Wire): Lines => [
  `if (rst) ${at(pin, 'p')} <= '0;`,
  `else if (${shows(wires, pin.name)}${pin.scope === 'port' ? " && port == PORT_BITS'(p)" : ''}) ${at(pin, 'p')} <= ${pin.type === 'int' ? 'a' : 'a[0]'};`,
];
