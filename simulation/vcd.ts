/** The value change dump of IEEE 1364, with the strings that GTKWave and Surfer add to it. */
import { identifiers } from './vcd-names.js';

/** `read` gives a value as the format writes it, up to the signal's code. */
export interface Signal {
  readonly type: string;
  readonly name: string;
  read(): string;
}

export const real = (name: string, read: () => number): Signal => ({
  type: 'real 64',
  name,
  read: () => `r${Number(read().toFixed(6))} `,
});

export const text = (name: string, read: () => string): Signal => ({
  type: 'string 1',
  name,
  read: () => `s${read()} `,
});

export const bit = (name: string, read: () => boolean): Signal => ({
  type: 'wire 1',
  name,
  read: () => (read() ? '1' : '0'),
});

/** Unknown while there is no value, or none that 32 bits hold. */
export const integer = (name: string, read: () => number | undefined): Signal => ({
  type: 'integer 32',
  name,
  read: (value = read() ?? NaN) => `b${value === (value | 0) ? (value >>> 0).toString(2) : 'x'} `,
});

export const scope = (name: string, body: string): string =>
  `$scope module ${name} $end\n${body}$upscope $end\n`;

export interface Watched extends Signal {
  readonly code: string;
  written?: string;
}

export function declare(group: string, names: readonly string[], signals: Watched[][]): string {
  const variable = ({ type, code, name }: Watched): string => `$var ${type} ${code} ${name} $end\n`;
  const scopes = identifiers(names).map((name, at) =>
    scope(name, signals[at].map(variable).join('')),
  );
  return scope(group, scopes.join(''));
}

export function changes(signals: readonly Watched[]): string {
  let lines = '';
  for (const signal of signals) {
    const value = signal.read();
    if (value !== signal.written) lines += `${value}${signal.code}\n`;
    signal.written = value;
  }
  return lines;
}
